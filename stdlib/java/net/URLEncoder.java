package java.net;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;
import mvm.net.UriText;

/** Encodes text as HTML forms send it. */
public class URLEncoder {
    private static final String PLAIN = "-_.* ";

    private URLEncoder() {}

    @Deprecated
    public static String encode(String text) {
        return encode(text, Charset.defaultCharset());
    }

    public static String encode(String text, String charset) throws UnsupportedEncodingException {
        return encode(text, Charset.forEncodingName(charset));
    }

    public static String encode(String text, Charset charset) {
        Objects.requireNonNull(charset, "charset");
        StringBuilder encoded = new StringBuilder();
        for (int at = 0; at < text.length();) {
            int start = at;
            while (at < text.length() && !UriText.isPlain(text.charAt(at), PLAIN)) {
                at++;
            }
            if (at > start) {
                UriText.escape(text.substring(start, at).getBytes(charset), encoded);
            } else {
                encoded.append(text.charAt(at++));
            }
        }
        return encoded.toString().replace(' ', '+');
    }
}
