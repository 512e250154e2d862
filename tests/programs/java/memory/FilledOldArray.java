import java.util.*;

/** Long runs, short runs and repeats of stores of young objects into an old array, with no collection between. */
public class FilledOldArray {
    record Cell(int value) {}

    public static void main(String[] args) {
        Cell[] cells = new Cell[80_000];
        System.gc();
        Cell one = new Cell(1);
        Cell two = new Cell(2);
        Cell three = new Cell(3);
        Arrays.fill(cells, 0, 70_000, one);
        for (int i = 60_000; i < cells.length; i++) {
            if (i % 5 != 0) cells[i] = two;
        }
        Arrays.fill(cells, 100, 200, null);
        Arrays.fill(cells, 150, 300, three);
        System.arraycopy(cells, 0, cells, 7, 1000);
        System.gc();
        int[] counts = new int[4];
        for (Cell cell : cells) counts[cell == null ? 0 : cell.value()]++;
        System.out.println(Arrays.toString(counts));
    }
}
