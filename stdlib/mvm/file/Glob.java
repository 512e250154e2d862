package mvm.file;

import java.util.regex.PatternSyntaxException;

/** Translates a pattern for file names into a regular expression. */
final class Glob {
    private final String text;
    private final StringBuilder regex = new StringBuilder();
    private int at;

    Glob(String text) {
        this.text = text;
    }

    private PatternSyntaxException error(String description) {
        return new PatternSyntaxException(description, text, at - 1);
    }

    private boolean skip(char c) {
        boolean isThere = at < text.length() && text.charAt(at) == c;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private void literal(char c) {
        regex.append(c > ' ' && c < 0x7f && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
    }

    String toRegex() {
        boolean inGroup = false;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '\\') {
                if (at == text.length()) {
                    throw error("No character to escape");
                }
                literal(text.charAt(at++));
            } else if (c == '*' || c == '?') {
                regex.append(c == '?' ? "[^/]" : skip('*') ? ".*" : "[^/]*");
            } else if (c == '[') {
                bracket();
            } else if (c == '{' || c == '}' && inGroup) {
                if (c == '{' && inGroup) {
                    throw error("Cannot nest groups");
                }
                inGroup = !inGroup;
                regex.append(inGroup ? "(?:" : ")");
            } else if (c == ',' && inGroup) {
                regex.append('|');
            } else {
                literal(c);
            }
        }
        if (inGroup) {
            throw error("Missing '}");
        }
        return regex.toString();
    }

    private void bracket() {
        regex.append(skip('!') ? "(?!/)[^" : "(?!/)[");
        if (skip('-')) {
            literal('-');
        }
        // The character that a range could start from.
        int previous = -1;
        while (!skip(']')) {
            if (at == text.length()) {
                throw error("Missing ']");
            }
            char c = text.charAt(at++);
            if (c == '/') {
                throw error("Explicit 'name separator' in class");
            }
            if (c == '-' && previous < 0) {
                throw error("Invalid range");
            }
            if (c == '-' && at < text.length() && text.charAt(at) != ']') {
                if (text.charAt(at) < previous) {
                    throw new PatternSyntaxException("Invalid range", text, at - 2);
                }
                regex.append('-');
                literal(text.charAt(at++));
                previous = -1;
            } else {
                literal(c);
                previous = c;
            }
        }
        regex.append(']');
    }
}
