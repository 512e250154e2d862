package godiva;

/** Subscripts and slices of strings and lists. */
final class Sequences {
    private Sequences() {}

    /** {@code text[subscript]}. */
    @Fallible
    static char charAt(String text, int subscript) {
        int index = subscript < 0 ? subscript + text.length() : subscript;
        if (index < 0 || index >= text.length()) {
            Values.fail();
        }
        return text.charAt(index);
    }

    /** {@code text[from:to]}. With {@code toEnd} the upper bound was left out. */
    @Fallible
    static String sliceText(String text, int from, int to, boolean toEnd) {
        int start = start(from, text.length());
        int end = end(from, to, toEnd, text.length());
        if (!isRange(start, end, text.length())) {
            Values.fail();
        }
        return text.substring(start, end);
    }

    @Fallible
    static list sliceList(list elements, int from, int to, boolean toEnd) {
        int start = start(from, elements.size());
        int end = end(from, to, toEnd, elements.size());
        if (!isRange(start, end, elements.size())) {
            Values.fail();
        }
        return elements.copy(start, end);
    }

    static int start(int from, int length) {
        return from < 0 ? from + length : from;
    }

    static int end(int from, int to, boolean toEnd, int length) {
        return toEnd || to == 0 && from != 0 ? length : start(to, length);
    }

    static boolean isRange(int start, int end, int length) {
        return 0 <= start && start <= end && end <= length;
    }

    static int subscript(dynamic key) {
        return Values.isInt(key) ? Values.intOf(key) : clamp(Numbers.toLong(key));
    }

    /** A wide subscript, as an {@code int} that is out of range if that is. */
    static int clamp(long subscript) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, subscript));
    }
}
