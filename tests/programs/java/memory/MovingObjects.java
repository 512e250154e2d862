import java.util.*;

// What a program can tell about an object stays the same while collections move it.
public class MovingObjects {
    record Link(int value, Link next) {}

    static Object litter;

    static int sum(Link link) {
        if (link == null) return 0;
        litter = new int[link.value() % 9];
        return sum(link.next()) + link.value();
    }

    public static void main(String[] args) {
        Link[] lists = new Link[7];
        List<Object> shifted = new ArrayList<>();
        Map<Object, Integer> byIdentity = new IdentityHashMap<>();
        List<String> interned = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            lists[i % 7] = new Link(i, lists[i % 7]);
            Object key = i % 2 == 0 ? new Object() : new byte[i % 23];
            shifted.add(shifted.size() / 3, key);
            byIdentity.put(key, i);
            if (i % 3 == 0) byIdentity.remove(shifted.remove(shifted.size() / 2));
            interned.add(("text" + i % 50).intern());
            if (i % 400 == 0) System.gc();
        }
        long check = 0;
        for (Object key : shifted) check = check * 31 + byIdentity.get(key);
        for (Link list : lists) check = check * 31 + sum(list);
        System.out.println(check + " " + (interned.get(7) == "text7") + " " + (interned.get(8) == interned.get(1458)));
    }
}
