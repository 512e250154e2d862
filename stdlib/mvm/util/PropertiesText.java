package mvm.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Date;
import java.util.Map;
import java.util.Properties;
import mvm.Text;

/** The format of {@code .properties} files. */
public final class PropertiesText {
    private static final String BLANKS = " \t\f";
    private static final String CONTROLS = "\t\n\r\f";
    private static final String CONTROL_LETTERS = "tnrf";

    private PropertiesText() {}

    public static void read(Reader in, Properties target) throws IOException {
        BufferedReader lines = new BufferedReader(in);
        StringBuilder whole = new StringBuilder();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            line = line.substring(skipBlanks(line, 0));
            if (whole.length() == 0 && (line.isEmpty() || line.startsWith("#") || line.startsWith("!"))) {
                continue;
            }
            int end = line.length();
            while (end > 0 && line.charAt(end - 1) == '\\') {
                end--;
            }
            int continues = (line.length() - end) % 2;
            whole.append(line, 0, line.length() - continues);
            if (continues == 0) {
                define(whole.toString(), target);
                whole.setLength(0);
            }
        }
        if (whole.length() > 0) {
            define(whole.toString(), target);
        }
    }

    private static int skipBlanks(String line, int at) {
        while (at < line.length() && BLANKS.indexOf(line.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private static void define(String line, Properties target) {
        int end = 0;
        while (end < line.length() && "=: \t\f".indexOf(line.charAt(end)) < 0) {
            end += line.charAt(end) == '\\' ? 2 : 1;
        }
        int start = skipBlanks(line, end);
        if (line.startsWith("=", start) || line.startsWith(":", start)) {
            start = skipBlanks(line, start + 1);
        }
        target.put(unescape(line.substring(0, end)), unescape(line.substring(start)));
    }

    private static String unescape(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && text.charAt(++i) == 'u') {
                c = 0;
                for (int digits = 0; digits < 4; digits++) {
                    int digit = ++i < text.length() && text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), 16) : -1;
                    if (digit < 0) {
                        throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
                    }
                    c = (char) (16 * c + digit);
                }
            } else if (c == '\\') {
                int control = CONTROL_LETTERS.indexOf(text.charAt(i));
                c = control < 0 ? text.charAt(i) : CONTROLS.charAt(control);
            }
            plain.append(c);
        }
        return plain.toString();
    }

    public static String write(Properties source, String comment, boolean asAscii) {
        StringBuilder text = new StringBuilder();
        String[] remarks = comment == null ? new String[0]
                : Text.split(comment.replace("\r\n", "\n").replace('\r', '\n'), '\n');
        for (int i = 0; i < remarks.length; i++) {
            text.append(i > 0 && (remarks[i].startsWith("#") || remarks[i].startsWith("!")) ? "" : "#");
            for (char c : remarks[i].toCharArray()) {
                text.append(c > 0xff ? numbered(c) : String.valueOf(c));
            }
            text.append('\n');
        }
        text.append('#').append(new Date()).append('\n');
        for (Map.Entry<Object, Object> entry : source.entrySet()) {
            escape((String) entry.getKey(), true, asAscii, text).append('=');
            escape((String) entry.getValue(), false, asAscii, text).append('\n');
        }
        return text.toString();
    }

    private static String numbered(char c) {
        return "\\u" + Text.padLeft(Integer.toHexString(c).toUpperCase(), 4, '0');
    }

    private static StringBuilder escape(String plain, boolean isKey, boolean asAscii, StringBuilder text) {
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            int control = CONTROLS.indexOf(c);
            if (control >= 0 || "\\=:#!".indexOf(c) >= 0 || c == ' ' && (isKey || i == 0)) {
                text.append('\\').append(control >= 0 ? CONTROL_LETTERS.charAt(control) : c);
            } else if (asAscii && (c < ' ' || c > '~')) {
                text.append(numbered(c));
            } else {
                text.append(c);
            }
        }
        return text;
    }
}
