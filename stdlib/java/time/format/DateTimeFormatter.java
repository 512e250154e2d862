package java.time.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.text.Format;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Period;
import java.time.ZoneId;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import mvm.Machine;
import mvm.time.format.ClassicFormat;
import mvm.time.format.Reading;
import mvm.time.format.Resolver;
import mvm.time.format.Sequence;
import mvm.time.format.StandardFormats;
import mvm.time.format.Writing;

/** Writes and reads dates and times in one layout. */
public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE = iso(StandardFormats.date());
    public static final DateTimeFormatter ISO_OFFSET_DATE = iso(anyCase().append(ISO_LOCAL_DATE).appendOffsetId());
    public static final DateTimeFormatter ISO_DATE = iso(anyCase().append(ISO_LOCAL_DATE).optionalStart()
            .appendOffsetId());
    public static final DateTimeFormatter ISO_LOCAL_TIME = withoutDate(StandardFormats.time());
    public static final DateTimeFormatter ISO_OFFSET_TIME = withoutDate(anyCase().append(ISO_LOCAL_TIME)
            .appendOffsetId());
    public static final DateTimeFormatter ISO_TIME = withoutDate(anyCase().append(ISO_LOCAL_TIME).optionalStart()
            .appendOffsetId());
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME = iso(anyCase().append(ISO_LOCAL_DATE).appendLiteral('T')
            .append(ISO_LOCAL_TIME));
    public static final DateTimeFormatter ISO_OFFSET_DATE_TIME = iso(anyCase().append(ISO_LOCAL_DATE_TIME)
            .parseLenient().appendOffsetId().parseStrict());
    public static final DateTimeFormatter ISO_ZONED_DATE_TIME =
            iso(StandardFormats.withRegion(new DateTimeFormatterBuilder().append(ISO_OFFSET_DATE_TIME)));
    public static final DateTimeFormatter ISO_DATE_TIME = iso(StandardFormats.withRegion(new DateTimeFormatterBuilder()
            .append(ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId()));
    public static final DateTimeFormatter ISO_ORDINAL_DATE = iso(StandardFormats.ordinalDate());
    public static final DateTimeFormatter ISO_WEEK_DATE = iso(StandardFormats.weekDate());
    public static final DateTimeFormatter ISO_INSTANT = withoutDate(anyCase().appendInstant());
    public static final DateTimeFormatter BASIC_ISO_DATE = iso(StandardFormats.basicDate());
    public static final DateTimeFormatter RFC_1123_DATE_TIME = StandardFormats.rfc1123();

    /** How much of a text an error message quotes. */
    private static final int QUOTED_LENGTH = 64;

    final Sequence parts;
    // These change only in a fresh copy.
    private Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    private DecimalStyle decimalStyle = DecimalStyle.STANDARD;
    private ResolverStyle resolverStyle;
    private Set<TemporalField> resolverFields;
    private Chronology chronology;
    private ZoneId zone;

    DateTimeFormatter(Sequence parts, ResolverStyle resolverStyle, Chronology chronology) {
        this.parts = parts;
        this.resolverStyle = resolverStyle;
        this.chronology = chronology;
    }

    private static DateTimeFormatterBuilder anyCase() {
        return StandardFormats.anyCase();
    }

    private static DateTimeFormatter iso(DateTimeFormatterBuilder builder) {
        return builder.toFormatter(ResolverStyle.STRICT, IsoChronology.INSTANCE);
    }

    private static DateTimeFormatter withoutDate(DateTimeFormatterBuilder builder) {
        return builder.toFormatter(ResolverStyle.STRICT, null);
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter();
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return ofPattern(pattern).withLocale(locale);
    }

    public static DateTimeFormatter ofLocalizedDate(FormatStyle dateStyle) {
        return localized(requireNonNull(dateStyle, "dateStyle"), null);
    }

    public static DateTimeFormatter ofLocalizedTime(FormatStyle timeStyle) {
        return localized(null, requireNonNull(timeStyle, "timeStyle"));
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) {
        return localized(requireNonNull(style, "style"), style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle dateStyle, FormatStyle timeStyle) {
        return localized(requireNonNull(dateStyle, "dateStyle"), requireNonNull(timeStyle, "timeStyle"));
    }

    private static DateTimeFormatter localized(FormatStyle dateStyle, FormatStyle timeStyle) {
        return new DateTimeFormatterBuilder().appendLocalized(dateStyle, timeStyle).toFormatter(ResolverStyle.SMART,
                IsoChronology.INSTANCE);
    }

    public static final TemporalQuery<Period> parsedExcessDays() {
        return temporal -> temporal instanceof Parsed parsed ? Period.ofDays(parsed.excessDays) : Period.ZERO;
    }

    public static final TemporalQuery<Boolean> parsedLeapSecond() {
        return temporal -> temporal instanceof Parsed parsed && parsed.leapSecond;
    }

    private DateTimeFormatter copy() {
        return (DateTimeFormatter) Machine.copy(this);
    }

    public Locale getLocale() {
        return locale;
    }

    public DateTimeFormatter withLocale(Locale locale) {
        DateTimeFormatter copy = copy();
        copy.locale = requireNonNull(locale, "locale");
        return locale.equals(this.locale) ? this : copy;
    }

    public DecimalStyle getDecimalStyle() {
        return decimalStyle;
    }

    public DateTimeFormatter withDecimalStyle(DecimalStyle decimalStyle) {
        DateTimeFormatter copy = copy();
        copy.decimalStyle = requireNonNull(decimalStyle, "decimalStyle");
        return decimalStyle.equals(this.decimalStyle) ? this : copy;
    }

    public ResolverStyle getResolverStyle() {
        return resolverStyle;
    }

    public DateTimeFormatter withResolverStyle(ResolverStyle resolverStyle) {
        DateTimeFormatter copy = copy();
        copy.resolverStyle = requireNonNull(resolverStyle, "resolverStyle");
        return resolverStyle.equals(this.resolverStyle) ? this : copy;
    }

    public Chronology getChronology() {
        return chronology;
    }

    public DateTimeFormatter withChronology(Chronology chronology) {
        DateTimeFormatter copy = copy();
        copy.chronology = chronology;
        return Objects.equals(chronology, this.chronology) ? this : copy;
    }

    public ZoneId getZone() {
        return zone;
    }

    public DateTimeFormatter withZone(ZoneId zone) {
        DateTimeFormatter copy = copy();
        copy.zone = zone;
        return Objects.equals(zone, this.zone) ? this : copy;
    }

    public DateTimeFormatter localizedBy(Locale locale) {
        return withLocale(locale).withDecimalStyle(DecimalStyle.of(locale)).withChronology(Chronology.ofLocale(locale));
    }

    public Set<TemporalField> getResolverFields() {
        return resolverFields;
    }

    public DateTimeFormatter withResolverFields(TemporalField... fields) {
        return withResolverFields(fields == null ? null : new HashSet<>(Arrays.asList(fields)));
    }

    public DateTimeFormatter withResolverFields(Set<TemporalField> fields) {
        DateTimeFormatter copy = copy();
        copy.resolverFields = fields == null ? null : Collections.unmodifiableSet(new HashSet<>(fields));
        return copy;
    }

    public String format(TemporalAccessor temporal) {
        Writing out = new Writing(this, requireNonNull(temporal, "temporal"));
        parts.write(out);
        return out.text.toString();
    }

    public void formatTo(TemporalAccessor temporal, Appendable target) {
        try {
            requireNonNull(target, "target").append(format(temporal));
        } catch (IOException e) {
            throw new DateTimeException(e.getMessage(), e);
        }
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, parsed -> parsed);
    }

    public TemporalAccessor parse(CharSequence text, ParsePosition position) {
        return parse(requireNonNull(text, "text"), requireNonNull(position, "position"), false, parsed -> parsed);
    }

    public <T> T parse(CharSequence text, TemporalQuery<T> query) {
        return parse(requireNonNull(text, "text"), new ParsePosition(0), true, requireNonNull(query, "query"));
    }

    public TemporalAccessor parseBest(CharSequence text, TemporalQuery<?>... queries) {
        if (requireNonNull(queries, "queries").length < 2) {
            throw new IllegalArgumentException("At least two queries must be specified");
        }
        return parse(text, parsed -> firstAnswer(parsed, queries));
    }

    private static TemporalAccessor firstAnswer(TemporalAccessor parsed, TemporalQuery<?>[] queries) {
        for (TemporalQuery<?> query : queries) {
            try {
                return (TemporalAccessor) parsed.query(query);
            } catch (RuntimeException e) {
                continue;
            }
        }
        throw new DateTimeException("Unable to convert parsed text using any of the specified queries");
    }

    public TemporalAccessor parseUnresolved(CharSequence text, ParsePosition position) {
        Reading in = new Reading(this, requireNonNull(text, "text").toString(), requireNonNull(position, "position")
                .getIndex());
        if (in.at < 0 || in.at > in.text.length()) {
            throw new IndexOutOfBoundsException();
        }
        if (!parts.read(in)) {
            position.setErrorIndex(in.at);
            return null;
        }
        position.setIndex(in.at);
        return in.fields;
    }

    private <T> T parse(CharSequence text, ParsePosition position, boolean whole, TemporalQuery<T> query) {
        try {
            Parsed parsed = (Parsed) parseUnresolved(text, position);
            if (position.getErrorIndex() >= 0) {
                throw failure(text, " at index " + position.getErrorIndex(), position.getErrorIndex(), null);
            }
            if (whole && position.getIndex() < text.length()) {
                throw failure(text, ", unparsed text found at index " + position.getIndex(), position.getIndex(), null);
            }
            return resolve(parsed).query(query);
        } catch (DateTimeParseException | IndexOutOfBoundsException e) {
            throw e;
        } catch (RuntimeException e) {
            throw failure(text, ": " + e.getMessage(), 0, e);
        }
    }

    private TemporalAccessor resolve(Parsed parsed) {
        if (parsed.chronology == null) {
            parsed.chronology = chronology == null ? IsoChronology.INSTANCE : chronology;
        }
        parsed.zone = parsed.zone == null ? zone : parsed.zone;
        if (resolverFields != null) {
            parsed.values.keySet().retainAll(resolverFields);
        }
        new Resolver(parsed, resolverStyle).resolve();
        return parsed;
    }

    private static DateTimeParseException failure(CharSequence text, String detail, int index, Throwable cause) {
        String quoted = text.length() > QUOTED_LENGTH ? text.subSequence(0, QUOTED_LENGTH) + "..." : text.toString();
        return new DateTimeParseException("Text '" + quoted + "' could not be parsed" + detail, text, index, cause);
    }

    public Format toFormat() {
        return new ClassicFormat(this, parsed -> parsed);
    }

    public Format toFormat(TemporalQuery<?> query) {
        return new ClassicFormat(this, requireNonNull(query, "query"));
    }

    @Override
    public String toString() {
        return parts.contents();
    }
}
