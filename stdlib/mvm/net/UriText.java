package mvm.net;

import mvm.Text;

/** The characters that each part of a URI may have, and the escapes for all others. */
public final class UriText {
    // The punctuation that each part allows.
    static final String MARKS = "_-!.~'()*";
    static final String USER_INFO = MARKS + ";:&=+$,";
    static final String REGISTRY = USER_INFO + "@";
    static final String AUTHORITY = REGISTRY + "[]";
    static final String PATH = REGISTRY + "/";
    static final String ANY = PATH + "?[]";

    private static final String HEX_DIGITS = "0123456789ABCDEF";

    private UriText() {}

    static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** -1 if it is none. */
    static int hexDigit(char c) {
        return HEX_DIGITS.indexOf(c >= 'a' && c <= 'f' ? c - 32 : c);
    }

    static boolean isPlain(char c, String punctuation) {
        return isLetter(c) || isDigit(c) || punctuation.indexOf(c) >= 0;
    }

    /** Visible characters outside ASCII may stand wherever an escape may. */
    static boolean isOther(char c) {
        return c > 0xa0 && !Character.isSpaceChar(c);
    }

    static void escape(byte[] bytes, StringBuilder text) {
        for (byte value : bytes) {
            text.append('%').append(HEX_DIGITS.charAt(value >> 4 & 15)).append(HEX_DIGITS.charAt(value & 15));
        }
    }

    static String quote(String plain, String punctuation, boolean keepsOthers) {
        StringBuilder text = new StringBuilder();
        for (int i = 0, end; i < plain.length(); i = end) {
            char c = plain.charAt(i);
            end = i + Character.charCount(plain.codePointAt(i));
            if (isPlain(c, punctuation) || keepsOthers && isOther(c)) {
                text.append(plain, i, end);
            } else {
                escape(plain.substring(i, end).getBytes(), text);
            }
        }
        return text.toString();
    }

    public static String quoteAsAscii(String path) {
        return quote(path, PATH, false);
    }

    /** Within brackets, as around an IPv6 address, a percent sign may stand for itself. */
    static String unquote(String text, boolean exceptInBrackets) {
        if (text == null || text.indexOf('%') < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        byte[] bytes = new byte[text.length() / 3];
        boolean inBrackets = false;
        for (int i = 0; i < text.length();) {
            int count = 0;
            for (; !inBrackets && isEscapeAt(text, i); i += 3) {
                bytes[count++] = (byte) (16 * hexDigit(text.charAt(i + 1)) + hexDigit(text.charAt(i + 2)));
            }
            plain.append(new String(bytes, 0, count));
            if (count == 0) {
                char c = text.charAt(i++);
                inBrackets = exceptInBrackets && (c == '[' || inBrackets && c != ']');
                plain.append(c);
            }
        }
        return plain.toString();
    }

    static boolean isEscapeAt(String text, int at) {
        return at + 2 < text.length() && text.charAt(at) == '%' && hexDigit(text.charAt(at + 1)) >= 0
                && hexDigit(text.charAt(at + 2)) >= 0;
    }

    /** With the digits of its escapes in upper case, for comparing. */
    static String canonical(String text) {
        if (text == null || text.indexOf('%') < 0) {
            return text;
        }
        char[] chars = text.toCharArray();
        for (int i = 1; i < chars.length; i++) {
            boolean isInEscape = chars[i - 1] == '%' || i > 1 && chars[i - 2] == '%';
            chars[i] -= isInEscape && chars[i] >= 'a' && chars[i] <= 'z' ? 32 : 0;
        }
        return new String(chars);
    }

    /** Without empty segments and {@code .}, and without each {@code ..} that can cancel the segment before it. */
    static String normalPath(String path) {
        String[] segments = Text.split(path, '/');
        int kept = 0;
        boolean endsInSlash = false;
        for (String segment : segments) {
            boolean cancels = segment.equals("..") && kept > 0 && !segments[kept - 1].equals("..");
            endsInSlash = cancels || segment.isEmpty() || segment.equals(".");
            if (cancels) {
                kept--;
            } else if (!endsInSlash) {
                segments[kept++] = segment;
            }
        }
        // A colon in the first segment would make that look like a scheme.
        String start = path.startsWith("/") ? "/" : kept > 0 && segments[0].contains(":") ? "./" : "";
        return start + Text.join(segments, kept, "/") + (endsInSlash && kept > 0 ? "/" : "");
    }
}
