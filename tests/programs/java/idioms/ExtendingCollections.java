// Programs extend the collections, and see nothing of their internals.
import java.util.*;

public class ExtendingCollections {
    static class Counting<E> extends HashSet<E> {
        int adds;

        @Override
        public boolean add(E e) {
            adds++;
            return super.add(e);
        }

        @Override
        public boolean addAll(Collection<? extends E> c) {
            adds += c.size();
            return super.addAll(c);
        }
    }

    static class Range extends AbstractList<Integer> {
        final int n;

        Range(int n) {
            this.n = n;
        }

        public Integer get(int i) {
            if (i >= n) throw new IndexOutOfBoundsException();
            return i * i;
        }

        public int size() {
            return n;
        }
    }

    static class Memo extends HashMap<Integer, Long> {
        int size = -5;

        long find(Object k) {
            return 7;
        }

        void inserted() {
            System.out.println("wrong");
        }

        @Override
        public Long get(Object k) {
            int n = (Integer) k;
            if (!containsKey(n)) put(n, n < 2 ? n : get(n - 1) + get(n - 2));
            return super.get(n);
        }
    }

    static class Sorted<T extends Comparable<? super T>> extends ArrayList<T> {
        public boolean add(T t) {
            int i = Collections.binarySearch(this, t);
            super.add(i < 0 ? ~i : i, t);
            return true;
        }

        void grow(int x) {
            System.out.println("mine");
        }
    }

    static class Hand extends LinkedList<String> {
        Hand(String... s) {
            super(Arrays.asList(s));
        }

        public String toString() {
            return "Hand" + super.toString();
        }
    }

    static class PowerSet<E> extends AbstractSet<Set<E>> {
        final List<E> src;

        PowerSet(Collection<E> c) {
            src = new ArrayList<>(c);
        }

        public int size() {
            return 1 << src.size();
        }

        public Iterator<Set<E>> iterator() {
            return new Iterator<>() {
                int m;

                public boolean hasNext() {
                    return m < size();
                }

                public Set<E> next() {
                    Set<E> s = new TreeSet<>();
                    for (int i = 0; i < src.size(); i++) if (((m >> i) & 1) > 0) s.add(src.get(i));
                    m++;
                    return s;
                }
            };
        }
    }

    static class Squares extends AbstractMap<Integer, Integer> {
        public Set<Entry<Integer, Integer>> entrySet() {
            Set<Entry<Integer, Integer>> s = new LinkedHashSet<>();
            for (int i = 1; i < 4; i++) s.add(new SimpleEntry<>(i, i * i));
            return s;
        }
    }

    static class Node {
        String toStr() {
            return "user node";
        }
    }

    static class Tree extends TreeMap<String, Tree> {
        Node n = new Node();

        Tree at(String k) {
            return computeIfAbsent(k, x -> new Tree());
        }
    }

    static class Dice extends Random {
        int state = 3;

        protected int next(int bits) {
            return state++;
        }
    }

    static int size = 42;

    static String find(Object o) {
        return "outer";
    }

    public static void main(String[] a) {
        Counting<String> c = new Counting<>();
        c.addAll(List.of("a", "b", "c"));
        System.out.println(c.adds + " " + c);
        Range r = new Range(5);
        System.out.println(
            r +
            " " +
            r.contains(9) +
            r.subList(1, 3) +
            r.stream().mapToInt(Integer::intValue).sum() +
            r.equals(List.of(0, 1, 4, 9, 16))
        );
        Memo m = new Memo();
        System.out.println(m.get(80) + " " + m.size() + m.size + m.find(1));
        Sorted<String> s = new Sorted<>();
        for (String w : "q w e r t y".split(" ")) s.add(w);
        System.out.println(s);
        System.out.println(
            new Hand("A", "K") +
            " " +
            new PowerSet<>(List.of(1, 2, 3)) +
            new Squares() +
            new Squares().get(3) +
            new Squares().values()
        );
        Map<String, Object> m2 = new HashMap<String, Object>() {
            {
                put("one", size);
                put("two", find(1));
                put("n", new Node().toStr());
                put(
                    "l",
                    new ArrayList<Integer>() {
                        {
                            add(size);
                            add(size());
                        }
                    }
                );
            }
        };
        System.out.println(m2);
        Tree t = new Tree();
        t.at("a").at("b");
        t.at("a").at("c").at("d");
        System.out.println(t + t.n.toStr());
        System.out.println(new Dice().nextInt(10));
        PriorityQueue<int[]> pq = new PriorityQueue<>((x, y) -> x[0] != y[0] ? x[0] - y[0] : y[1] - x[1]) {
            public boolean add(int[] e) {
                System.out.print("+");
                return super.add(e);
            }
        };
        pq.add(new int[] { 1, 2 });
        pq.add(new int[] { 1, 3 });
        System.out.println(pq.peek()[1]);
    }
}
