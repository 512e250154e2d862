package java.lang;

import java.util.ArrayList;

/** The methods of {@link String} that deal with lines, indentation and escapes. */
final class TextBlocks {
    private TextBlocks() {}

    static ArrayList<String> lines(String text) {
        ArrayList<String> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            lines.add(text.substring(start, end));
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        return lines;
    }

    static String indent(String text, int count) {
        StringBuilder result = new StringBuilder();
        for (String line : lines(text)) {
            if (count >= 0) {
                result.append(" ".repeat(count)).append(line);
            } else {
                result.append(line.substring((int) Math.min(-(long) count, indentation(line))));
            }
            result.append('\n');
        }
        return result.toString();
    }

    static String stripIndent(String text) {
        ArrayList<String> lines = lines(text);
        if (text.isEmpty() || text.endsWith("\n") || text.endsWith("\r")) {
            lines.add("");
        }
        int common = indentation(lines.get(lines.size() - 1));
        for (String line : lines) {
            if (!line.isBlank()) {
                common = Math.min(common, indentation(line));
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            lines.set(i, line.isBlank() ? "" : line.substring(common).stripTrailing());
        }
        return String.join("\n", lines);
    }

    private static int indentation(String line) {
        return line.length() - line.stripLeading().length();
    }

    static String translateEscapes(String text) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c != '\\') {
                result.append(c);
                continue;
            }
            c = at < text.length() ? text.charAt(at++) : 0;
            int named = "btnfrs\"'\\".indexOf(c);
            if (named >= 0) {
                result.append("\b\t\n\f\r \"'\\".charAt(named));
            } else if (isOctal(c)) {
                int end = Math.min(text.length(), at + (c <= '3' ? 2 : 1));
                int value = c - '0';
                while (at < end && isOctal(text.charAt(at))) {
                    value = 8 * value + text.charAt(at++) - '0';
                }
                result.append((char) value);
            } else if (c == '\r' && text.startsWith("\n", at)) {
                at++;
            } else if (c != '\n' && c != '\r') {
                throw new IllegalArgumentException("Invalid escape sequence: \\" + c);
            }
        }
        return result.toString();
    }

    private static boolean isOctal(char c) {
        return c >= '0' && c <= '7';
    }
}
