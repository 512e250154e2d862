// Allocation and virtual calls: builds expression trees, and evaluates them.
public class Trees {
    interface Node {
        int value();
    }

    record Leaf(int value) implements Node {}

    record Sum(Node left, Node right) implements Node {
        public int value() {
            return left.value() + right.value();
        }
    }

    record Product(Node left, Node right) implements Node {
        public int value() {
            return left.value() * right.value() % 10007;
        }
    }

    static Node build(int depth, int seed) {
        if (depth == 0) {
            return new Leaf(seed & 63);
        }
        Node left = build(depth - 1, seed * 31 + 7);
        Node right = build(depth - 1, seed * 17 + 3);
        return depth % 2 == 0 ? new Sum(left, right) : new Product(left, right);
    }

    public static void main(String[] args) {
        int check = 0;
        for (int round = 0; round < 800; round++) {
            check = build(10, check + round).value();
        }
        System.out.println(check);
    }
}
