import java.util.List;

@Table("orders")
public class Shop extends Entity implements Comparable<Shop> {
    static final int MAX_LINES = 40;
    @Column(name = "customer_name", length = 80) private String customer;
    @Indexed State state;
    List<Line> lines;
    byte[] digest = new byte[32];

    Shop() {}

    public int compareTo(Shop other) { return 0; }

    Line[] cheaperThan(long cents) throws java.io.IOException { return null; }

    enum State { OPEN, PAID, SHIPPED }

    record Line(String article, double price) {}
}

abstract class Entity {
    long id;
}
