package java.time.temporal;

import mvm.time.Temporals;

/** Something whose fields of date and time can be read. */
public interface TemporalAccessor {
    default boolean isSupported(TemporalField field) {
        try {
            getLong(field);
            return true;
        } catch (UnsupportedTemporalTypeException e) {
            return false;
        }
    }

    long getLong(TemporalField field);

    default ValueRange range(TemporalField field) {
        return field instanceof ChronoField && isSupported(field) ? field.range()
                : Temporals.custom(field).rangeRefinedBy(this);
    }

    default int get(TemporalField field) {
        return Temporals.checkedInt(this, field);
    }

    default <R> R query(TemporalQuery<R> query) {
        return Temporals.query(this, query, null, null);
    }
}
