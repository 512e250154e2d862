package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.Function;
import mvm.Text;
import mvm.time.ParsedTime;
import mvm.time.TimePattern;

/** Writes and reads dates and times after a pattern, in English. */
public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE = strict("uuuu-MM-dd");
    public static final DateTimeFormatter ISO_LOCAL_TIME = ofPattern(TimePattern.ISO_TIME);
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME = strict("uuuu-MM-dd'T'" + TimePattern.ISO_TIME);
    public static final DateTimeFormatter ISO_DATE = ISO_LOCAL_DATE;
    public static final DateTimeFormatter ISO_TIME = ISO_LOCAL_TIME;
    public static final DateTimeFormatter ISO_DATE_TIME = ISO_LOCAL_DATE_TIME;
    public static final DateTimeFormatter BASIC_ISO_DATE = strict("uuuuMMdd");

    private final TimePattern pattern;
    private final boolean isStrict;

    private DateTimeFormatter(TimePattern pattern, boolean isStrict) {
        this.pattern = pattern;
        this.isStrict = isStrict;
    }

    private static DateTimeFormatter strict(String pattern) {
        return new DateTimeFormatter(new TimePattern(pattern, false), true);
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return new DateTimeFormatter(new TimePattern(pattern, false), false);
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return ofPattern(pattern);
    }

    public static DateTimeFormatter ofLocalizedDate(FormatStyle style) {
        return ofPattern(style.datePattern);
    }

    public DateTimeFormatter withLocale(Locale locale) {
        return this;
    }

    public DateTimeFormatter withResolverStyle(ResolverStyle style) {
        return new DateTimeFormatter(pattern, style == ResolverStyle.STRICT);
    }

    public String format(TemporalAccessor temporal) {
        return pattern.format(temporal);
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, fields -> fields);
    }

    public <T> T parse(CharSequence text, Function<TemporalAccessor, T> query) {
        ParsedTime fields = new ParsedTime(text.toString());
        fields.isStrict = isStrict;
        String failure = "Text '" + text + "' could not be parsed";
        boolean matched = pattern.parse(fields);
        if (!matched || fields.position < text.length()) {
            String place = (matched ? ", unparsed text found at index " : " at index ") + fields.position;
            throw new DateTimeParseException(failure + place, text, fields.position);
        }
        try {
            return query.apply(fields);
        } catch (DateTimeException e) {
            throw new DateTimeParseException(failure + ": " + e.getMessage(), text, 0);
        }
    }
}
