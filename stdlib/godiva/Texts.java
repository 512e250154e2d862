package godiva;

/** Helps to compare and match text. A character is a code point, so it may take two positions. */
final class Texts {
    private Texts() {}

    /** {@code ==} with a {@code string} on either side. */
    static boolean areEqual(Object a, Object b) {
        return a instanceof String text && text.equals(b);
    }

    static int codePointAt(String text, int at) {
        char unit = text.charAt(at);
        if (unit >> 10 == 0xD800 >> 10 && at + 1 < text.length() && text.charAt(at + 1) >> 10 == 0xDC00 >> 10) {
            return 0x10000 + ((unit & 0x3FF) << 10 | text.charAt(at + 1) & 0x3FF);
        }
        return unit;
    }

    static int after(String text, int at) {
        return codePointAt(text, at) > 0xFFFF ? at + 2 : at + 1;
    }

    static int before(String text, int at) {
        return at >= 2 && codePointAt(text, at - 2) > 0xFFFF ? at - 2 : at - 1;
    }

    static boolean isLineStart(String text, int at) {
        return at == 0 || isBreak(text.charAt(at - 1)) && !splitsBreak(text, at);
    }

    static boolean isLineEnd(String text, int at) {
        return at == text.length() || isBreak(text.charAt(at)) && !splitsBreak(text, at);
    }

    private static boolean isBreak(char unit) {
        return unit == '\n' || unit == '\r';
    }

    private static boolean splitsBreak(String text, int at) {
        return at > 0 && at < text.length() && text.charAt(at - 1) == '\r' && text.charAt(at) == '\n';
    }
}
