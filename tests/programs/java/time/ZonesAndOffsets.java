import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.zone.ZoneRules;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.concurrent.Callable;

public class ZonesAndOffsets {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        ZoneId paris = ZoneId.of("Europe/Paris");
        ZonedDateTime repeated = ZonedDateTime.of(2021, 10, 31, 2, 30, 0, 0, paris);
        show(() -> repeated + " " + repeated.withLaterOffsetAtOverlap() + " " + repeated.plusHours(1) + " "
                + repeated.plusDays(1));
        show(() -> LocalDateTime.of(2021, 3, 28, 2, 30).atZone(paris) + " " + LocalDate.of(2017, 10, 15)
                .atStartOfDay(ZoneId.of("America/Sao_Paulo")));
        show(() -> Duration.between(repeated, ZonedDateTime.parse("2021-11-07T01:30-05:00[America/New_York]")));
        show(() -> repeated.withYear(250_000).withMonth(7) + " " + repeated.withYear(1850));
        for (String id
                : "Europe/Dublin Australia/Lord_Howe Africa/Cairo America/Santiago Asia/Tehran Europe/Moscow".split(
                " ")) {
            ZoneRules rules = ZoneId.of(id).getRules();
            Instant summer = Instant.parse("2010-07-01T00:00:00Z");
            show(() -> rules.getStandardOffset(summer) + " " + rules.getDaylightSavings(summer) + " "
                    + rules.nextTransition(summer));
        }
        // Egypt saved no daylight from 2015 to 2022, and Troll has had the same rules from its start.
        show(() -> repeated.withYear(2019).withMonth(7).withZoneSameInstant(ZoneId.of("Africa/Cairo")));
        show(() -> repeated.withMonth(7).withZoneSameInstant(ZoneId.of("Antarctica/Troll")));
        for (String id : "UTC+1 GMT-0530 Z europe/paris EST a! +19".split(" ")) {
            show(() -> ZoneId.of(id) + " " + ZoneId.of(id).normalized());
        }
        show(() -> DateTimeFormatter.RFC_1123_DATE_TIME.format(repeated) + " "
                + OffsetDateTime.parse("3 Jun 2008 11:05 GMT", DateTimeFormatter.RFC_1123_DATE_TIME));
        show(() -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.FULL).withLocale(Locale.GERMANY).format(repeated));
        show(() -> DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm z").withZone(ZoneId.of("America/Chicago"))
                .format(Instant.EPOCH));
        show(() -> ZonedDateTime.parse("2022-01-05 10:00 PST", DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm z")));
        show(() -> Instant.parse(Instant.MAX.toString()) + " " + Instant.parse("1998-12-31T23:59:60Z"));
        show(() -> LocalDate.parse("2023-02-29"));
        show(() -> LocalDate.parse("12:30", DateTimeFormatter.ISO_TIME));
        show(() -> DateTimeFormatter.ISO_ZONED_DATE_TIME);
        show(() -> Duration.parse("-P1DT-0.5S") + " " + Period.parse("P1Y-2M3W") + " " + Year.parse("2024") + " "
                + MonthDay.parse("--02-29"));
        show(() -> LocalDate.of(2024, 1, 31).datesUntil(LocalDate.of(2024, 5, 31), Period.ofMonths(1)).toList());
        show(() -> Clock.tick(Clock.fixed(repeated.toInstant(), paris), Duration.ofHours(1)).instant());
        show(() -> String.format("%tc %<tL %tF", 1_700_000_000_123L, -20_000_000_000_000L));
        TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
        show(() -> new Date(1_688_000_000_000L) + " " + ZoneId.systemDefault() + String.format(" %tT", 0L));
        show(() -> new Date(Date.parse("Sat, 12 Aug 1995 13:30:00 GMT+0430")).toGMTString());
        show(() -> new SimpleDateFormat("yyyy-MM-dd HH:mm z").parse("2022-07-01 12:00 EST").toInstant());
        show(() -> TimeZone.getTimeZone("GMT+5:30").getID() + " " + TimeZone.getTimeZone("Nowhere").getID() + " "
                + TimeZone.getTimeZone("EST").getDisplayName());
        TimeZone own = new SimpleTimeZone(3_600_000, "Own", 2, -1, 1, 7_200_000, 9, -1, 1, 10_800_000);
        show(() -> own + " " + own.getOffset(repeated.toInstant().toEpochMilli()) + " "
                + own.getOffset(repeated.plusHours(1).toInstant().toEpochMilli()));
        Calendar change = new GregorianCalendar(1582, Calendar.OCTOBER, 4);
        change.add(Calendar.DATE, 1);
        show(() -> change.getTime() + " " + change.get(Calendar.DAY_OF_YEAR) + " "
                + change.getActualMaximum(Calendar.DAY_OF_YEAR));
        show(() -> new Calendar.Builder().setCalendarType("iso8601").setWeekDate(2020, 53, Calendar.FRIDAY).build()
                .getTime());
    }
}
