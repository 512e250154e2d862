package mvm.time;

/** Formats a Date or a Calendar for {@code %t}. They install it, so a program that has neither never loads them. */
public abstract class ClassicTimes {
    public static ClassicTimes installed;
    /** Whether the program has set the default zone, so that a {@code long} needs a calendar too. */
    public static boolean hasChosenZone;

    /** In ASCII digits, or null for a value of another class. The locale is a key of the tables. */
    public abstract String format(Object value, char letter, String locale);
}
