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
}
