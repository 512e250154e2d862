package java.time;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mvm.FormatsItself;
import mvm.time.Dates;
import mvm.time.TimePattern;

/** A day of the Gregorian calendar. */
public final class LocalDate implements Temporal, TemporalAdjuster, Comparable<LocalDate>, FormatsItself {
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

    public static LocalDate of(int year, int month, int day) {
        LocalDate date = new LocalDate(ChronoField.YEAR.checkValidIntValue(year),
                ChronoField.MONTH_OF_YEAR.checkValidIntValue(month), ChronoField.DAY_OF_MONTH.checkValidIntValue(day));
        if (day > date.lengthOfMonth()) {
            throw new DateTimeException(day == 29 ? "Invalid date 'February 29' as '" + year + "' is not a leap year"
                    : "Invalid date '" + date.getMonth() + " " + day + "'");
        }
        return date;
    }

    public static LocalDate ofYearDay(int year, int day) {
        if (ChronoField.DAY_OF_YEAR.checkValidValue(day) == 366 && !Year.isLeap(year)) {
            throw new DateTimeException("Invalid date 'DayOfYear 366' as '" + year + "' is not a leap year");
        }
        return of(year, 1, 1).plusDays(day - 1);
    }

    public static LocalDate ofEpochDay(long day) {
        int[] parts = Dates.civil(ChronoField.EPOCH_DAY.checkValidValue(day), true);
        return new LocalDate(parts[0], parts[1], parts[2]);
    }

    public static LocalDate of(int year, Month month, int day) {
        return of(year, month.getValue(), day);
    }

    public static LocalDate now() {
        return LocalDateTime.now().toLocalDate();
    }

    public static LocalDate ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalDate();
    }

    public static LocalDate from(TemporalAccessor temporal) {
        return ofEpochDay(temporal.getLong(ChronoField.EPOCH_DAY));
    }

    public static LocalDate parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    public static LocalDate parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDate::from);
    }

    public int getYear() {
        return year;
    }

    public Month getMonth() {
        return Month.of(month);
    }

    public int getMonthValue() {
        return month;
    }

    public int getDayOfMonth() {
        return day;
    }

    public int getDayOfYear() {
        return getMonth().firstDayOfYear(isLeapYear()) + day - 1;
    }

    public DayOfWeek getDayOfWeek() {
        return DayOfWeek.THURSDAY.plus(toEpochDay());
    }

    public long toEpochDay() {
        return Dates.epochDay(year, month, day, true);
    }

    public boolean isLeapYear() {
        return Year.isLeap(year);
    }

    public int lengthOfMonth() {
        return getMonth().length(isLeapYear());
    }

    public int lengthOfYear() {
        return isLeapYear() ? 366 : 365;
    }

    long monthCount() {
        return 12L * year + month - 1;
    }

    /** The same day of another month, or else the last one. */
    private LocalDate inMonth(long monthCount) {
        int newYear = ChronoField.YEAR.checkValidIntValue(Math.floorDiv(monthCount, 12));
        Month newMonth = Month.JANUARY.plus(monthCount);
        return new LocalDate(newYear, newMonth.getValue(), Math.min(day, newMonth.length(Year.isLeap(newYear))));
    }

    @Override
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.getFrom(this);
        }
        return switch ((ChronoField) field) {
            case DAY_OF_WEEK -> getDayOfWeek().getValue();
            case ALIGNED_DAY_OF_WEEK_IN_MONTH -> (day - 1) % 7 + 1;
            case DAY_OF_MONTH -> day;
            case DAY_OF_YEAR -> getDayOfYear();
            case EPOCH_DAY -> toEpochDay();
            case ALIGNED_WEEK_OF_MONTH -> (day + 6) / 7;
            case ALIGNED_WEEK_OF_YEAR -> (getDayOfYear() + 6) / 7;
            case MONTH_OF_YEAR -> month;
            case PROLEPTIC_MONTH -> monthCount();
            case YEAR -> year;
            default -> throw Dates.unsupported(field);
        };
    }

    @Override
    public LocalDate with(TemporalField field, long value) {
        long change = field.range().checkValidValue(value, field) - getLong(field);
        if (field == ChronoField.DAY_OF_MONTH) {
            return of(year, month, (int) value);
        }
        if (field == ChronoField.DAY_OF_YEAR) {
            return ofYearDay(year, (int) value);
        }
        if (!(field instanceof ChronoField) && !countsDays(field.getBaseUnit())) {
            throw Dates.unsupported(field);
        }
        return plus(change, field.getBaseUnit());
    }

    /** How many days or, from {@code MONTHS} on, how many months a unit has. */
    private static long lengthOf(ChronoUnit unit) {
        if (unit.isTimeBased()) {
            throw Dates.unsupported(unit);
        }
        return unit.getDuration().dividedBy((countsDays(unit) ? ChronoUnit.DAYS : ChronoUnit.MONTHS).getDuration());
    }

    private static boolean countsDays(TemporalUnit unit) {
        return unit == ChronoUnit.DAYS || unit == ChronoUnit.WEEKS;
    }

    @Override
    public LocalDate plus(long amount, TemporalUnit unit) {
        long count = Math.multiplyExact(amount, lengthOf((ChronoUnit) unit));
        return countsDays(unit) ? ofEpochDay(Math.addExact(toEpochDay(), count)) : inMonth(monthCount() + count);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        LocalDate last = from(end);
        if (countsDays(unit)) {
            return (last.toEpochDay() - toEpochDay()) / lengthOf((ChronoUnit) unit);
        }
        long months = last.monthCount() - monthCount();
        boolean lastIsPartial = months > 0 ? last.day < day : last.day > day;
        return (lastIsPartial ? months - Long.signum(months) : months) / lengthOf((ChronoUnit) unit);
    }

    public Period until(LocalDate end) {
        long months = until(end, ChronoUnit.MONTHS);
        long days = end.day - day;
        if (months != end.monthCount() - monthCount()) {
            days = end.isAfter(this) ? plusMonths(months).until(end, ChronoUnit.DAYS) : days - end.lengthOfMonth();
        }
        return Period.of(Math.toIntExact(months / 12), (int) (months % 12), (int) days);
    }

    public Stream<LocalDate> datesUntil(LocalDate end) {
        return LongStream.range(toEpochDay(), end.toEpochDay()).mapToObj(LocalDate::ofEpochDay);
    }

    public Stream<LocalDate> datesUntil(LocalDate end, Period step) {
        if (step.isZero()) {
            throw new IllegalArgumentException("step is zero");
        }
        return Stream.iterate(0, count -> count + 1).map(count -> plus(step.multipliedBy(count)))
                .takeWhile(date -> step.isNegative() ? date.isAfter(end) : date.isBefore(end));
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.EPOCH_DAY, toEpochDay());
    }

    public LocalDateTime atTime(LocalTime time) {
        return LocalDateTime.of(this, time);
    }

    public LocalDateTime atTime(int hour, int minute) {
        return atTime(hour, minute, 0);
    }

    public LocalDateTime atTime(int hour, int minute, int second) {
        return atTime(LocalTime.of(hour, minute, second));
    }

    public LocalDateTime atStartOfDay() {
        return atTime(LocalTime.MIDNIGHT);
    }

    public boolean isEqual(LocalDate other) {
        return equals(other);
    }

    public LocalDate withYear(int value) {
        return with(ChronoField.YEAR, value);
    }

    public LocalDate withMonth(int value) {
        return with(ChronoField.MONTH_OF_YEAR, value);
    }

    public LocalDate withDayOfMonth(int value) {
        return with(ChronoField.DAY_OF_MONTH, value);
    }

    public LocalDate withDayOfYear(int value) {
        return with(ChronoField.DAY_OF_YEAR, value);
    }

    public LocalDate plusDays(long amount) {
        return plus(amount, ChronoUnit.DAYS);
    }

    public LocalDate minusDays(long amount) {
        return plus(-amount, ChronoUnit.DAYS);
    }

    public LocalDate plusWeeks(long amount) {
        return plus(amount, ChronoUnit.WEEKS);
    }

    public LocalDate minusWeeks(long amount) {
        return plus(-amount, ChronoUnit.WEEKS);
    }

    public LocalDate plusMonths(long amount) {
        return plus(amount, ChronoUnit.MONTHS);
    }

    public LocalDate minusMonths(long amount) {
        return plus(-amount, ChronoUnit.MONTHS);
    }

    public LocalDate plusYears(long amount) {
        return plus(amount, ChronoUnit.YEARS);
    }

    public LocalDate minusYears(long amount) {
        return plus(-amount, ChronoUnit.YEARS);
    }

    public LocalDate minus(long amount, TemporalUnit unit) {
        return plus(-amount, unit);
    }

    public LocalDate plus(TemporalAmount amount) {
        return (LocalDate) amount.addTo(this);
    }

    public LocalDate minus(TemporalAmount amount) {
        return (LocalDate) amount.subtractFrom(this);
    }

    public LocalDate with(TemporalAdjuster adjuster) {
        return (LocalDate) adjuster.adjustInto(this);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    String formatAs(char conversion, int detail) {
        return conversion == 't' ? TimePattern.formatSpecifier(this, (char) detail) : null;
    }

    public boolean isBefore(LocalDate other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(LocalDate other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(LocalDate other) {
        return year != other.year ? year - other.year : month != other.month ? month - other.month : day - other.day;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDate && compareTo((LocalDate) other) == 0;
    }

    @Override
    public int hashCode() {
        return year & -2048 ^ 2048 * year + 64 * month + day;
    }

    @Override
    public String toString() {
        return (year > 9999 ? "+" : "") + Dates.digits(year, 4) + "-" + Dates.digits(month, 2) + "-"
                + Dates.digits(day, 2);
    }
}
