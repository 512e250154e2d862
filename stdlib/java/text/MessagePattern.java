package java.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A message taken apart: the arguments in braces, and the texts around them. */
final class MessagePattern {
    private static final List<String> DATE_STYLES = List.of("full", "long", "medium", "short");
    private static final List<String> NUMBER_STYLES = List.of("", "currency", "percent", "integer");
    private static final int MAX_INDEX = 10_000;

    /** One more than there are arguments. */
    final List<String> texts = new ArrayList<>();
    final List<Integer> indices = new ArrayList<>();
    final List<Format> formats = new ArrayList<>();

    MessagePattern(String pattern, Locale locale) {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (pattern.startsWith("''", at)) {
                text.append(pattern.charAt(at++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (c == '{' && !quoted) {
                texts.add(text.toString());
                text.setLength(0);
                at = readArgument(pattern, at + 1, locale);
            } else {
                text.append(c);
            }
        }
        if (texts.size() == indices.size()) {
            texts.add(text.toString());
        }
    }

    /** Gives the index of the closing brace. */
    private int readArgument(String pattern, int start, Locale locale) {
        int depth = 0;
        boolean quoted = false;
        String[] parts = {"", "", ""};
        int part = 0;
        for (int at = start; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            quoted ^= c == '\'';
            if (!quoted && (c == ',' && part < 2 || c == '}' && depth == 0)) {
                parts[part++] = pattern.substring(start, at);
                start = at + 1;
                if (c == '}') {
                    indices.add(index(parts[0]));
                    formats.add(format(parts[1], parts[2], locale));
                    return at;
                }
            }
            depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
        }
        if (depth == 0) {
            throw new IllegalArgumentException("Unmatched braces in the pattern.");
        }
        return pattern.length();
    }

    private static int index(String text) {
        int index;
        try {
            index = Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("can't parse argument number: " + text, e);
        }
        if (index < 0) {
            throw new IllegalArgumentException("negative argument number: " + index);
        }
        if (index >= MAX_INDEX) {
            throw new IllegalArgumentException(index + " exceeds the ArgumentIndex implementation limit");
        }
        return index;
    }

    private static Format format(String type, String style, Locale locale) {
        String keyword = style.trim().lowerCase();
        int dateStyle = keyword.isEmpty() ? DateFormat.DEFAULT : DATE_STYLES.indexOf(keyword);
        return switch (type.trim().lowerCase()) {
            case "" -> null;
            case "number" -> NUMBER_STYLES.contains(keyword) ? numberFormat(keyword, locale)
                    : new DecimalFormat(style, new DecimalFormatSymbols(locale));
            case "date" -> dateStyle < 0 ? new SimpleDateFormat(style, locale)
                    : DateFormat.getDateInstance(dateStyle, locale);
            case "time" -> dateStyle < 0 ? new SimpleDateFormat(style, locale)
                    : DateFormat.getTimeInstance(dateStyle, locale);
            case "choice" -> choice(style);
            default -> throw new IllegalArgumentException("unknown format type: " + type.stripLeading());
        };
    }

    private static Format numberFormat(String style, Locale locale) {
        return switch (style) {
            case "currency" -> NumberFormat.getCurrencyInstance(locale);
            case "percent" -> NumberFormat.getPercentInstance(locale);
            case "integer" -> NumberFormat.getIntegerInstance(locale);
            default -> NumberFormat.getInstance(locale);
        };
    }

    private static Format choice(String style) {
        try {
            return new ChoiceFormat(style);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Choice Pattern incorrect: " + style, e);
        }
    }

    /** What follows the index in the braces. */
    static String describe(Format format, Locale locale) {
        for (String style : NUMBER_STYLES) {
            if (format instanceof NumberFormat && format.equals(numberFormat(style, locale))) {
                return style.isEmpty() ? ",number" : ",number," + style;
            }
        }
        for (String style : List.of("", "short", "long", "full")) {
            for (String type : List.of("date", "time")) {
                if (format instanceof DateFormat && format.equals(format(type, style, locale))) {
                    return style.isEmpty() ? "," + type : "," + type + "," + style;
                }
            }
        }
        return format instanceof DecimalFormat number ? ",number," + number.toPattern()
                : format instanceof ChoiceFormat choice ? ",choice," + choice.toPattern()
                : format instanceof SimpleDateFormat date ? ",date," + date.toPattern() : "";
    }

    static String quote(String text) {
        StringBuilder result = new StringBuilder();
        boolean quoted = false;
        for (char c : text.toCharArray()) {
            boolean isBrace = c == '{';
            if (c != '\'' && quoted != isBrace) {
                result.append('\'');
                quoted = isBrace;
            }
            result.append(c == '\'' ? "''" : String.valueOf(c));
        }
        return quoted ? result + "'" : result.toString();
    }
}
