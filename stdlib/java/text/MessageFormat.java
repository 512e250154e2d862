package java.text;

import java.util.Date;
import java.util.Locale;

/** Fills a pattern such as <code>{0} has {1,number,integer} parts</code> with arguments. */
public class MessageFormat extends Format {
    private String pattern;
    private final Locale locale;

    public MessageFormat(String pattern) {
        this(pattern, Locale.getDefault());
    }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        applyPattern(pattern);
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).format((Object) arguments);
    }

    public void applyPattern(String pattern) {
        this.pattern = pattern;
        // Formatting nothing finds the faults of the pattern.
        format((Object) null);
    }

    public String toPattern() {
        return pattern;
    }

    @Override
    public String format(Object arguments) {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (pattern.startsWith("''", i)) {
                text.append(pattern.charAt(i++));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (c == '{' && !quoted) {
                int close = closingBrace(i);
                text.append(fill(pattern.substring(i + 1, close).split(",", 3), (Object[]) arguments));
                i = close;
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    private int closingBrace(int open) {
        int depth = 0;
        boolean quoted = false;
        for (int i = open; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            quoted ^= c == '\'';
            depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw new IllegalArgumentException("Unmatched braces in the pattern.");
    }

    /** An element is an index, and perhaps a type and a style. */
    private String fill(String[] element, Object[] arguments) {
        int index;
        try {
            index = Integer.parseUnsignedInt(element[0]);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("can't parse argument number: " + element[0], e);
        }
        String type = element.length > 1 ? element[1].trim().toLowerCase() : "";
        String style = element.length > 2 ? element[2] : "";
        if (!type.isEmpty() && !" number choice date time ".contains(" " + type + " ")) {
            throw new IllegalArgumentException("unknown format type: " + type);
        }
        if (arguments == null || index >= arguments.length) {
            return "{" + index + "}";
        }
        Object value = arguments[index];
        if (value != null && (type.equals("date") || type.equals("time") || value instanceof Date)) {
            return dateFormat(type, style).format(value);
        }
        if (value == null || type.isEmpty() && !(value instanceof Number)) {
            return String.valueOf(value);
        }
        if (type.equals("choice")) {
            String chosen = choose(style, ((Number) value).doubleValue());
            return new MessageFormat(chosen, locale).format((Object) arguments);
        }
        return numberFormat(style).format(value);
    }

    private static DateFormat dateFormat(String type, String style) {
        int length = style.isBlank() ? DateFormat.DEFAULT : switch (style.trim().toLowerCase()) {
            case "full" -> DateFormat.FULL;
            case "long" -> DateFormat.LONG;
            case "medium" -> DateFormat.MEDIUM;
            case "short" -> DateFormat.SHORT;
            default -> -1;
        };
        if (length < 0) {
            return new SimpleDateFormat(style);
        }
        return type.isEmpty() ? DateFormat.getInstance()
                : type.equals("date") ? DateFormat.getDateInstance(length) : DateFormat.getTimeInstance(length);
    }

    private NumberFormat numberFormat(String style) {
        return switch (style.trim().toLowerCase()) {
            case "" -> NumberFormat.getInstance(locale);
            case "integer" -> NumberFormat.getIntegerInstance(locale);
            case "currency" -> NumberFormat.getCurrencyInstance(locale);
            case "percent" -> NumberFormat.getPercentInstance(locale);
            default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
        };
    }

    /** The last of choices such as {@code 0#none|1#one|1<many} whose limit the value reaches, or else the first. */
    private static String choose(String choices, double value) {
        String chosen = null;
        for (String choice : choices.split("\\|")) {
            String[] parts = choice.split("[#<≤]", 2);
            double limit = Double.parseDouble(parts[0].replace("∞", "Infinity"));
            if (chosen == null || (choice.charAt(parts[0].length()) == '<' ? value > limit : value >= limit)) {
                chosen = parts[1];
            }
        }
        return chosen;
    }
}
