import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.time.zone.ZoneRules;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** Random changes to a {@code GregorianCalendar}, and what the zone and the locale's weeks say about where it ends. */
public class CalendarChanges {
    public static void main(String[] seeds) {
        Dice.run(seeds, CalendarChanges::trial);
    }

    static void trial(Dice dice) {
        Locale locale = dice.locale();
        ZoneId zone = ZoneId.of(dice.zone());
        Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone(zone), locale);
        calendar.setTimeInMillis(dice.millis());
        calendar.setLenient(!dice.oneIn(5));
        Dice.log(zone + " " + locale + " " + calendar.isLenient(),
                () -> describe(calendar.toInstant().atZone(zone), locale));
        for (int round = 0; round < 3; round++) {
            String changes = dice.repeat(3, () -> change(dice, calendar));
            if (Dice.log(changes, () -> describe(calendar)) == null) {
                return;
            }
        }
    }

    static String change(Dice dice, Calendar calendar) {
        int field = 1 + dice.below(Calendar.MILLISECOND);
        int amount = dice.below(dice.pick(4, 12, 70)) - dice.pick(0, 0, 3);
        String kind = dice.word("set set set add add roll roll clear");
        try {
            switch (kind) {
                case "set" -> calendar.set(field, field == Calendar.YEAR ? 1990 + amount % 30
                        : field == Calendar.DAY_OF_WEEK ? 1 + Math.floorMod(amount, 7) : amount);
                case "add" -> calendar.add(field, amount);
                case "roll" -> calendar.roll(field, amount % 12);
                default -> calendar.clear(field);
            }
        } catch (IllegalArgumentException e) {
            kind += " refused";
        }
        return kind + "(" + field + "," + amount + ") ";
    }

    static String describe(Calendar calendar) {
        StringBuilder text = new StringBuilder(calendar.toInstant() + " ");
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) {
            text.append(calendar.get(field)).append(field > 2 && field < 9 ? "/" + calendar.getActualMaximum(field)
                    : "").append(',');
        }
        return text + " " + calendar.getWeekYear() + "/" + calendar.getWeeksInWeekYear();
    }

    static String describe(ZonedDateTime time, Locale locale) {
        ZoneRules rules = time.getZone().getRules();
        WeekFields weeks = WeekFields.of(locale);
        StringBuilder text = new StringBuilder(time + " " + rules.nextTransition(time.toInstant())
                + rules.previousTransition(time.toInstant()) + rules.getDaylightSavings(time.toInstant())
                + rules.getValidOffsets(time.toLocalDateTime().plusHours(1)));
        for (TemporalField field : List.of(weeks.weekOfMonth(), weeks.weekOfYear(), weeks.weekOfWeekBasedYear(),
                IsoFields.WEEK_OF_WEEK_BASED_YEAR, IsoFields.DAY_OF_QUARTER)) {
            text.append(" " + time.get(field) + " in " + time.range(field) + " " + time.with(field, 2));
        }
        return text + " " + time.toLocalDate().with(weeks.weekBasedYear(), 2015);
    }
}
