import java.text.*;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

// java.time, and the older Calendar and SimpleDateFormat.
public class Dates {
    interface Probe {
        Object get() throws Exception;
    }

    static void show(Probe probe) {
        try {
            System.out.println(probe.get());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    public static void main(String[] args) throws Exception {
        LocalDate leap = LocalDate.of(2024, Month.FEBRUARY, 29);
        print(leap, leap.getDayOfWeek(), leap.getDayOfYear(), leap.toEpochDay(), leap.plusYears(1),
                leap.minusDays(800000));
        print(leap.with(TemporalAdjusters.lastInMonth(DayOfWeek.FRIDAY)),
                leap.with(TemporalAdjusters.next(DayOfWeek.THURSDAY)));
        for (String text : List.of("2025-03-01", "2023-01-31", "2024-03-28", "2023-02-29", "2023-1-1", "2023-01-01x")) {
            show(() -> Period.between(leap, LocalDate.parse(text))
                    + " " + ChronoUnit.WEEKS.between(leap, LocalDate.parse(text)));
        }
        show(() -> LocalDate.of(2023, 13, 1));
        show(() -> leap.plus(1, ChronoUnit.HOURS));
        LocalDateTime moment = leap.atTime(23, 5, 9).plusNanos(120_000_000);
        print(moment, moment.plusHours(1).truncatedTo(ChronoUnit.HOURS), Duration.between(moment, leap.atStartOfDay()));
        print(moment.format(DateTimeFormatter.ofPattern("EEEE, d MMM yy 'at' h:mm:ss.SS a")), YearMonth.from(moment));
        print(moment.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME), LocalTime.parse("07:30").minusMinutes(500));
        print(Duration.ofSeconds(3725).plusMillis(500), Duration.ofDays(2).toHours(),
                Instant.ofEpochMilli(1234567890000L));
        print(Month.MAY.getDisplayName(TextStyle.FULL, Locale.US), DayOfWeek.MONDAY.minus(1), Year.isLeap(1900));
        System.out.printf("%tF %<tT %<tB %<Ta%n", moment);
        Calendar calendar = new GregorianCalendar(2021, Calendar.JANUARY, 31, 14, 30);
        calendar.add(Calendar.MONTH, 13);
        for (int field = Calendar.ERA; field <= Calendar.MILLISECOND; field++) {
            System.out.print(calendar.get(field) + " ");
        }
        calendar.set(Calendar.DAY_OF_WEEK, Calendar.FRIDAY);
        SimpleDateFormat format = new SimpleDateFormat("EEE MMMM d yyyy hh:mma");
        print(format.format(calendar.getTime()), calendar.getActualMaximum(Calendar.DAY_OF_MONTH));
        print(format.format(format.parse("sat mar 32 2009 7:30pm")), new GregorianCalendar().isLeapYear(1500));
        show(() -> format.parse("soon"));
    }
}
