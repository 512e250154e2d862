package mvm.time;

import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;

/** A field that is worked out from the standard fields of a date. */
public abstract class DateField implements TemporalField {
    private final String name;
    private final TemporalUnit baseUnit;
    private final TemporalUnit rangeUnit;
    private final ValueRange range;

    DateField(String name, TemporalUnit baseUnit, TemporalUnit rangeUnit, ValueRange range) {
        this.name = name;
        this.baseUnit = baseUnit;
        this.rangeUnit = rangeUnit;
        this.range = range;
    }

    @Override
    public TemporalUnit getBaseUnit() {
        return baseUnit;
    }

    @Override
    public TemporalUnit getRangeUnit() {
        return rangeUnit;
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public boolean isDateBased() {
        return true;
    }

    @Override
    public boolean isTimeBased() {
        return false;
    }

    @Override
    public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
        requireSupport(temporal);
        return range;
    }

    @Override
    public <R extends Temporal> R adjustInto(R temporal, long value) {
        return (R) temporal.plus(range.checkValidValue(value, this) - getFrom(temporal), baseUnit);
    }

    void requireSupport(TemporalAccessor temporal) {
        if (!isSupportedBy(temporal)) {
            throw Temporals.unsupported(this);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
