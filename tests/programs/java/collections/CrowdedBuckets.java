import java.util.*;
import java.util.function.IntFunction;

// Buckets with many keys become trees, which shows in the order of the map.
public class CrowdedBuckets {
    static void exercise(String what, Map<Object, Integer> map, IntFunction<Object> keys) {
        Random random = new Random(what.length());
        long digest = 0;
        for (int step = 0; step < 2400; step++) {
            Object key = keys.apply(random.nextInt(256));
            boolean isShrinking = step / 400 % 2 == 1;
            switch (random.nextInt(isShrinking ? 16 : 4)) {
                case 0 -> map.put(key, step);
                case 1 -> map.merge(key, 1, Integer::sum);
                case 2 -> map.computeIfAbsent(key, absent -> 0);
                default -> map.remove(key);
            }
            if (step % 300 == 299) {
                map.values().removeIf(value -> value % 3 == 0);
            }
            if (step % 40 == 0) {
                digest = 31 * digest + new ArrayList<>(map.keySet()).toString().hashCode();
            }
        }
        System.out.println(what + " " + map.size() + " " + digest);
    }

    static String sameHash(int n) {
        StringBuilder text = new StringBuilder();
        for (int bit = 0; bit < 8; bit++) {
            text.append((n >> bit & 1) == 0 ? "Aa" : "BB");
        }
        return text.toString();
    }

    record Opaque(int n) {
        public int hashCode() {
            return n % 2;
        }
    }

    public static void main(String[] args) {
        exercise("multiples", new HashMap<>(), n -> n * 64);
        exercise("far multiples", new HashMap<>(), n -> (n - 100) << 11);
        exercise("packed", new HashMap<>(), n -> (long) (n / 16) << 32 | n % 16);
        exercise("strings", new HashMap<>(), CrowdedBuckets::sameHash);
        exercise("not comparable", new LinkedHashMap<>(), n -> n % 5 == 0 ? (Object) ((long) n << 32 | n) : new Opaque(n));
    }
}
