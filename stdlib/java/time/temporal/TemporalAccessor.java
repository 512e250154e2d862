package java.time.temporal;

/** Something whose fields of date or time can be read. */
public interface TemporalAccessor {
    long getLong(TemporalField field);

    default int get(TemporalField field) {
        return Math.toIntExact(getLong(field));
    }

    default ValueRange range(TemporalField field) {
        return field.rangeRefinedBy(this);
    }

    default boolean isSupported(TemporalField field) {
        try {
            getLong(field);
            return true;
        } catch (UnsupportedTemporalTypeException e) {
            return false;
        }
    }
}
