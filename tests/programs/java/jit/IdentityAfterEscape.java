// A field of a virtual object holds an object that has escaped, and is compared with it after a join.
public class IdentityAfterEscape {
    static class Node { Node next; }
    static class Cursor { Node at; Cursor(Node at) { this.at = at; } }
    static Node last;
    static int skipped;

    static boolean isAtHead(int i, Cursor other) {
        Node head = new Node();
        last = head;
        Cursor c = new Cursor(head);
        if (i % 2 == 0) other.at = null; else skipped++;
        return c.at == head;
    }

    public static void main(String[] args) {
        Cursor other = new Cursor(null);
        int count = 0;
        for (int i = 0; i < 100000; i++) if (isAtHead(i, other)) count++;
        System.out.println(count);
    }
}
