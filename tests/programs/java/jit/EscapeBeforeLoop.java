// An object reaches a loop by two ways, and is allocated in a different place on each.
public class EscapeBeforeLoop {
    static class Cell { int value; }
    static Cell kept;

    static int escapesInLoop(boolean choice, int limit) {
        Cell cell = new Cell();
        int i = choice ? 1 : 2;
        do { kept = cell; cell.value += i; i++; } while (i < limit);
        return cell.value;
    }

    static int escapesOnOneWay(boolean choice, int limit) {
        Cell cell = new Cell();
        int i;
        if (choice) { kept = cell; i = 1; } else i = 2;
        while (true) { cell.value += i; if (++i >= limit) break; }
        return cell.value;
    }

    public static void main(String[] args) {
        long sum = 0;
        for (int i = 0; i < 20000; i++) sum += escapesInLoop((i & 1) == 0, 10) + escapesOnOneWay((i & 2) == 0, 10);
        System.out.println(sum);
    }
}
