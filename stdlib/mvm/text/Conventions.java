package mvm.text;

import java.util.Locale;

/** What {@link java.util.Formatter} needs of a locale. The default one is made without reading any table. */
public final class Conventions {
    public static final Conventions US = new Conventions();
    public static Conventions current = US;

    /** Null in {@link #US}. */
    public Locale locale;
    public String tableKey = "en--US-";
    public char zero = '0';
    public char decimal = '.';
    /** 0 for no groups. */
    public char grouping = ',';
    /** Whether the capital of "i" has a dot. */
    public boolean dottedCapitals;
}
