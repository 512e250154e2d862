import java.util.*;
import java.util.function.*;
import java.util.stream.*;

@SuppressWarnings({"unchecked", "rawtypes"})
public class Wildcards {
    static class Tree<K extends Comparable<K>, V> implements Iterable<Tree<K, V>.Node> {
        class Node {
            K key;
            V value;
            Node left, right;

            Node(K key, V value) { this.key = key; this.value = value; }
        }

        Node root;

        void put(K key, V value) { root = put(root, key, value); }

        private Node put(Node node, K key, V value) {
            if (node == null) return new Node(key, value);
            if (key.compareTo(node.key) < 0) node.left = put(node.left, key, value);
            else node.right = put(node.right, key, value);
            return node;
        }

        public Iterator<Node> iterator() {
            Deque<Node> stack = new ArrayDeque<>();
            return new Iterator<>() {
                Node next = root;

                public boolean hasNext() { return next != null || !stack.isEmpty(); }

                public Node next() {
                    for (; next != null; next = next.left) stack.push(next);
                    Node top = stack.pop();
                    next = top.right;
                    return top;
                }
            };
        }
    }

    static class Names extends Tree<String, Integer> {
        int rootValue() { Node node = root; return node.value + node.key.length(); }
    }

    abstract static class Builder<T extends Builder<T>> {
        String text = "";

        T add(String part) { text += part; return (T) this; }
    }

    static class Loud extends Builder<Loud> {
        Loud shout() { text = text.toUpperCase(); return this; }
    }

    static class Legacy implements Comparable {
        int rank;

        Legacy(int rank) { this.rank = rank; }

        public int compareTo(Object other) { return rank - ((Legacy) other).rank; }

        public String toString() { return "L" + rank; }
    }

    interface Visitor<R> { R leaf(int value); R pair(Shape a, Shape b); }

    interface Shape { <R> R accept(Visitor<R> visitor); }

    static Shape leaf(int value) {
        return new Shape() { public <T> T accept(Visitor<T> visitor) { return visitor.leaf(value); } };
    }

    static class Base<T> { String take(T value) { return "base"; } T give() { return null; } }

    static class Middle<N extends Number> extends Base<N> { String take(N value) { return "middle"; } }

    static class Leaf extends Middle<Integer> { String take(Integer value) { return "leaf"; } Integer give() { return 7; } }

    static class Plain { public String apply(String s) { return s + "!"; } }

    static class Adopted extends Plain implements UnaryOperator<String> {}

    enum Colour { RED, GREEN }

    static <E extends Enum<E>> String names(Class<E> type) { return EnumSet.allOf(type) + "" + Enum.valueOf(type, "RED").ordinal(); }

    static <T extends Number & Comparable<T>> double spread(T a, T b) { return a.compareTo(b) * a.doubleValue(); }

    static <T extends Integer> int twice(T value) { return value + value; }

    static void swapEnds(List<?> list) { swap(list); }

    static <T> void swap(List<T> list) { list.set(0, list.set(list.size() - 1, list.get(0))); }

    static <T> void copy(List<? super T> to, List<? extends T> from) { for (T item : from) to.add(item); }

    static <X extends Throwable> void sneak(Throwable thrown) throws X { throw (X) thrown; }

    static int depth(Object item) {
        return item instanceof List<?> list ? 1 + list.stream().mapToInt(Wildcards::depth).max().orElse(0) : 0;
    }

    static Stream<Object> flatten(List<?> list) {
        return list.stream().flatMap(item -> item instanceof List<?> ? flatten((List<?>) item) : Stream.of(item));
    }

    static List<List<?>> product(List<?> a, List<?> b) {
        return a.stream().flatMap(x -> b.stream().map(y -> Arrays.asList(x, y))).collect(Collectors.toList());
    }

    static <T extends Comparable<T>> void sort(T[] items) {
        T[] spare = (T[]) new Comparable[items.length];
        System.arraycopy(items, 0, spare, 0, items.length);
        Arrays.sort(spare);
        for (int i = 0; i < items.length; i++) items[i] = spare[i];
    }

    static void show(Object value) { System.out.println(value); }

    public static void main(String[] args) {
        Names names = new Names();
        names.put("m", 1);
        names.put("a", 2);
        for (Tree<String, Integer>.Node node : names) show(node.key + node.value * 2);
        for (var node : names) show(node.key.toUpperCase());
        Tree<String, Integer>.Node made = names.new Node("x", names.rootValue());
        show(made.value + 1);
        show(new Loud().add("a").shout().add("b").text);
        List raw = new ArrayList();
        raw.add(new Legacy(2));
        raw.add(new Legacy(1));
        Collections.sort(raw);
        List<Legacy> typed = raw;
        Collections.sort(typed);
        Legacy top = Collections.max(typed);
        for (Iterator it = raw.iterator(); it.hasNext(); ) show(it.next() + " " + top);
        Collections.sort(raw, new Comparator() { public int compare(Object a, Object b) { return ((Comparable) b).compareTo(a); } });
        show(new ArrayList<>(raw));
        List<String> polluted = raw;
        try {
            String s = polluted.get(0);
        } catch (ClassCastException e) {
            show("polluted");
        }
        show(leaf(4).accept(new Visitor<Integer>() {
            public Integer leaf(int value) { return value * 2; }
            public Integer pair(Shape a, Shape b) { return a.accept(this) + b.accept(this); }
        }) + 1);
        Base<Integer> base = new Leaf();
        show(base.take(1) + base.give() + ((Base<Double>) new Middle<Double>()).take(1.0));
        Function<String, String> adopted = new Adopted();
        show(adopted.andThen(adopted).apply("a"));
        show(names(Colour.class) + spread(2, 3) + twice(4));
        List<Number> numbers = new ArrayList<>(List.of(0.5));
        copy(numbers, List.of(1, 2));
        swapEnds(numbers);
        show(numbers);
        try {
            Wildcards.sneak(new java.io.IOException("hidden"));
        } catch (Exception e) {
            show(e);
        }
        List<?> nested = List.of(1, List.of(2, List.of(3)), "x");
        show(depth(nested) + " " + flatten(nested).toList() + product(List.of(1, 2), List.of('a')));
        Map<String, ? extends List<? extends Number>> wild = Map.of("k", List.of(1));
        for (Map.Entry<String, ? extends List<? extends Number>> entry : wild.entrySet()) show(entry.getValue().get(0).doubleValue());
        wild.forEach((key, list) -> show(list.stream().map(n -> n.intValue() + key).findFirst().get()));
        var first = wild.values().iterator().next();
        first = List.of(2.5);
        Comparator<? super String> byLength = (String a, String b) -> a.length() - b.length();
        show(byLength.compare("aa", "b") + "" + first);
        List<Integer>[] buckets = new List[2];
        List<Integer>[] lists = Stream.generate(ArrayList::new).limit(2).toArray(List[]::new);
        Arrays.setAll(buckets, i -> new ArrayList<>());
        buckets[1].add(5);
        show(Arrays.toString(buckets) + lists.length);
        String[] words = {"b", "a"};
        sort(words);
        Class<? extends String[]> type = words.getClass();
        show(words[0] + type.getSimpleName());
        var mixed = args.length == 0 ? 1 : "s";
        Runnable both = (Runnable & java.io.Serializable) () -> show(mixed);
        both.run();
        Enum<?> constant = Colour.GREEN;
        show(constant.name() + constant.getDeclaringClass().getSimpleName());
        Supplier<Comparator<Map.Entry<String, Integer>>> order = Map.Entry::comparingByValue;
        show(order.get().compare(Map.entry("a", 1), Map.entry("b", 2)));
    }
}
