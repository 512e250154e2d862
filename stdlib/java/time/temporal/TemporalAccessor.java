package java.time.temporal;

/** Something whose fields of date or time can be read. */
public interface TemporalAccessor {
    long getLong(TemporalField field);

    default int get(TemporalField field) {
        return Math.toIntExact(getLong(field));
    }
}
