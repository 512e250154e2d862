import java.util.*;
import java.util.concurrent.*;

// The concurrent collections may be changed during iteration, even so much that a table grows.
public class ChangedWhileWalked {
    public static void main(String[] args) {
        List<Collection<Integer>> all = List.of(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedDeque<>(),
                new LinkedBlockingQueue<>(), new LinkedBlockingDeque<>(), new LinkedTransferQueue<>(),
                new PriorityBlockingQueue<>(), new ConcurrentSkipListSet<>(), new CopyOnWriteArrayList<>(),
                ConcurrentHashMap.newKeySet());
        for (Collection<Integer> numbers : all) {
            numbers.addAll(List.of(1, 2, 3, 4, 5, 6));
            List<Integer> seen = new ArrayList<>();
            for (int n : numbers) {
                if (n < 100) {
                    seen.add(n);
                }
                if (n == 1) {
                    numbers.remove(4);
                    for (int more = 100; more < 200; more++) {
                        numbers.add(more);
                    }
                }
            }
            System.out.println(seen + " " + numbers.size());
        }
    }
}
