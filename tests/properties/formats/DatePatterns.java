import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;

/** Random patterns of {@code DateTimeFormatter} and {@code SimpleDateFormat}, which read what they wrote, or nearly. */
public class DatePatterns {
    private static final String DATES =
            "yyyy-MM-dd uuuuMMdd d_MMM_yy EEEE,_d_MMMM_y_G YYYY-ww-e yyyy-DDD M/d/u YYYY-MM-dd yyyy-MM-W-E";
    private static final String TIMES =
            "HH:mm HHmmss hh:mm hh:mm_a H:m:s.SSS Hmm kk:mm KK_a h_B HH:mm[:ss[.SSSSSS]] HH";
    private static final String ZONES = "X XX XXX x Z ZZZZ O VV z zzzz";
    private static final String LETTERS = "GuyDMLdQqYwWEecFaBhKkHmsSAnNgOXxZp";

    public static void main(String[] seeds) {
        Dice.run(seeds, DatePatterns::trial);
    }

    static String pattern(Dice dice) {
        Supplier<String> piece = () -> String.valueOf(LETTERS.charAt(dice.below(LETTERS.length())))
                .repeat(1 + dice.below(dice.pick(2, 2, 5))) + dice.pick(" ", " ", "-", "", "'at'");
        if (dice.oneIn(3)) {
            return dice.repeat(4, piece);
        }
        return (dice.oneIn(5) ? "" : dice.word(DATES) + " ") + dice.repeat(dice.below(2), piece) + (dice.oneIn(4) ? ""
                : dice.word(TIMES)) + (dice.oneIn(2) ? "" : " " + dice.word(ZONES));
    }

    static void trial(Dice dice) {
        String pattern = pattern(dice);
        // Names that many zones share, such as IST, are read as other zones than in the JDK.
        Locale locale = pattern.contains("z") ? Locale.US : dice.locale();
        ZonedDateTime time = Instant.ofEpochMilli(dice.millis())
                .atZone(ZoneId.of(pattern.contains("z") ? dice.zone().replace("Kolkata", "Tokyo") : dice.zone()));
        modern(dice, pattern, locale, time);
        classic(dice, pattern, locale, time);
    }

    static void modern(Dice dice, String pattern, Locale locale, ZonedDateTime time) {
        ResolverStyle style = dice.pick(ResolverStyle.values());
        DateTimeFormatterBuilder builder = dice.oneIn(5) ? new DateTimeFormatterBuilder().parseLenient()
                .parseCaseInsensitive() : new DateTimeFormatterBuilder();
        DateTimeFormatter formatter = Dice.log(pattern + " " + locale + " " + style,
                () -> builder.appendPattern(pattern).toFormatter(locale).withResolverStyle(style));
        String text = formatter == null ? null : Dice.log("format " + time, () -> formatter.format(time));
        for (String input : text == null ? List.<String>of() : List.of(text, dice.damage(text), dice.damage(text))) {
            Dice.log("parse " + input, () -> parse(formatter, input));
        }
    }

    static String parse(DateTimeFormatter formatter, String input) {
        try {
            TemporalAccessor parsed = formatter.parse(input);
            StringBuilder fields = new StringBuilder();
            for (ChronoField field : ChronoField.values()) {
                fields.append(parsed.isSupported(field) ? parsed.getLong(field) + "," : ",");
            }
            return fields + " " + parsed.query(DateTimeFormatter.parsedExcessDays());
        } catch (DateTimeParseException e) {
            return "refused at " + e.getErrorIndex();
        }
    }

    static void classic(Dice dice, String pattern, Locale locale, ZonedDateTime time) {
        SimpleDateFormat format = Dice.log("classic", () -> new SimpleDateFormat(pattern.replace('u', 'y')
                .replace('e', 'u'), locale), SimpleDateFormat::toPattern);
        if (format == null) {
            return;
        }
        format.setTimeZone(TimeZone.getTimeZone(time.getZone()));
        format.set2DigitYearStart(new Date(0));
        format.setLenient(dice.oneIn(2));
        String text = Dice.log("format " + time + " " + locale, () -> format.format(Date.from(time.toInstant())));
        for (String input : text == null ? List.<String>of() : List.of(text, dice.damage(text))) {
            ParsePosition position = new ParsePosition(0);
            Dice.log("parse " + format.isLenient() + " " + input, () -> format.parse(input, position),
                    date -> (date == null ? null : date.toInstant()) + " " + position);
        }
    }
}
