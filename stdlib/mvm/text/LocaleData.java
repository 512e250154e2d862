package mvm.text;

import java.util.Locale;

/** The locale tables. {@code scripts/LocaleTables.java} shows what each key holds. */
public final class LocaleData {
    // Positions in the marks of numbers.
    public static final int ZERO = 0;
    public static final int DECIMAL = 1;
    public static final int GROUPING = 2;
    public static final int MONEY_DECIMAL = 3;
    public static final int MONEY_GROUPING = 4;
    public static final int MINUS = 5;
    public static final int PERCENT = 6;
    public static final int PER_MILLE = 7;
    public static final int PATTERN_SEPARATOR = 8;

    private static final char ITEM_SEPARATOR = '\u001f';
    /** Each numbering system, followed by its zero. */
    private static final String ZEROS =
            " latn0 arab\u0660 arabext\u06f0 deva\u0966 beng\u09e6 guru\u0a66 gujr\u0ae6 tamldec\u0be6"
            + " thai\u0e50 laoo\u0ed0 tibt\u0f20 mymr\u1040 khmr\u17e0 fullwide\uff10 ";

    private LocaleData() {}

    /** Null if there is no such entry. The locale is as {@code Locale.tableKey} gives it, or empty for the root. */
    @Native("locale.value")
    public static native String find(String locale, String key);

    public static String text(Locale locale, String key) {
        return find(locale.tableKey(), key);
    }

    public static String[] list(Locale locale, String key) {
        return split(text(locale, key));
    }

    public static String[] rootList(String key) {
        return split(find("", key));
    }

    public static String[] split(String value) {
        if (value == null) {
            return null;
        }
        int count = 1;
        for (int at = value.indexOf(ITEM_SEPARATOR); at >= 0; at = value.indexOf(ITEM_SEPARATOR, at + 1)) {
            count++;
        }
        String[] items = new String[count];
        for (int i = 0, start = 0; i < count; start += items[i++].length() + 1) {
            items[i] = value.substring(start, i == count - 1 ? value.length() : value.indexOf(ITEM_SEPARATOR, start));
        }
        return items;
    }

    public static String marks(Locale locale) {
        String marks = text(locale, "numbers/marks");
        String system = locale.keyword("nu");
        int at = system == null ? -1 : ZEROS.indexOf(" " + system) + system.length() + 1;
        if (system == null || at <= system.length() || !ZEROS.startsWith(" ", at + 1)
                || ZEROS.charAt(at) == marks.charAt(ZERO)) {
            return marks;
        }
        // Arabic digits come with their own separators.
        String source = system.startsWith("arab") ? find("ar", "numbers/marks") : marks.charAt(DECIMAL) == '\u066b'
                ? find("", "numbers/marks") : marks;
        return ZEROS.charAt(at) + source.substring(1);
    }

    /** The first day of the week, with Monday as 1, and the days that a first week needs. */
    public static int[] weekRule(Locale locale) {
        String[] rule = rootList("world/week.".concat(locale.region()));
        rule = rule == null ? rootList("world/week.001") : rule;
        String first = locale.keyword("fw");
        int chosen = first == null ? -1 : " mon tue wed thu fri sat sun ".indexOf(" " + first + " ");
        return new int[] {chosen < 0 ? rule[0].charAt(0) - '0' : chosen / 4 + 1, rule[1].charAt(0) - '0'};
    }
}
