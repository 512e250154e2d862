package java.text;

import static java.util.Calendar.DST_OFFSET;
import static java.util.Calendar.MONTH;
import static java.util.Calendar.YEAR;
import static java.util.Calendar.ZONE_OFFSET;

import java.util.Calendar;
import java.util.CalendarNames;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import mvm.text.LocaleData;
import mvm.time.Temporals;

/** Writes and reads dates after a pattern such as {@code yyyy-MM-dd}. */
public class SimpleDateFormat extends DateFormat {
    final Locale locale;
    DateFormatSymbols symbols;
    DatePiece[] pieces;
    /** The start of the hundred years in which a year of two digits lies. */
    Date centuryStart;
    private String pattern;
    private boolean ownSymbols;

    public SimpleDateFormat() {
        this(LocaleData.text(NumberFormat.defaultLocale(), "dates/simple.3.3"));
    }

    public SimpleDateFormat(String pattern) {
        this(pattern, NumberFormat.defaultLocale());
    }

    public SimpleDateFormat(String pattern, DateFormatSymbols symbols) {
        this(pattern);
        setDateFormatSymbols(symbols);
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        this.locale = locale;
        symbols = new DateFormatSymbols(locale);
        calendar = Calendar.getInstance(locale);
        numberFormat = NumberFormat.getIntegerInstance(locale);
        numberFormat.setGroupingUsed(false);
        calendar.add(YEAR, -80);
        centuryStart = calendar.getTime();
        pieces = DatePiece.parse(pattern);
        this.pattern = pattern;
    }

    public String toPattern() {
        return pattern;
    }

    public void applyPattern(String pattern) {
        pieces = DatePiece.parse(pattern);
        this.pattern = pattern;
    }

    public String toLocalizedPattern() {
        return translate(pattern, DatePiece.LETTERS, symbols.getLocalPatternChars());
    }

    public void applyLocalizedPattern(String pattern) {
        applyPattern(translate(pattern, symbols.getLocalPatternChars(), DatePiece.LETTERS));
    }

    private static String translate(String pattern, String from, String to) {
        char[] chars = pattern.toCharArray();
        boolean quoted = false;
        for (int i = 0; i < chars.length; i++) {
            quoted ^= chars[i] == '\'';
            int index = quoted || !DatePiece.isLetter(chars[i]) ? -1 : from.indexOf(chars[i]);
            if (index < 0 && !quoted && DatePiece.isLetter(chars[i])) {
                throw new IllegalArgumentException("Illegal pattern  character '" + chars[i] + "'");
            }
            chars[i] = index >= 0 && index < to.length() ? to.charAt(index) : chars[i];
        }
        return String.valueOf(chars);
    }

    public DateFormatSymbols getDateFormatSymbols() {
        return (DateFormatSymbols) symbols.clone();
    }

    public void setDateFormatSymbols(DateFormatSymbols value) {
        symbols = (DateFormatSymbols) value.clone();
        ownSymbols = true;
    }

    public Date get2DigitYearStart() {
        return (Date) centuryStart.clone();
    }

    public void set2DigitYearStart(Date start) {
        centuryStart = new Date(start.getTime());
    }

    /** A month has another form where it stands alone, as it does in a pattern without other fields. */
    String[] monthNames(DatePiece piece, boolean full) {
        int fields = 0;
        for (DatePiece each : pieces) {
            fields += each.letter == 0 ? 0 : 1;
        }
        if (piece.letter == 'L' || fields == 1 && !ownSymbols) {
            return CalendarNames.of(MONTH, full ? Calendar.LONG_STANDALONE : Calendar.SHORT_STANDALONE, locale);
        }
        return full ? symbols.months : symbols.shortMonths;
    }

    @Override
    public StringBuffer format(Date date, StringBuffer out, FieldPosition position) {
        position.reset();
        calendar.setTime(date);
        for (DatePiece piece : pieces) {
            int start = out.length();
            out.append(piece.letter == 0 ? piece.text : text(piece));
            if (piece.letter != 0) {
                position.written(Field.NUMBERED[piece.number()], piece.number(), Field.NUMBERED[piece.number()], start,
                        out.length());
            }
        }
        return out;
    }

    private String text(DatePiece piece) {
        int count = piece.count;
        int value = piece.calendarField() < 0 ? (calendar.get(ZONE_OFFSET) + calendar.get(DST_OFFSET)) / 60_000
                : calendar.get(piece.calendarField());
        return switch (piece.letter) {
            case 'G' -> symbols.eras[value];
            case 'y' -> year(value, count);
            case 'Y' -> year(calendar.isWeekDateSupported() ? calendar.getWeekYear() : value, count);
            case 'M', 'L' -> count < 3 ? digits(value + 1, count) : monthNames(piece, count > 3)[value];
            case 'k' -> digits(value == 0 ? 24 : value, count);
            case 'h' -> digits(value == 0 ? 12 : value, count);
            case 'E' -> (count > 3 ? symbols.weekdays : symbols.shortWeekdays)[value];
            case 'u' -> digits(value == Calendar.SUNDAY ? 7 : value - 1, count);
            case 'a' -> symbols.halves[value];
            case 'z' -> zoneName(calendar.get(DST_OFFSET) != 0, count > 3);
            case 'Z' -> offset(value, 2);
            case 'X' -> value == 0 ? "Z" : offset(value, count);
            default -> digits(value, count);
        };
    }

    private String year(int value, int count) {
        return count == 2 ? digits(value % 100, 2) : digits(value, count);
    }

    private String digits(int value, int count) {
        if (value >= 0 && numberFormat instanceof DecimalFormat decimal && decimal.symbols.getZeroDigit() == '0') {
            return Temporals.digits(value, count);
        }
        NumberFormat padded = (NumberFormat) numberFormat.clone();
        padded.setMinimumIntegerDigits(count);
        return padded.format(value);
    }

    private static String offset(int minutes, int count) {
        return (minutes < 0 ? "-" : "+") + Temporals.digits(Math.abs(minutes) / 60, 2) + (count == 3 ? ":" : "")
                + (count == 1 ? "" : Temporals.digits(Math.abs(minutes) % 60, 2));
    }

    private String zoneName(boolean daylight, boolean full) {
        if (symbols.zones == null) {
            return getTimeZone().getDisplayName(daylight, full ? TimeZone.LONG : TimeZone.SHORT, symbols.locale);
        }
        for (String[] row : symbols.zones) {
            if (row[0].equals(getTimeZone().getID())) {
                return row[(daylight ? 3 : 1) + (full ? 0 : 1)];
            }
        }
        return TimeZone.offsetName(calendar.get(ZONE_OFFSET) + calendar.get(DST_OFFSET));
    }

    @Override
    public AttributedCharacterIterator formatToCharacterIterator(Object value) {
        return FieldRecorder.format(this, value);
    }

    @Override
    public Date parse(String text, ParsePosition position) {
        return new DateReader(this, text, position.getIndex()).read(position);
    }

    @Override
    public Object clone() {
        SimpleDateFormat copy = (SimpleDateFormat) super.clone();
        copy.symbols = getDateFormatSymbols();
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return super.equals(other) && other instanceof SimpleDateFormat that && pattern.equals(that.pattern)
                && symbols.equals(that.symbols);
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }
}
