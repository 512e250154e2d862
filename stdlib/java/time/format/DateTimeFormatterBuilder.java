package java.time.format;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mvm.text.LocaleData;
import mvm.time.format.ChronologyPart;
import mvm.time.format.DayPeriodPart;
import mvm.time.format.FractionPart;
import mvm.time.format.GmtOffsetPart;
import mvm.time.format.InstantPart;
import mvm.time.format.LiteralPart;
import mvm.time.format.LocalizedPart;
import mvm.time.format.NumberPart;
import mvm.time.format.OffsetPart;
import mvm.time.format.PaddedPart;
import mvm.time.format.Part;
import mvm.time.format.PatternLetters;
import mvm.time.format.ReducedPart;
import mvm.time.format.Sequence;
import mvm.time.format.SettingPart;
import mvm.time.format.TextPart;
import mvm.time.format.ZoneIdPart;
import mvm.time.format.ZoneNamePart;

/** Puts a layout together from parts. */
public final class DateTimeFormatterBuilder {
    /** The innermost optional section that is open, or else the whole layout. */
    private Section section = new Section(null);

    public DateTimeFormatterBuilder() {}

    public static String getLocalizedDateTimePattern(FormatStyle dateStyle, FormatStyle timeStyle,
            Chronology chronology, Locale locale) {
        requireNonNull(locale, "locale");
        requireNonNull(chronology, "chronology");
        requireStyle(dateStyle, timeStyle);
        return LocaleData.text(locale, "dates/pattern." + (dateStyle == null ? -1 : dateStyle.ordinal()) + "."
                + (timeStyle == null ? -1 : timeStyle.ordinal()));
    }

    private static void requireStyle(FormatStyle dateStyle, FormatStyle timeStyle) {
        if (dateStyle == null && timeStyle == null) {
            throw new IllegalArgumentException("Either the date or time style must be non-null");
        }
    }

    public DateTimeFormatterBuilder parseCaseSensitive() {
        return add(new SettingPart("ParseCaseSensitive(true)", in -> in.caseSensitive = true));
    }

    public DateTimeFormatterBuilder parseCaseInsensitive() {
        return add(new SettingPart("ParseCaseSensitive(false)", in -> in.caseSensitive = false));
    }

    public DateTimeFormatterBuilder parseStrict() {
        return add(new SettingPart("ParseStrict(true)", in -> in.strict = true));
    }

    public DateTimeFormatterBuilder parseLenient() {
        return add(new SettingPart("ParseStrict(false)", in -> in.strict = false));
    }

    public DateTimeFormatterBuilder parseDefaulting(TemporalField field, long value) {
        return add(new SettingPart("Default(" + requireNonNull(field, "field") + "," + value + ")",
                in -> in.fields.values.putIfAbsent(field, value)));
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field) {
        return appendValue(field, 1, NumberPart.MAX_DIGITS, SignStyle.NORMAL);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int width) {
        requireNonNull(field, "field");
        checkWidth("The width", width, 1, NumberPart.MAX_DIGITS);
        return addNumber(new NumberPart(field, width, width, SignStyle.NOT_NEGATIVE));
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int minWidth, int maxWidth, SignStyle signStyle) {
        if (minWidth == maxWidth && signStyle == SignStyle.NOT_NEGATIVE) {
            return appendValue(field, maxWidth);
        }
        NumberPart part = new NumberPart(requireNonNull(field, "field"), minWidth, maxWidth,
                requireNonNull(signStyle, "signStyle"));
        checkWidths(minWidth, maxWidth, 1, NumberPart.MAX_DIGITS);
        return addNumber(part);
    }

    private static void checkWidth(String name, int width, int least, int most) {
        if (width < least || width > most) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + " inclusive but was "
                    + width);
        }
    }

    private static void checkWidths(int minWidth, int maxWidth, int least, int most) {
        checkWidth("The minimum width", minWidth, least, most);
        checkWidth("The maximum width", maxWidth, 1, most);
        if (maxWidth < minWidth) {
            throw new IllegalArgumentException("The maximum width must exceed or equal the minimum width but "
                    + maxWidth + " < " + minWidth);
        }
    }

    public DateTimeFormatterBuilder appendValueReduced(TemporalField field, int width, int maxWidth, int base) {
        requireNonNull(field, "field");
        checkWidths(width, maxWidth, 1, 10);
        if (!field.range().isValidValue(base)) {
            throw new IllegalArgumentException("The base value must be within the range of the field");
        }
        if (base + ReducedPart.powerOfTen(maxWidth) > Integer.MAX_VALUE) {
            throw new DateTimeException("Unable to add printer-parser as the range exceeds the capacity of an int");
        }
        return addNumber(new ReducedPart(field, width, maxWidth, base, null));
    }

    public DateTimeFormatterBuilder appendValueReduced(TemporalField field, int width, int maxWidth,
            ChronoLocalDate baseDate) {
        requireNonNull(field, "field");
        requireNonNull(baseDate, "baseDate");
        checkWidths(width, maxWidth, 1, 10);
        return addNumber(new ReducedPart(field, width, maxWidth, 0, baseDate));
    }

    public DateTimeFormatterBuilder appendFraction(TemporalField field, int minWidth, int maxWidth,
            boolean decimalPoint) {
        if (!requireNonNull(field, "field").range().isFixed()) {
            throw new IllegalArgumentException("Field must have a fixed set of values: " + field);
        }
        checkWidths(minWidth, maxWidth, 0, 9);
        FractionPart part = new FractionPart(field, minWidth, maxWidth, decimalPoint);
        return minWidth == maxWidth && !decimalPoint ? addNumber(part) : add(part);
    }

    public DateTimeFormatterBuilder appendText(TemporalField field) {
        return appendText(field, TextStyle.FULL);
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, TextStyle style) {
        return add(new TextPart(requireNonNull(field, "field"), requireNonNull(style, "style"), null));
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, Map<Long, String> names) {
        return add(new TextPart(requireNonNull(field, "field"), TextStyle.FULL, new LinkedHashMap<>(names)));
    }

    public DateTimeFormatterBuilder appendInstant() {
        return add(new InstantPart(InstantPart.GROUPS));
    }

    public DateTimeFormatterBuilder appendInstant(int digits) {
        checkWidth("The fractional digits", digits, -1, 9);
        return add(new InstantPart(digits));
    }

    public DateTimeFormatterBuilder appendOffsetId() {
        return add(OffsetPart.iso("Z"));
    }

    public DateTimeFormatterBuilder appendOffset(String pattern, String zeroText) {
        return add(new OffsetPart(pattern, zeroText));
    }

    public DateTimeFormatterBuilder appendLocalizedOffset(TextStyle style) {
        if (requireNonNull(style, "style") != TextStyle.FULL && style != TextStyle.SHORT) {
            throw new IllegalArgumentException("Style must be either full or short");
        }
        return add(new GmtOffsetPart(style));
    }

    public DateTimeFormatterBuilder appendZoneId() {
        return add(new ZoneIdPart(TemporalQueries.zoneId(), "ZoneId()"));
    }

    public DateTimeFormatterBuilder appendZoneRegionId() {
        return add(new ZoneIdPart(DateTimeFormatterBuilder::region, "ZoneRegionId()"));
    }

    private static ZoneId region(TemporalAccessor temporal) {
        ZoneId zone = temporal.query(TemporalQueries.zoneId());
        return zone instanceof ZoneOffset ? null : zone;
    }

    public DateTimeFormatterBuilder appendZoneOrOffsetId() {
        return add(new ZoneIdPart(TemporalQueries.zone(), "ZoneOrOffsetId()"));
    }

    public DateTimeFormatterBuilder appendZoneText(TextStyle style) {
        return appendZoneText(style, Set.of());
    }

    public DateTimeFormatterBuilder appendZoneText(TextStyle style, Set<ZoneId> preferred) {
        return add(new ZoneNamePart(style, false, preferred));
    }

    public DateTimeFormatterBuilder appendGenericZoneText(TextStyle style) {
        return appendGenericZoneText(style, Set.of());
    }

    public DateTimeFormatterBuilder appendGenericZoneText(TextStyle style, Set<ZoneId> preferred) {
        return add(new ZoneNamePart(style, true, preferred));
    }

    public DateTimeFormatterBuilder appendChronologyId() {
        return add(new ChronologyPart());
    }

    public DateTimeFormatterBuilder appendChronologyText(TextStyle style) {
        requireNonNull(style, "style");
        return appendChronologyId();
    }

    public DateTimeFormatterBuilder appendLocalized(FormatStyle dateStyle, FormatStyle timeStyle) {
        requireStyle(dateStyle, timeStyle);
        return add(new LocalizedPart(dateStyle, timeStyle));
    }

    public DateTimeFormatterBuilder appendLiteral(char literal) {
        return appendLiteral(String.valueOf(literal));
    }

    public DateTimeFormatterBuilder appendLiteral(String literal) {
        return requireNonNull(literal, "literal").isEmpty() ? this : add(new LiteralPart(literal));
    }

    public DateTimeFormatterBuilder appendDayPeriodText(TextStyle style) {
        return add(new DayPeriodPart(requireNonNull(style, "style").asNormal()));
    }

    public DateTimeFormatterBuilder append(DateTimeFormatter formatter) {
        return add(requireNonNull(formatter, "formatter").parts);
    }

    public DateTimeFormatterBuilder appendOptional(DateTimeFormatter formatter) {
        return add(requireNonNull(formatter, "formatter").parts.asOptional());
    }

    public DateTimeFormatterBuilder appendPattern(String pattern) {
        new PatternLetters(this, requireNonNull(pattern, "pattern")).appendAll();
        return this;
    }

    public DateTimeFormatterBuilder padNext(int width) {
        return padNext(width, ' ');
    }

    public DateTimeFormatterBuilder padNext(int width, char filler) {
        if (width < 1) {
            throw new IllegalArgumentException("The pad width must be at least one but was " + width);
        }
        section.padWidth = width;
        section.filler = filler;
        section.leadingNumber = Section.NONE;
        return this;
    }

    public DateTimeFormatterBuilder optionalStart() {
        section.leadingNumber = Section.NONE;
        section = new Section(section);
        return this;
    }

    public DateTimeFormatterBuilder optionalEnd() {
        if (!isInSection()) {
            throw new IllegalStateException(
                    "Cannot call optionalEnd() as there was no previous call to optionalStart()");
        }
        Section ended = section;
        section = ended.outer;
        return ended.parts.isEmpty() ? this : add(new Sequence(ended.parts.toArray(new Part[0]), true));
    }

    public DateTimeFormatter toFormatter() {
        return toFormatter(ResolverStyle.SMART, null);
    }

    public DateTimeFormatter toFormatter(Locale locale) {
        return toFormatter().withLocale(locale);
    }

    DateTimeFormatter toFormatter(ResolverStyle style, Chronology chronology) {
        return new DateTimeFormatter(parts(), style, chronology);
    }

    Sequence parts() {
        while (isInSection()) {
            optionalEnd();
        }
        return new Sequence(section.parts.toArray(new Part[0]), false);
    }

    boolean isInSection() {
        return section.outer != null;
    }

    private DateTimeFormatterBuilder add(Part part) {
        section.parts.add(section.padWidth > 0 ? new PaddedPart(part, section.padWidth, section.filler) : part);
        section.padWidth = 0;
        section.leadingNumber = Section.NONE;
        return this;
    }

    DateTimeFormatterBuilder addNumber(NumberPart number) {
        int index = section.leadingNumber;
        NumberPart leader = index != Section.NONE && section.parts.get(index) instanceof NumberPart found ? found
                : null;
        if (leader != null && number.hasFixedWidth()) {
            section.parts.set(index, leader.placed(leader.reserved + number.maxWidth, false));
            section.parts.add(number.placed(0, true));
            return this;
        }
        if (leader != null) {
            section.parts.set(index, leader.placed(0, true));
        }
        add(number);
        section.leadingNumber = section.parts.size() - 1;
        return this;
    }

    private static final class Section {
        static final int NONE = -1;

        final Section outer;
        final List<Part> parts = new ArrayList<>();
        /** The first of the numbers that touch at the end of the parts. */
        int leadingNumber = NONE;
        int padWidth;
        char filler;

        Section(Section outer) {
            this.outer = outer;
        }
    }
}
