// Java as it was written before generics.
import java.io.*;
import java.util.*;

public class RawTypes {
    static class Emp implements Comparable, Cloneable, Serializable {
        private static final long serialVersionUID = 1L;
        String name;
        int pay;
        Vector skills = new Vector();

        Emp(String n, int p) {
            name = n;
            pay = p;
        }

        public int compareTo(Object o) {
            return pay - ((Emp) o).pay;
        }

        public Object clone() {
            try {
                Emp e = (Emp) super.clone();
                e.skills = (Vector) skills.clone();
                return e;
            } catch (CloneNotSupportedException x) {
                throw new InternalError(x.toString());
            }
        }

        public String toString() {
            return name + "(" + pay + ")" + skills;
        }
    }

    public static void main(String args[]) throws IOException {
        Vector v = new Vector();
        v.addElement(new Emp("Al", 30));
        v.addElement(new Emp("Bo", 10));
        v.addElement(((Emp) v.firstElement()).clone());
        ((Emp) v.lastElement()).skills.add(new Integer(3));
        Collections.sort(v);
        for (Enumeration e = v.elements(); e.hasMoreElements();) System.out.println(e.nextElement());
        Hashtable h = new Hashtable();
        StringTokenizer st = new StringTokenizer("a=1;bb=2;ccc=3;a=4", "=;");
        while (st.hasMoreTokens()) h.put(st.nextToken(), new Double(st.nextToken()));
        for (Iterator it = h.entrySet().iterator(); it.hasNext();) {
            Map.Entry me = (Map.Entry) it.next();
            System.out.print(me.getKey() + ": ");
            System.out.println(((Double) me.getValue()).doubleValue());
        }
        List mixed = new ArrayList();
        mixed.add("s");
        mixed.add(1);
        mixed.add(2.5f);
        mixed.add('c');
        mixed.add(null);
        mixed.add(new int[0].length);
        mixed.add(Arrays.asList(new Object[] { "x", Boolean.TRUE }));
        System.out.println(mixed);
        Emp[] arr = (Emp[]) v.toArray(new Emp[0]);
        Arrays.sort(
            arr,
            new Comparator() {
                public int compare(Object a, Object b) {
                    return ((Emp) b).name.compareTo(((Emp) a).name);
                }
            }
        );
        System.out.println(Arrays.asList(arr));
        Stack s = new Stack();
        s.push("a");
        s.push(new Character('b'));
        while (!s.empty()) System.out.print(s.pop());
        System.out.println();
        List<String> typed = mixed;
        try {
            for (String x : typed) System.out.println(x);
        } catch (ClassCastException e) {
            System.out.println("CCE");
        }
        TreeMap tm = new TreeMap(Collections.reverseOrder());
        tm.putAll(h);
        System.out.println(tm + " " + tm.firstKey());
        StringBuffer sb = new StringBuffer();
        for (int i = 0; i < 5; i++) sb.insert(0, i).append((char) ('a' + i));
        System.out.println(sb);
        ArrayList<Integer>[] adj = new ArrayList[3];
        for (int i = 0; i < 3; i++) (adj[i] = new ArrayList<Integer>()).add(i);
        List<Integer> c = (ArrayList<Integer>) adj[1].clone();
        c.remove(new Integer(1));
        System.out.println(Arrays.toString(adj) + c);
        PrintWriter pw = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
        pw.println(v.getClass().getName() + " " + h.getClass() + " " + c.getClass().getSimpleName());
        pw.close();
    }
}
