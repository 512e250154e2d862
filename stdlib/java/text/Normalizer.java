package java.text;

/** Puts text into one of Unicode's normal forms. */
public final class Normalizer {
    /** Decomposed or composed, by canonical equivalence or by compatibility too. */
    public enum Form {
        NFD,
        NFC,
        NFKD,
        NFKC
    }

    private Normalizer() {}

    public static String normalize(CharSequence text, Form form) {
        return normalize(text.toString(), form.ordinal());
    }

    public static boolean isNormalized(CharSequence text, Form form) {
        return normalize(text, form).contentEquals(text);
    }

    @Native("text.normalize")
    private static native String normalize(String text, int form);
}
