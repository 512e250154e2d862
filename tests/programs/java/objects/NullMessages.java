import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The output is that of `java` on classes compiled with `-g`, which keeps the names of locals. */
public class NullMessages {
    interface Shape {
        double area();
    }

    static class Node {
        Node next;
        int value;
        Integer count;
        int[][] grid = new int[2][];
        boolean[] flags;

        Node find(int depth, String[] names, CharSequence text) {
            return next;
        }

        int third() {
            return next.next.value;
        }
    }

    static Node cache;
    static String[] names = new String[2];

    static void show(Runnable action) {
        try {
            action.run();
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
    }

    static void locals(Node node, Shape shape, String text, int[] numbers, Object[] objects, List<String> list) {
        show(() -> node.third());
        show(() -> node.value = 1);
        show(() -> node.value += 1);
        show(() -> shape.area());
        show(() -> shape.hashCode());
        show(() -> text.substring(1).trim());
        show(() -> System.out.println(numbers.length));
        show(() -> numbers[0]++);
        show(() -> objects[1] = "x");
        show(() -> {
            for (String each : list) {}
        });
    }

    static void implied(Integer boxed, RuntimeException problem, Object lock, Map<String, Long> map) {
        show(() -> System.out.println(boxed + 1));
        show(() -> System.out.println(map.get("a") * 2));
        show(() -> {
            throw problem;
        });
        show(() -> {
            synchronized (lock) {}
        });
    }

    static void chains(Node node, int index) {
        show(() -> node.third());
        show(() -> node.next.value = 3);
        show(() -> node.count++);
        show(() -> System.out.println(cache.value));
        show(() -> names[index].length());
        show(() -> System.out.println(node.flags[0]));
        show(() -> System.out.println(node.grid[1][index]));
        show(() -> System.out.println(node.grid[index - 1][0]));
        show(() -> node.find(1, names, "").third());
    }

    static int total(Node node) {
        int sum = 0;
        for (int i = 0; i < 20_000; i++) {
            sum += (i < 19_999 ? node : new Node()).find(i, null, null).value;
        }
        return sum;
    }

    public static void main(String[] args) {
        locals(null, null, null, null, null, null);
        implied(null, null, null, new HashMap<>());
        chains(new Node(), 1);
        Node ring = new Node();
        ring.next = ring;
        show(() -> total(ring));
        show(() -> Objects.requireNonNull(null));
    }
}
