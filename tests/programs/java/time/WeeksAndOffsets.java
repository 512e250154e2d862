import java.text.MessageFormat;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class WeeksAndOffsets {
    public static void main(String[] args) {
        for (WeekFields weeks : List.of(WeekFields.ISO, WeekFields.SUNDAY_START)) {
            for (TemporalField field : List.of(weeks.dayOfWeek(), weeks.weekOfMonth(), weeks.weekOfYear(),
                    weeks.weekOfWeekBasedYear(), weeks.weekBasedYear())) {
                long digest = LocalDate.of(2014, 12, 1).datesUntil(LocalDate.of(2017, 2, 1), Period.ofDays(3))
                        .mapToLong(day -> 100 * day.get(field) + day.range(field).getMaximum())
                        .reduce(0, (sum, value) -> 31 * sum + value);
                System.out.println(weeks + " " + digest);
            }
        }
        LocalDate leapDay = LocalDate.of(2020, 2, 29);
        for (String pattern : List.of("G Q QQQ", "YYYY-ww-e W F", "yyyy[ HH]")) {
            System.out.println(leapDay.format(DateTimeFormatter.ofPattern(pattern)));
        }
        for (FormatStyle style : FormatStyle.values()) {
            System.out.println(leapDay.format(DateTimeFormatter.ofLocalizedDate(style)));
        }
        System.out.println(leapDay.with(WeekFields.ISO.dayOfWeek(), 1) + " " + leapDay.range(ChronoField.DAY_OF_MONTH));
        System.out.printf("%tB %tA%n", Month.MAY, DayOfWeek.MONDAY);
        System.out.println(MessageFormat.format("{0,date,long} {0,date,yyyy}", new Date(100, 1, 29)));

        DateTimeFormatter dayFirst = DateTimeFormatter.ofPattern("dd/MM/uuuu");
        System.out.println(LocalDate.parse("31/04/2021", dayFirst));
        try {
            LocalDate.parse("31/04/2021", dayFirst.withResolverStyle(ResolverStyle.STRICT));
        } catch (DateTimeParseException e) {
            System.out.println(e.getMessage());
        }
        System.out.println(Duration.parse("P1DT2H-3M-0.25S") + " " + Period.parse("-P1Y2W3D"));
        ZoneOffset india = ZoneOffset.ofHoursMinutes(5, 30);
        LocalDateTime moment = LocalDateTime.ofEpochSecond(1_000_000_000, 5, india);
        System.out.println(moment + " " + india + " " + moment.toInstant(india));
        System.out.println(moment.get(ChronoField.MINUTE_OF_DAY) + " " + moment.get(ChronoField.AMPM_OF_DAY));
    }
}
