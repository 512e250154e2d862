package java.time.format;

/** Whether a day past the end of its month is refused, or read as the last. */
public enum ResolverStyle {
    STRICT, SMART
}
