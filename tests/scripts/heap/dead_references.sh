# A reference that will not be read again keeps nothing alive, in any tier. Each part overflows the heap if one does.
cat > Dead.java <<'JAVA'
public class Dead {
    static final int ROUNDS = 20_000, MOST_OF_THE_HEAP = 10 << 20;

    static class Node { Node next; long[] payload = new long[250]; }

    static class Queue {
        Node head = new Node(), tail = head;
        int turn() { tail = tail.next = new Node(); head = head.next; return head.payload.length; }
    }

    static class Carrier extends RuntimeException { byte[] load = new byte[MOST_OF_THE_HEAP]; }

    static int use(byte[] bytes) { bytes[7] = 1; return bytes.length; }

    static long droppedArray() {
        byte[] first = new byte[MOST_OF_THE_HEAP];
        long total = use(first);
        first = null;
        byte[] second = new byte[MOST_OF_THE_HEAP];
        return total + use(second);
    }

    static long queueInLocals() {
        Node head = new Node(), tail = head;
        long sum = 0;
        for (int i = 0; i < ROUNDS; i++) {
            tail = tail.next = new Node();
            sum += head.payload.length;
            head = head.next;
        }
        return sum;
    }

    static long queueInObject() {
        Queue queue = new Queue();
        long sum = 0;
        for (int i = 0; i < ROUNDS; i++) sum += queue.turn();
        return sum;
    }

    // The callers, and the callee's own parameter, once held the head of an endless list.
    static long extend(Node node, int depth) {
        if (depth > 0) return extend(node, depth - 1) + node(depth).payload.length;
        for (int i = 0; i < ROUNDS; i++) node = node.next = new Node();
        return node.payload.length;
    }

    static Node node(int unused) { return new Node(); }

    static void fail() { throw new Carrier(); }

    static long caughtException() {
        long total = 0;
        for (int i = 0; i < 10; i++) {
            try { fail(); } catch (Carrier carrier) { total += use(carrier.load); }
        }
        return total;
    }

    public static void main(String[] args) {
        System.out.println(droppedArray() + " " + queueInLocals() + " " + queueInObject());
        System.out.println(extend(new Node(), 20) + " " + caughtException());
    }
}
JAVA
"$1" compile Dead.java || exit 1
for mode in --jit=off --jit=auto --jit=eager --stress; do
    found=$("$1" run $mode --max-heap 16m Dead.mbc 2>&1)
    [ "$found" = $'20971520 5000000 5000000\n5250 104857600' ] || { echo "$mode: $found"; exit 1; }
done
