package java.time.format;

/** How fully a date is written. */
public enum FormatStyle {
    FULL("EEEE, MMMM d, y"), LONG("MMMM d, y"), MEDIUM("MMM d, y"), SHORT("M/d/yy");

    final String datePattern;

    FormatStyle(String datePattern) {
        this.datePattern = datePattern;
    }
}
