package java.util;

/** A class that lays itself out for {@code %s}. */
public interface Formattable {
    void formatTo(Formatter formatter, int flags, int width, int precision);
}
