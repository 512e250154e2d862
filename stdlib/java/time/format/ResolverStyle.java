package java.time.format;

/** What becomes of a parsed value outside its range: it is refused, cut to fit, or carried over. */
public enum ResolverStyle { STRICT, SMART, LENIENT }
