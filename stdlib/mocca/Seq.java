package mocca;

import java.util.ArrayList;

/** Mocca's list: an ArrayList whose constructor takes its first elements. */
public class Seq<T> extends ArrayList<T> {
    private static final long serialVersionUID = 1L;

    public Seq() {
    }

    @SafeVarargs
    public Seq(T... elements) {
        for (T element : elements) {
            add(element);
        }
    }

    // Generated code passes elements through these, since Java never both widens and boxes. The variable arity makes
    // the second of each pair a last resort, so a null or an inferred type still goes to the first.

    public static java.lang.Long boxLong(java.lang.Long element) {
        return element;
    }

    public static java.lang.Long boxLong(long element, java.lang.Void... none) {
        return element;
    }

    public static java.lang.Float boxFloat(java.lang.Float element) {
        return element;
    }

    public static java.lang.Float boxFloat(float element, java.lang.Void... none) {
        return element;
    }

    public static java.lang.Double boxDouble(java.lang.Double element) {
        return element;
    }

    public static java.lang.Double boxDouble(double element, java.lang.Void... none) {
        return element;
    }
}
