# Interned strings, the keys of a WeakHashMap and a cache of soft references are no burden on a small heap.
cat > Weakly.java <<'JAVA'
import java.lang.ref.*;
import java.util.*;

public class Weakly {
    public static void main(String[] args) {
        String first = ("key-" + args.length).intern();
        for (int i = 0; i < 300_000; i++) ("a-key-that-nothing-holds-" + i).intern();
        System.out.println(first == ("key-" + args.length).intern());

        Map<Object, byte[]> notes = new WeakHashMap<>();
        for (int i = 0; i < 50_000; i++) notes.put(new Object(), new byte[1000]);

        ReferenceQueue<Object> neverPolled = new ReferenceQueue<>();
        for (int i = 0; i < 500_000; i++) new WeakReference<>(new Object(), neverPolled);

        List<SoftReference<byte[]>> cache = new ArrayList<>();
        byte[] held = new byte[100];
        SoftReference<byte[]> toHeld = new SoftReference<>(held);
        for (int i = 0; i < 200; i++) cache.add(new SoftReference<>(new byte[200_000]));
        System.out.println((cache.get(0).get() == null) + " " + (toHeld.get() == held));
    }
}
JAVA
found=$("$1" run --max-heap 8m Weakly.java 2>&1)
[ "$found" = $'true\ntrue true' ] || { echo "$found"; exit 1; }
