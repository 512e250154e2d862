// Maps stay correct when their keys crowd into one bucket.
import java.util.*;
import java.util.function.IntFunction;

public class CollidingKeys {
    record Constant(int id) {
        @Override
        public int hashCode() {
            return 7;
        }
    }

    static void exercise(Map<Object, Integer> map, IntFunction<Object> key) {
        for (int i = 0; i < 100; i++) map.put(key.apply(i), i);
        for (int i = 50; i < 200; i++) map.merge(key.apply(i), 1000, Integer::sum);
        map.values().removeIf(value -> value % 3 == 0);
        int sum = 0;
        for (int i = 0; i < 210; i++) sum += map.getOrDefault(key.apply(i), -1);
        System.out.println(map.size() + " " + sum + " " + map.equals(new HashMap<>(map)));
    }

    public static void main(String[] args) {
        exercise(new HashMap<>(), i -> (long) i << 32 | i);
        exercise(new HashMap<>(), i -> i * 65537);
        exercise(new HashMap<>(), Constant::new);
        Map<Object, Integer> linked = new LinkedHashMap<>();
        exercise(linked, i -> (long) i << 32 | i);
        System.out.println(linked.keySet().stream().skip(40).limit(3).toList());
    }
}
