import java.util.*;
import java.util.function.IntUnaryOperator;

// The sort finds runs and gallops, with the comparisons that the JDK makes.
public class SortComparisons {
    static long digest;
    static int count;

    static void sort(String what, int length, IntUnaryOperator value) {
        Integer[] array = new Integer[length];
        Arrays.setAll(array, value::applyAsInt);
        digest = 0;
        count = 0;
        Arrays.sort(array, (a, b) -> {
            count++;
            digest = 31 * (31 * digest + a) + b;
            return a / 2 - b / 2;
        });
        System.out.println(what + " " + length + ": " + count + " " + digest + " " + Arrays.hashCode(array));
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        for (int length : new int[] {31, 32, 65, 300, 1500}) {
            sort("random", length, i -> random.nextInt(10000));
            sort("few", length, i -> random.nextInt(8));
            sort("falling", length, i -> -2 * i);
            sort("teeth", length, i -> i % 97 * 5 + i / 97 * 40);
            sort("nearly", length, i -> random.nextInt(20) == 0 ? random.nextInt(length) : i);
        }
        for (int seed = 0; seed < 12; seed++) {
            Random coin = new Random(seed);
            List<Integer> list = new ArrayList<>(Collections.nCopies(400, 0));
            try {
                list.sort((a, b) -> coin.nextInt(3) - 1);
                System.out.print("fine ");
            } catch (IllegalArgumentException e) {
                System.out.print("refused ");
            }
        }
        System.out.println();
    }
}
