package java.time.format;

/** How much a locale's own layout says. */
public enum FormatStyle { FULL, LONG, MEDIUM, SHORT }
