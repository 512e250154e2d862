// A program's own classes and members may share names with the library's.
import java.util.*;
import java.util.function.*;

class Stack<T> {
    java.util.Stack<T> in = new java.util.Stack<>();
}

class LinkedList {
    Node head;

    class Node {
        int d;
        Node next;

        Node(int d) {
            this.d = d;
        }
    }

    void push(int d) {
        Node n = new Node(d);
        n.next = head;
        head = n;
    }
}

class Integer {
    int v = 7;
}

class Random {
    static int next() {
        return 4;
    }
}

interface Function {
    double f(double x);
}

class Entry {
    String e = "top";
}

class Queue<E> extends ArrayDeque<E> {
    Cursor c = new Cursor();
}

class Cursor {
    public String toString() {
        return "mycursor";
    }
}

class Link {
    int z = 1;
}

class Node {
    int y = 2;
}

class Limit {
    int w = 3;
}

class Search {
    static int bisect() {
        return 9;
    }
}

class Bounds {
    int q;
}

class SubList {
    int r = 5;
}

class Pairing {}

public class ShadowedNames {
    static class M extends HashMap<String, Node> {
        Node n = new Node();

        Entry<String, Node> first() {
            return entrySet().iterator().next();
        }
    }

    static class L extends java.util.LinkedList<Link> {
        Link first = new Link();
        int size = 77;
    }

    static class T extends TreeMap<String, Limit> {
        Limit tree = new Limit();

        String find(Object o) {
            return "f";
        }

        String end(boolean b) {
            return "e";
        }
    }

    static class TS extends TreeSet<String> {
        String map = "m";

        String over(NavigableMap<String, ?> v) {
            return "o";
        }
    }

    static class Vector {
        double x;

        Vector(double x) {
            this.x = x;
        }
    }

    static class Math {
        static int abs(int x) {
            return -1;
        }
    }

    public static void main(String[] args) {
        Stack<String> s = new Stack<>();
        s.in.push("a");
        LinkedList l = new LinkedList();
        l.push(1);
        LinkedList.Node n = l.head;
        Function f = x -> x * 2;
        M m = new M();
        m.put("k", m.n);
        L ll = new L();
        ll.add(ll.first);
        T t = new T();
        t.put("a", t.tree);
        TS ts = new TS();
        ts.add("x");
        System.out.println(
            s.in +
            " " +
            n.d +
            new Integer().v +
            Random.next() +
            f.f(2) +
            new Entry().e +
            new Queue<String>().c +
            m.first().getValue().y +
            ll.size +
            ll.size() +
            t.get("a").w +
            t.find(1) +
            t.firstKey() +
            ts.headSet("y") +
            ts.map +
            Math.abs(1) +
            Search.bisect() +
            new SubList().r +
            List.of(1).get(0)
        );
    }
}
