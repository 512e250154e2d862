import java.lang.ref.WeakReference;

// A variable in scope holds its object across System.gc(), although nothing reads it again.
public class VariablesInScope {
    static void collect() {
        System.gc();
    }

    public static void main(String[] args) {
        Object first = new Object(), second = new int[3];
        WeakReference<Object> toFirst = new WeakReference<>(first);
        WeakReference<Object> toSecond = new WeakReference<>(second);
        WeakReference<Object> toInner = null;
        for (int i = 0; i < 3; i++) {
            Object inner = new Object();
            toInner = new WeakReference<>(inner);
        }
        System.gc();
        System.out.println((toFirst.get() != null) + " " + (toSecond.get() != null) + " " + (toInner.get() != null));
        first = null;
        collect();
        System.out.println((toFirst.get() != null) + " " + (toSecond.get() != null));
    }
}
