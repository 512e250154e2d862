package java.time.temporal;

/** A date or time that can be moved and changed. */
public interface Temporal extends TemporalAccessor {
    boolean isSupported(TemporalUnit unit);

    Temporal with(TemporalField field, long value);

    Temporal plus(long amount, TemporalUnit unit);

    long until(Temporal end, TemporalUnit unit);

    default Temporal with(TemporalAdjuster adjuster) {
        return adjuster.adjustInto(this);
    }

    default Temporal plus(TemporalAmount amount) {
        return amount.addTo(this);
    }

    default Temporal minus(TemporalAmount amount) {
        return amount.subtractFrom(this);
    }

    default Temporal minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }
}
