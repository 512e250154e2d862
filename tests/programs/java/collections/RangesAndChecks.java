import java.util.*;
import java.util.concurrent.atomic.*;

public class RangesAndChecks {
    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public static void main(String[] args) {
        List list = Collections.checkedList(new ArrayList<>(), String.class);
        Map map = Collections.checkedMap(new HashMap<>(), String.class, Long.class);
        attempt(() -> list.addAll(List.of("a")));
        attempt(() -> list.set(0, 1));
        attempt(() -> map.put("a", 1));
        attempt(() -> map.put('a', 1L));
        System.out.println(list + " " + map);

        int[] digits = {1, 2, 3, 2, 4};
        System.out.print(Arrays.compare(digits, 1, 3, digits, 3, 5) + " ");
        System.out.println(Arrays.mismatch(digits, 1, 3, digits, 3, 5));
        attempt(() -> Arrays.mismatch(digits, 1, 6, digits, 0, 1));
        System.out.println(Arrays.compareUnsigned(new byte[] {-1}, new byte[] {1}));
        System.out.println(Arrays.spliterator(digits).estimateSize());

        LongAccumulator greatest = new LongAccumulator(Math::max, 0);
        Arrays.stream(digits).forEach(greatest::accumulate);
        System.out.println(greatest + " " + new AtomicIntegerArray(digits).accumulateAndGet(2, 3, Integer::sum));
        System.out.println("abc".substring(3) == "");
    }
}
