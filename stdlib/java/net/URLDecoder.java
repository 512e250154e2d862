package java.net;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;

/** Decodes text as HTML forms send it. */
public class URLDecoder {
    private URLDecoder() {}

    @Deprecated
    public static String decode(String text) {
        return decode(text, Charset.defaultCharset());
    }

    public static String decode(String text, String charset) throws UnsupportedEncodingException {
        return decode(text, Charset.forEncodingName(charset));
    }

    public static String decode(String text, Charset charset) {
        Objects.requireNonNull(charset, "Charset");
        StringBuilder plain = new StringBuilder();
        byte[] bytes = new byte[text.length() / 3];
        for (int at = 0; at < text.length();) {
            int count = 0;
            for (; text.startsWith("%", at); at += 3) {
                if (at + 2 >= text.length()) {
                    throw new IllegalArgumentException("URLDecoder: Incomplete trailing escape (%) pattern");
                }
                bytes[count++] = valueOf(text.substring(at + 1, at + 3));
            }
            if (count > 0) {
                plain.append(new String(bytes, 0, count, charset));
            } else {
                plain.append(text.charAt(at) == '+' ? ' ' : text.charAt(at));
                at++;
            }
        }
        return plain.toString();
    }

    private static byte valueOf(String digits) {
        String fault = "URLDecoder: Illegal hex characters in escape (%) pattern - ";
        int value;
        try {
            value = Integer.parseInt(digits, 16);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(fault + e.getMessage());
        }
        if (value < 0) {
            throw new IllegalArgumentException(fault + "negative value");
        }
        return (byte) value;
    }
}
