package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.Function;
import mvm.time.ParsedTime;
import mvm.time.TimePattern;

/** Writes and reads dates and times after a pattern, in English. */
public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE = ofPattern("uuuu-MM-dd");
    public static final DateTimeFormatter ISO_LOCAL_TIME = ofPattern(TimePattern.ISO_TIME);
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME = ofPattern("uuuu-MM-dd'T'" + TimePattern.ISO_TIME);
    public static final DateTimeFormatter ISO_DATE = ISO_LOCAL_DATE;
    public static final DateTimeFormatter ISO_TIME = ISO_LOCAL_TIME;
    public static final DateTimeFormatter ISO_DATE_TIME = ISO_LOCAL_DATE_TIME;
    public static final DateTimeFormatter BASIC_ISO_DATE = ofPattern("uuuuMMdd");

    private final TimePattern pattern;

    private DateTimeFormatter(String pattern) {
        this.pattern = new TimePattern(pattern, false);
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return new DateTimeFormatter(pattern);
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return ofPattern(pattern);
    }

    public String format(TemporalAccessor temporal) {
        return pattern.format(temporal);
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, fields -> fields);
    }

    public <T> T parse(CharSequence text, Function<TemporalAccessor, T> query) {
        ParsedTime fields = new ParsedTime(text.toString());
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
