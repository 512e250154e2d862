package mvm.time;

import static java.time.temporal.ChronoUnit.CENTURIES;
import static java.time.temporal.ChronoUnit.DECADES;
import static java.time.temporal.ChronoUnit.MILLENNIA;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.YEARS;
import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.time.temporal.ValueRange;
import mvm.Machine;
import mvm.Text;

/** What the classes of dates and times share. Each answers for its own fields and units, and passes the rest here. */
public final class Temporals {
    public static final long NANOS_PER_SECOND = 1_000_000_000;
    public static final long SECONDS_PER_DAY = 86_400;
    public static final long NANOS_PER_DAY = SECONDS_PER_DAY * NANOS_PER_SECOND;

    private Temporals() {}

    public static UnsupportedTemporalTypeException unsupported(TemporalField field) {
        return new UnsupportedTemporalTypeException("Unsupported field: " + field);
    }

    public static UnsupportedTemporalTypeException unsupported(TemporalUnit unit) {
        return new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
    }

    /** A field that is not a standard one, and so works out its own answers. */
    public static TemporalField custom(TemporalField field) {
        if (field instanceof ChronoField) {
            throw unsupported(field);
        }
        return requireNonNull(field, "field");
    }

    public static TemporalUnit custom(TemporalUnit unit) {
        if (unit instanceof ChronoUnit) {
            throw unsupported(unit);
        }
        return requireNonNull(unit, "unit");
    }

    public static boolean supportsCustom(TemporalAccessor temporal, TemporalField field) {
        return field != null && !(field instanceof ChronoField) && field.isSupportedBy(temporal);
    }

    public static boolean supportsCustom(Temporal temporal, TemporalUnit unit) {
        return unit != null && !(unit instanceof ChronoUnit) && unit.isSupportedBy(temporal);
    }

    /** Refuses the standard fields that are too wide for an {@code int}. */
    public static int narrow(TemporalAccessor temporal, TemporalField field) {
        if (field instanceof ChronoField && temporal.isSupported(field) && !field.range().isIntValue()) {
            throw new UnsupportedTemporalTypeException("Invalid field '" + field
                    + "' for get() method, use getLong() instead");
        }
        return field instanceof ChronoField ? (int) temporal.getLong(field) : checkedInt(temporal, field);
    }

    public static int checkedInt(TemporalAccessor temporal, TemporalField field) {
        ValueRange range = temporal.range(field);
        if (!range.isIntValue()) {
            throw new UnsupportedTemporalTypeException("Invalid field " + field
                    + " for get() method, use getLong() instead");
        }
        return range.checkValidIntValue(temporal.getLong(field), field);
    }

    public static DateTimeException cannotObtain(String type, TemporalAccessor source, DateTimeException cause) {
        return new DateTimeException("Unable to obtain " + type + " from TemporalAccessor: " + source + " of type "
                + source.getClass().getName(), cause);
    }

    /** The answer to a query that the source must have. */
    public static <R> R obtain(String type, TemporalAccessor temporal, TemporalQuery<R> query) {
        R answer = requireNonNull(temporal, "temporal").query(query);
        if (answer == null) {
            throw cannotObtain(type, temporal, null);
        }
        return answer;
    }

    /** Makes a value from the source, and names both if that fails. */
    public static <R> R convert(String type, TemporalAccessor temporal, TemporalQuery<R> conversion) {
        try {
            return conversion.queryFrom(requireNonNull(temporal, "temporal"));
        } catch (DateTimeException e) {
            throw cannotObtain(type, temporal, e);
        }
    }

    /** The answer of a value that has this chronology and precision, either of which may be null. */
    public static <R> R query(TemporalAccessor temporal, TemporalQuery<R> query, Chronology chronology,
            TemporalUnit precision) {
        if (query == TemporalQueries.chronology()) {
            return (R) chronology;
        }
        if (query == TemporalQueries.precision()) {
            return (R) precision;
        }
        return query == TemporalQueries.zoneId() ? null : query.queryFrom(temporal);
    }

    public static Temporal requireIso(Temporal temporal) {
        if (!Chronology.from(temporal).equals(IsoChronology.INSTANCE)) {
            throw new DateTimeException("Adjustment only supported on ISO date-time");
        }
        return temporal;
    }

    /** The source itself if its calendar is ISO, or else its date. */
    public static TemporalAccessor inIso(TemporalAccessor temporal) {
        return IsoChronology.INSTANCE.equals(Chronology.from(temporal)) ? temporal : LocalDate.from(temporal);
    }

    /** The length of a unit to which a time can be cut. */
    public static long truncationNanos(TemporalUnit unit) {
        Duration length = unit.getDuration();
        if (length.getSeconds() > SECONDS_PER_DAY) {
            throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
        }
        if (NANOS_PER_DAY % length.toNanos() != 0) {
            throw new UnsupportedTemporalTypeException("Unit must divide into a standard day without remainder");
        }
        return length.toNanos();
    }

    /** The whole units, of a day or less, in a span whose seconds and nanoseconds may differ in sign. */
    public static long countUnits(long seconds, long nanos, TemporalUnit unit) {
        long carry = seconds > 0 && nanos < 0 ? -1 : seconds < 0 && nanos > 0 ? 1 : 0;
        Duration length = unit.getDuration();
        if (length.getSeconds() > 0) {
            return (seconds + carry) / length.getSeconds();
        }
        long whole = Math.multiplyExact(seconds + carry, NANOS_PER_SECOND / length.getNano());
        return Math.addExact(whole, (nanos - carry * NANOS_PER_SECOND) / length.getNano());
    }

    /** The months in a unit from a month to a millennium, and 0 for any other. */
    public static int monthsIn(TemporalUnit unit) {
        return unit == MONTHS ? 1 : unit == YEARS ? 12 : unit == DECADES ? 120 : unit == CENTURIES ? 1200
                : unit == MILLENNIA ? 12_000 : 0;
    }

    public static boolean isBetween(TemporalUnit unit, ChronoUnit shortest, ChronoUnit longest) {
        return unit instanceof ChronoUnit known && known.compareTo(shortest) >= 0 && known.compareTo(longest) <= 0;
    }

    public static String digits(long value, int width) {
        return Text.padLeft(Machine.digits(value, 10), width, '0');
    }

    /** At least four digits, with a minus if needed. */
    public static String yearText(int year) {
        return year < 0 ? "-".concat(digits(-year, 4)) : digits(year, 4);
    }
}
