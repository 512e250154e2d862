// The exception, and its message, for each misuse of a collection.
import java.util.*;

public class Refusals {
    enum Size { SMALL, LARGE }

    static void attempt(String name, Runnable action) {
        try {
            action.run();
            System.out.println(name + ": allowed");
        } catch (NullPointerException | ClassCastException | UnsupportedOperationException e) {
            System.out.println(name + ": " + e.getClass().getSimpleName());
        } catch (RuntimeException e) {
            System.out.println(name + ": " + e.getClass().getSimpleName() + " " + e.getMessage());
        }
    }

    static void misuse(String name, List<Integer> list) {
        attempt(name + " get", () -> list.get(7));
        attempt(name + " get negative", () -> list.get(-1));
        attempt(name + " set", () -> list.set(7, 0));
        attempt(name + " add", () -> list.add(7, 0));
        attempt(name + " remove", () -> list.remove(7));
        attempt(name + " remove absent", () -> list.remove((Integer) 7));
        attempt(name + " subList", () -> list.subList(0, 7));
        attempt(name + " sort", () -> list.sort(null));
        attempt(name + " iterator remove", () -> list.iterator().remove());
        attempt(name + " grow while walking", () -> { for (int n : list) list.add(n); });
        attempt(name + " clear", list::clear);
    }

    public static void main(String[] args) {
        List<Integer> three = List.of(3, 1, 2);
        misuse("ArrayList", new ArrayList<>(three));
        misuse("LinkedList", new LinkedList<>(three));
        misuse("Vector", new Vector<>(three));
        misuse("subList", new ArrayList<>(three).subList(0, 2));
        misuse("asList", Arrays.asList(3, 1, 2));
        misuse("List.of", three);
        misuse("short List.of", List.of(1));
        misuse("unmodifiable", Collections.unmodifiableList(new ArrayList<>(three)));
        misuse("empty", Collections.emptyList());

        List<Integer> list = new ArrayList<>(three);
        attempt("remove the last but one while walking", () -> { for (Integer n : list) if (n == 1) list.remove(n); });
        attempt("stale subList", () -> { List<Integer> part = list.subList(0, 1); list.add(4); part.size(); });
        attempt("grow in a stream", () -> list.stream().forEach(n -> { if (n == 3) list.add(0); }));
        Map<Integer, Integer> map = new HashMap<>(Map.of(1, 1, 2, 2));
        attempt("put while walking", () -> { for (int key : map.keySet()) map.put(key + 10, 0); });
        attempt("nested compute", () -> map.computeIfAbsent(50, a -> map.computeIfAbsent(51, b -> b)));
        attempt("duplicate key", () -> Map.of(1, 2, 1, 3));
        attempt("duplicate element", () -> Set.of("a", "a"));
        attempt("null element", () -> List.of(1, null));
        attempt("contains null", () -> three.contains(null));
        attempt("immutable entry", () -> Map.of(1, 2).entrySet().iterator().next().setValue(3));
        attempt("empty stack", () -> new Stack<Integer>().pop());
        attempt("empty deque", () -> new ArrayDeque<Integer>().pop());
        attempt("null in a deque", () -> new ArrayDeque<Integer>().add(null));
        attempt("empty queue", () -> new PriorityQueue<Integer>().remove());
        attempt("incomparable in a queue", () -> new PriorityQueue<Object>().add(new Object()));
        attempt("incomparable in a tree", () -> new TreeSet<Object>().add(new Object()));
        attempt("null in a tree", () -> new TreeMap<String, String>().put(null, ""));
        attempt("empty tree", () -> new TreeSet<Integer>().first());
        attempt("max of nothing", () -> Collections.max(new ArrayList<Integer>()));
        attempt("empty optional", () -> Optional.empty().get());
        attempt("enum range", () -> EnumSet.range(Size.LARGE, Size.SMALL));
        attempt("copyOfRange", () -> Arrays.copyOfRange(new int[2], 2, 1));
        attempt("copyOf", () -> Arrays.copyOf(new int[2], -1));
        attempt("fill", () -> Arrays.fill(new int[2], 0, 3, 0));
        attempt("sort range", () -> Arrays.sort(new int[2], 2, 1));
        attempt("stream range", () -> Arrays.stream(new int[2], 2, 1));
        attempt("capacity", () -> new ArrayList<Integer>(-1));
        attempt("bound", () -> new Random().nextInt(0));
        attempt("origin", () -> new Random().nextInt(3, 3));
        attempt("check range", () -> Objects.checkFromIndexSize(2, 5, 4));
        attempt("base 64", () -> Base64.getDecoder().decode("a b"));
    }
}
