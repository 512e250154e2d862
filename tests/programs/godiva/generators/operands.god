// Every construct is evaluated afresh for each result of an operand.
import java.util.*

class Box {
    int n
    Box(int n) { this.n = n }
    public String toString() { return "box" + n }
}

int sum(int... ns) { return +ns }

System.out.println({ new Box(@3) })
System.out.println({ "<" + @2 + "," + @2 + ">" })
System.out.println({ "a" @2 "b" })
System.out.println({ sum(100, @2, 10 \ 20) })
System.out.println({ new int[] {7, 8}[@2] })
System.out.println({ new int[1 + @2] })
System.out.println({ String.format("%d%s", 1 \ 2, "x" \ "y") })
System.out.println({ List.of(0, @2) })
System.out.println({ (long) @2 << 40 })
System.out.println({ (Object) (1 \ "s") instanceof String })
System.out.println({ switch (@2 + 1) { case 1 -> "one"; default -> "more" } })
System.out.println({ new Box(@2) { public String toString() { return "anonymous" + n } } })
int[] cells = new int[3]
while (cells[@3] = 5 \ 6) System.out.println(cells)
Box[] boxes = { new Box(@2) }
while ((@boxes).n += 10 \ 100) {}
System.out.println(boxes)
int x = 1
while (int n = x + @3) { x = 100; System.out.println(n) }
