package mvm;

import java.util.Locale;

/** The marks that a locale puts between the digits of a number. */
public final class Separators {
    private static final String GROUPING_WITH_POINTS = "da de el es id it nl pt ro tr vi";
    private static final String GROUPING_WITH_SPACES = "bg cs fi hu nb no pl ru sk sv uk";

    private Separators() {}

    public static char decimal(Locale locale) {
        return grouping(locale) == ',' ? '.' : ',';
    }

    public static char grouping(Locale locale) {
        String language = locale == null ? "" : locale.getLanguage();
        if (language.length() != 2 || language.equals("en")) {
            return ',';
        }
        if (language.equals("fr")) {
            return '\u202f';
        }
        return GROUPING_WITH_POINTS.contains(language) ? '.' : GROUPING_WITH_SPACES.contains(language) ? '\u00a0' : ',';
    }

    /** The first {@code count} characters of {@code digits} in groups of {@code size}, and then the rest. */
    public static String group(String digits, int count, int size, char separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            if (i > 0 && i < count && (count - i) % size == 0) {
                text.append(separator);
            }
            text.append(digits.charAt(i));
        }
        return text.toString();
    }
}
