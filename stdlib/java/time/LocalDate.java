package java.time;

import static java.time.temporal.ChronoField.ALIGNED_WEEK_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.ERAS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.IsoChronology;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.time.zone.ZoneOffsetTransition;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mvm.time.CivilDays;
import mvm.time.Temporals;

/** A day of the ISO calendar. */
public final class LocalDate implements Temporal, TemporalAdjuster, ChronoLocalDate, Serializable {
    public static final LocalDate MIN = new LocalDate(-999_999_999, 1, 1);
    public static final LocalDate MAX = new LocalDate(999_999_999, 12, 31);
    public static final LocalDate EPOCH = new LocalDate(1970, 1, 1);

    private final int year;
    private final int month;
    private final int day;

    private LocalDate(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    public static LocalDate now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalDate now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDate now(Clock clock) {
        return LocalDateTime.now(clock).toLocalDate();
    }

    public static LocalDate of(int year, Month month, int day) {
        return of(YEAR.checkValidIntValue(year), requireNonNull(month, "month").getValue(), day);
    }

    public static LocalDate of(int year, int month, int day) {
        YEAR.checkValidValue(year);
        MONTH_OF_YEAR.checkValidValue(month);
        DAY_OF_MONTH.checkValidValue(day);
        if (day > CivilDays.monthLength(month, CivilDays.isLeap(year))) {
            throw new DateTimeException(day == 29 ? "Invalid date 'February 29' as '" + year + "' is not a leap year"
                    : "Invalid date '" + Month.of(month) + " " + day + "'");
        }
        return new LocalDate(year, month, day);
    }

    public static LocalDate ofYearDay(int year, int day) {
        YEAR.checkValidValue(year);
        if (DAY_OF_YEAR.checkValidValue(day) == 366 && !CivilDays.isLeap(year)) {
            throw new DateTimeException("Invalid date 'DayOfYear 366' as '" + year + "' is not a leap year");
        }
        return ofEpochDay(CivilDays.gregorianDay(year, 1, day));
    }

    public static LocalDate ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalDate();
    }

    public static LocalDate ofEpochDay(long epochDay) {
        CivilDays date = CivilDays.gregorian(EPOCH_DAY.checkValidValue(epochDay));
        return new LocalDate((int) date.year, date.month, date.day);
    }

    /** A day past the end of the month stands for the last one. */
    private static LocalDate nearest(long year, int month, int day) {
        return new LocalDate(YEAR.checkValidIntValue(year), month,
                Math.min(day, CivilDays.monthLength(month, CivilDays.isLeap(year))));
    }

    public static LocalDate from(TemporalAccessor temporal) {
        return Temporals.obtain("LocalDate", temporal, TemporalQueries.localDate());
    }

    public static LocalDate parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    public static LocalDate parse(CharSequence text, DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").parse(text, LocalDate::from);
    }

    public String format(DateTimeFormatter formatter) {
        return requireNonNull(formatter, "formatter").format(this);
    }

    @Override
    public ValueRange range(TemporalField field) {
        if (field == DAY_OF_MONTH || field == DAY_OF_YEAR) {
            return ValueRange.of(1, field == DAY_OF_MONTH ? lengthOfMonth() : lengthOfYear());
        }
        if (field == ALIGNED_WEEK_OF_MONTH) {
            return ValueRange.of(1, (lengthOfMonth() + 6) / 7);
        }
        return field == YEAR_OF_ERA ? ValueRange.of(1, year > 0 ? MAX.year : MAX.year + 1)
                : ChronoLocalDate.super.range(field);
    }

    @Override
    public int get(TemporalField field) {
        return Temporals.narrow(this, field);
    }

    @Override
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField standard)) {
            return field.getFrom(this);
        }
        return switch (standard) {
            case DAY_OF_WEEK -> CivilDays.weekday(toEpochDay());
            case ALIGNED_DAY_OF_WEEK_IN_MONTH -> (day - 1) % 7 + 1;
            case ALIGNED_DAY_OF_WEEK_IN_YEAR -> (getDayOfYear() - 1) % 7 + 1;
            case DAY_OF_MONTH -> day;
            case DAY_OF_YEAR -> getDayOfYear();
            case EPOCH_DAY -> toEpochDay();
            case ALIGNED_WEEK_OF_MONTH -> (day + 6) / 7;
            case ALIGNED_WEEK_OF_YEAR -> (getDayOfYear() + 6) / 7;
            case MONTH_OF_YEAR -> month;
            case PROLEPTIC_MONTH -> monthCount();
            case YEAR_OF_ERA -> year > 0 ? year : 1 - year;
            case YEAR -> year;
            case ERA -> year > 0 ? 1 : 0;
            default -> throw Temporals.unsupported(field);
        };
    }

    private long monthCount() {
        return 12L * year + month - 1;
    }

    @Override
    public IsoChronology getChronology() {
        return IsoChronology.INSTANCE;
    }

    @Override
    public IsoEra getEra() {
        return year > 0 ? IsoEra.CE : IsoEra.BCE;
    }

    public int getYear() {
        return year;
    }

    public int getMonthValue() {
        return month;
    }

    public int getDayOfMonth() {
        return day;
    }

    public Month getMonth() {
        return Month.of(month);
    }

    public int getDayOfYear() {
        return (int) (toEpochDay() - CivilDays.gregorianDay(year, 1, 0));
    }

    public DayOfWeek getDayOfWeek() {
        return DayOfWeek.of(CivilDays.weekday(toEpochDay()));
    }

    @Override
    public boolean isLeapYear() {
        return CivilDays.isLeap(year);
    }

    @Override
    public int lengthOfMonth() {
        return CivilDays.monthLength(month, isLeapYear());
    }

    @Override
    public LocalDate with(TemporalAdjuster adjuster) {
        return adjuster instanceof LocalDate date ? date : (LocalDate) adjuster.adjustInto(this);
    }

    @Override
    public LocalDate with(TemporalField field, long value) {
        if (!(field instanceof ChronoField standard)) {
            return field.adjustInto(this, value);
        }
        standard.checkValidValue(value);
        return switch (standard) {
            case DAY_OF_MONTH -> withDayOfMonth((int) value);
            case DAY_OF_YEAR -> withDayOfYear((int) value);
            case YEAR_OF_ERA -> withYear((int) (year > 0 ? value : 1 - value));
            case ERA -> value == getLong(ERA) ? this : withYear(1 - year);
            default -> plus(value - getLong(field), field.getBaseUnit());
        };
    }

    public LocalDate withYear(int year) {
        return nearest(year, month, day);
    }

    public LocalDate withMonth(int month) {
        return nearest(year, MONTH_OF_YEAR.checkValidIntValue(month), day);
    }

    public LocalDate withDayOfMonth(int day) {
        return of(year, month, day);
    }

    public LocalDate withDayOfYear(int day) {
        return ofYearDay(year, day);
    }

    @Override
    public LocalDate plus(long amount, TemporalUnit unit) {
        if (unit == DAYS || unit == WEEKS) {
            return unit == DAYS ? plusDays(amount) : plusWeeks(amount);
        }
        if (unit == ERAS) {
            return with(ERA, Math.addExact(getLong(ERA), amount));
        }
        int months = Temporals.monthsIn(unit);
        return months == 0 ? Temporals.custom(unit).addTo(this, amount) : months == 1 ? plusMonths(amount)
                : plusYears(Math.multiplyExact(amount, months / 12));
    }

    @Override
    public LocalDate plus(TemporalAmount amount) {
        return (LocalDate) amount.addTo(this);
    }

    @Override
    public LocalDate minus(TemporalAmount amount) {
        return (LocalDate) amount.subtractFrom(this);
    }

    @Override
    public LocalDate minus(long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? plus(Long.MAX_VALUE, unit).plus(1, unit) : plus(-amount, unit);
    }

    public LocalDate plusYears(long years) {
        return nearest(year + years, month, day);
    }

    public LocalDate plusMonths(long months) {
        long count = monthCount() + months;
        return nearest(Math.floorDiv(count, 12), Math.floorMod(count, 12) + 1, day);
    }

    public LocalDate plusWeeks(long weeks) {
        return plusDays(Math.multiplyExact(weeks, 7));
    }

    public LocalDate plusDays(long days) {
        return days == 0 ? this : ofEpochDay(Math.addExact(toEpochDay(), days));
    }

    public LocalDate minusYears(long years) {
        return plusYears(-Math.max(years, -Long.MAX_VALUE));
    }

    public LocalDate minusMonths(long months) {
        return plusMonths(-Math.max(months, -Long.MAX_VALUE));
    }

    public LocalDate minusWeeks(long weeks) {
        return plusWeeks(-Math.max(weeks, -Long.MAX_VALUE));
    }

    public LocalDate minusDays(long days) {
        return plusDays(-Math.max(days, -Long.MAX_VALUE));
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        LocalDate last = from(end);
        if (unit == DAYS || unit == WEEKS) {
            return (last.toEpochDay() - toEpochDay()) / (unit == DAYS ? 1 : 7);
        }
        if (unit == ERAS) {
            return last.getLong(ERA) - getLong(ERA);
        }
        int months = Temporals.monthsIn(unit);
        return months == 0 ? Temporals.custom(unit).between(this, last) : wholeMonthsTo(last) / months;
    }

    private long wholeMonthsTo(LocalDate end) {
        long months = end.monthCount() - monthCount();
        return months > 0 && end.day < day ? months - 1 : months < 0 && end.day > day ? months + 1 : months;
    }

    @Override
    public Period until(ChronoLocalDate end) {
        LocalDate last = from(end);
        long months = wholeMonthsTo(last);
        long days = last.day - day;
        if (months != last.monthCount() - monthCount()) {
            days = days < 0 ? last.toEpochDay() - plusMonths(months).toEpochDay() : days - last.lengthOfMonth();
        }
        return Period.of((int) (months / 12), (int) (months % 12), (int) days);
    }

    public Stream<LocalDate> datesUntil(LocalDate end) {
        if (end.isBefore(this)) {
            throw new IllegalArgumentException(end + " < " + this);
        }
        return LongStream.range(toEpochDay(), end.toEpochDay()).mapToObj(LocalDate::ofEpochDay);
    }

    public Stream<LocalDate> datesUntil(LocalDate end, Period step) {
        long months = step.toTotalMonths();
        long days = step.getDays();
        if (step.isZero()) {
            throw new IllegalArgumentException("step is zero");
        }
        long span = end.toEpochDay() - toEpochDay();
        if (Long.signum(months) * Long.signum(days) < 0) {
            throw new IllegalArgumentException("period months and days are of opposite sign");
        }
        int direction = Long.signum(months + days);
        if (span * direction < 0) {
            throw new IllegalArgumentException(end + (direction < 0 ? " > " : " < ") + this);
        }
        // No step is longer than this estimate, so the count only has to grow.
        long count = span / (31 * months + days);
        for (long leap = Long.highestOneBit(count + 1); leap > 0; leap /= 2) {
            while (direction * (end.toEpochDay() - dayAfter(months * (count + leap - 1),
                    days * (count + leap - 1))) > 0) {
                count += leap;
            }
        }
        return LongStream.range(0, count).mapToObj(i -> ofEpochDay(dayAfter(months * i, days * i)));
    }

    /** It may be outside the range of dates. */
    private long dayAfter(long months, long days) {
        long newYear = Math.floorDiv(monthCount() + months, 12);
        int newMonth = Math.floorMod(monthCount() + months, 12) + 1;
        return CivilDays.gregorianDay(newYear, newMonth,
                Math.min(day, CivilDays.monthLength(newMonth, CivilDays.isLeap(newYear))) + days);
    }

    @Override
    public LocalDateTime atTime(LocalTime time) {
        return LocalDateTime.of(this, time);
    }

    public LocalDateTime atTime(int hour, int minute) {
        return atTime(hour, minute, 0, 0);
    }

    public LocalDateTime atTime(int hour, int minute, int second) {
        return atTime(hour, minute, second, 0);
    }

    public LocalDateTime atTime(int hour, int minute, int second, int nano) {
        return atTime(LocalTime.of(hour, minute, second, nano));
    }

    public OffsetDateTime atTime(OffsetTime time) {
        return time.atDate(this);
    }

    public LocalDateTime atStartOfDay() {
        return atTime(LocalTime.MIDNIGHT);
    }

    public ZonedDateTime atStartOfDay(ZoneId zone) {
        ZoneOffsetTransition change = requireNonNull(zone, "zone").getRules().getTransition(atStartOfDay());
        return ZonedDateTime.of(change != null && change.isGap() ? change.getDateTimeAfter() : atStartOfDay(), zone);
    }

    @Override
    public long toEpochDay() {
        return CivilDays.gregorianDay(year, month, day);
    }

    public long toEpochSecond(LocalTime time, ZoneOffset offset) {
        return atTime(time).toEpochSecond(offset);
    }

    @Override
    public int compareTo(ChronoLocalDate other) {
        if (!(other instanceof LocalDate that)) {
            return ChronoLocalDate.super.compareTo(other);
        }
        return year != that.year ? year - that.year : month != that.month ? month - that.month : day - that.day;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDate that && year == that.year && month == that.month && day == that.day;
    }

    @Override
    public int hashCode() {
        return year & -2048 ^ (year << 11) + (month << 6) + day;
    }

    @Override
    public String toString() {
        return (year > 9999 ? "+" : "") + Temporals.yearText(year) + "-" + Temporals.digits(month, 2) + "-"
                + Temporals.digits(day, 2);
    }
}
