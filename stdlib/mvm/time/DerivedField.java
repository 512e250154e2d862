package mvm.time;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.function.ToLongFunction;

/** A field that is worked out from the date, such as the number of its week. */
public final class DerivedField implements TemporalField {
    private final String name;
    private final ChronoUnit unit;
    private final ValueRange range;
    private final ToLongFunction<LocalDate> value;
    /** Null if the range is the same for every date. */
    private final ToLongFunction<LocalDate> maximum;

    public DerivedField(String name, ChronoUnit unit, ValueRange range, ToLongFunction<LocalDate> value,
            ToLongFunction<LocalDate> maximum) {
        this.name = name;
        this.unit = unit;
        this.range = range;
        this.value = value;
        this.maximum = maximum;
    }

    @Override
    public long getFrom(TemporalAccessor temporal) {
        return value.applyAsLong(LocalDate.from(temporal));
    }

    @Override
    public TemporalUnit getBaseUnit() {
        return unit;
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
        if (maximum == null) {
            return range;
        }
        return ValueRange.of(range.getMinimum(), maximum.applyAsLong(LocalDate.from(temporal)));
    }

    @Override
    public boolean isTimeBased() {
        return false;
    }

    @Override
    public String toString() {
        return name;
    }
}
