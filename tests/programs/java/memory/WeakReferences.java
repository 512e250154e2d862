import java.lang.ref.*;
import java.util.*;

public class WeakReferences {
    static class Ring {
        Ring next = this;
    }

    static void weak() {
        int[] held = {7};
        WeakReference<int[]> toHeld = new WeakReference<>(held);
        WeakReference<int[]> toNothing = new WeakReference<>(new int[100]);
        WeakReference<Ring> toRing = new WeakReference<>(new Ring());
        SoftReference<int[]> soft = new SoftReference<>(new int[] {8});
        System.gc();
        System.out.println(toNothing.get() + " " + toRing.get() + " " + soft.get()[0]);
        System.out.println((toHeld.get() == held) + " " + toHeld.refersTo(held) + " " + toNothing.refersTo(null));
        toHeld.clear();
        soft.clear();
        System.out.println(toHeld.get() + " " + soft.get() + " " + new WeakReference<>(null).get());
    }

    static void queues() throws InterruptedException {
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        Object held = new Object();
        Reference<Object> toHeld = new PhantomReference<>(held, queue);
        Reference<Object> cleared = new WeakReference<>(new Object(), queue);
        cleared.clear();
        Set<Reference<Object>> waiting = new HashSet<>();
        for (int i = 0; i < 50; i++) {
            if (i % 2 == 0) waiting.add(new WeakReference<>(new Ring(), queue));
            else waiting.add(new PhantomReference<>(new int[i], queue));
        }
        System.gc();
        while (!waiting.isEmpty()) {
            if (!waiting.remove(queue.remove())) System.out.println("a stranger");
        }
        System.out.println(queue.poll() + " " + queue.remove(1) + " " + toHeld.get() + " " + toHeld.refersTo(held));
        System.out.println(toHeld.enqueue() + " " + toHeld.enqueue() + " " + cleared.enqueue());
        System.out.println((queue.poll() == cleared) + " " + (queue.poll() == toHeld) + " " + queue.poll());
        System.out.println(new WeakReference<>(held).enqueue());
    }

    static void maps() throws InterruptedException {
        Map<String, Integer> map = new WeakHashMap<>();
        List<String> held = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            held.add("key" + i);
            map.put(held.get(i), i);
        }
        System.out.println(map);
        held.removeIf(key -> map.get(key) % 4 != 0);
        for (int round = 0; round < 100 && map.size() > held.size(); round++) {
            System.gc();
            Thread.sleep(1);
        }
        System.out.println(map + " " + map.equals(new HashMap<>(map)) + " " + map.containsKey("key1"));
        map.values().removeIf(value -> value > 10);
        System.out.println(map.put(null, -1) + " " + map.get(null) + " " + map.keySet().remove(null));
        System.out.println(map.merge("key4", 1, Integer::sum) + " " + map.remove("key0") + " " + map.entrySet());
        try {
            for (String key : map.keySet()) map.put(key + "!", 0);
        } catch (ConcurrentModificationException e) {
            System.out.println("changed");
        }
        Reference.reachabilityFence(held);
    }

    public static void main(String[] args) throws InterruptedException {
        weak();
        queues();
        maps();
    }
}
