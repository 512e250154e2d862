package java.time.temporal;

import mvm.time.DerivedField;

/** The quarters and weeks of ISO 8601. */
public final class IsoFields {
    public static final TemporalField WEEK_OF_WEEK_BASED_YEAR = WeekFields.ISO.weekOfWeekBasedYear();
    public static final TemporalField WEEK_BASED_YEAR = WeekFields.ISO.weekBasedYear();
    public static final TemporalField QUARTER_OF_YEAR = new DerivedField("QuarterOfYear", ChronoUnit.MONTHS,
            ValueRange.of(1, 4), date -> (date.getMonthValue() + 2) / 3, null);

    private IsoFields() {}
}
