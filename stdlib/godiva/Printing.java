package godiva;

/** The text of dynamic values, containers and arrays. */
final class Printing {
    /** The innermost container that is being printed, so that one that holds itself ends. */
    private static Open open;

    private Printing() {}

    static String text(dynamic value) {
        return Values.isInt(value) ? Integer.toString(Values.intOf(value)) : String.valueOf(Values.reference(value));
    }

    /** In a Godiva program, this is the {@code toString} of every array. */
    static String array(Object array) {
        int length = AnyArray.length(array);
        Cursor elements = new Cursor() {
            private int index;

            @Override
            boolean advance() {
                current = index < length ? AnyArray.get(array, index) : null;
                return index++ < length;
            }
        };
        return container(array, "[", elements, null, "]");
    }

    /** With {@code values}, each element is followed by {@code =} and one of those. */
    static String container(Object container, String opener, Cursor elements, Cursor values, String closer) {
        for (Open outer = open; outer != null; outer = outer.outer) {
            if (outer.container == container) {
                return opener + "..." + closer;
            }
        }
        open = new Open(container, open);
        try {
            StringBuilder text = new StringBuilder(opener);
            for (String separator = ""; elements.advance(); separator = ", ") {
                text.append(separator).append(text(elements.current));
                if (values != null && values.advance()) {
                    text.append('=').append(text(values.current));
                }
            }
            return text.append(closer).toString();
        } finally {
            open = open.outer;
        }
    }

    private static final class Open {
        final Object container;
        final Open outer;

        Open(Object container, Open outer) {
            this.container = container;
            this.outer = outer;
        }
    }
}
