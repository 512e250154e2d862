package java.text;

import static java.util.Calendar.AM_PM;
import static java.util.Calendar.DAY_OF_WEEK;
import static java.util.Calendar.DST_OFFSET;
import static java.util.Calendar.ERA;
import static java.util.Calendar.MONTH;
import static java.util.Calendar.YEAR;
import static java.util.Calendar.ZONE_OFFSET;
import static java.util.Objects.requireNonNull;

import java.util.CalendarSettings;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;

/** Reads one date for a {@link SimpleDateFormat}. What it finds is set in a calendar, which combines the fields. */
final class DateReader {
    private final SimpleDateFormat format;
    private final String text;
    private final CalendarSettings fields = new CalendarSettings();
    private int at;
    /** Whether a year had two digits, and is the one that both starts and ends the hundred years. */
    private boolean ambiguousYear;

    DateReader(SimpleDateFormat format, String text, int at) {
        this.format = format;
        this.text = requireNonNull(text);
        this.at = at;
    }

    Date read(ParsePosition position) {
        DatePiece[] pieces = format.pieces;
        int done = 0;
        while (done < pieces.length && read(pieces[done], done + 1 < pieces.length && pieces[done + 1].isNumeric())) {
            done++;
        }
        try {
            if (done == pieces.length) {
                Date date = combine();
                position.setIndex(at);
                return date;
            }
        } catch (IllegalArgumentException e) {
        }
        // A strict calendar refused the fields, which is reported like any text that does not fit.
        position.setErrorIndex(at);
        return null;
    }

    private Date combine() {
        Date date = fields.applyTo(format.calendar).getTime();
        if (!ambiguousYear || !date.before(format.centuryStart)) {
            return date;
        }
        for (int field : new int[] {YEAR, CalendarSettings.WEEK_YEAR}) {
            if (fields.has(field)) {
                fields.add(field, 100);
            }
        }
        return fields.applyTo(format.calendar).getTime();
    }

    private boolean skip(String wanted, boolean anyCase) {
        boolean found = text.regionMatches(anyCase, at, wanted, 0, wanted.length());
        at += found ? wanted.length() : 0;
        return found;
    }

    private boolean set(int field, int value) {
        fields.set(field, value);
        return true;
    }

    private boolean read(DatePiece piece, boolean touchesNumber) {
        if (piece.letter == 0) {
            return skip(piece.text, false);
        }
        int start = at;
        while (skip(" ", false) || skip("\t", false)) {
            continue;
        }
        if (at >= text.length()) {
            at = start;
            return false;
        }
        DateFormatSymbols symbols = format.symbols;
        if (piece.isNumeric()) {
            return readNumber(piece, touchesNumber ? start + piece.count : text.length());
        }
        if (piece.calendarField() < 0) {
            return piece.letter == 'X' ? readIsoOffset(piece.count) : readZone();
        }
        // Names are not looked for past blanks.
        int afterBlanks = at;
        at = start;
        boolean found = switch (piece.letter) {
            case 'G' -> readName(ERA, symbols.eras);
            case 'E' -> readName(DAY_OF_WEEK, symbols.weekdays) || readName(DAY_OF_WEEK, symbols.shortWeekdays);
            case 'a' -> readName(AM_PM, symbols.halves);
            default -> readMonth(piece);
        };
        at = found ? at : afterBlanks;
        return found;
    }

    private boolean readMonth(DatePiece piece) {
        return readName(MONTH, format.monthNames(piece, true)) || readName(MONTH, format.monthNames(piece, false))
                || readName(MONTH, format.symbols.months) || readName(MONTH, format.symbols.shortMonths);
    }

    private boolean readName(int field, String[] names) {
        int best = -1;
        for (int i = 0; i < names.length; i++) {
            if (names[i].length() > (best < 0 ? 0 : names[best].length())
                    && text.regionMatches(true, at, names[i], 0, names[i].length())) {
                best = i;
            }
        }
        return best >= 0 && skip(names[best], true) && set(field, best);
    }

    private boolean readNumber(DatePiece piece, int limit) {
        int start = at;
        ParsePosition position = new ParsePosition(at);
        Number number = limit > text.length() ? null : format.numberFormat.parse(text.substring(0, limit), position);
        if (number == null) {
            return false;
        }
        at = position.getIndex();
        int value = number.intValue();
        int span = piece.letter == 'k' ? 24 : 12;
        return switch (piece.letter) {
            case 'y', 'Y' -> set(piece.letter == 'y' ? YEAR : CalendarSettings.WEEK_YEAR, piece.count <= 2
                    && at == start + 2 && Character.isDigit(text.charAt(start)) ? fullYear(value) : value);
            case 'M', 'L' -> set(MONTH, value - 1);
            case 'k', 'h' -> (format.isLenient() || value >= 1 && value <= span)
                    && set(piece.calendarField(), value == span ? 0 : value);
            case 'u' -> set(DAY_OF_WEEK, value >= 1 && value <= 7 ? value % 7 + 1 : value);
            default -> set(piece.calendarField(), value);
        };
    }

    private int fullYear(int twoDigits) {
        int first = new GregorianCalendar(format.getTimeZone(), format.centuryStart.getTime()).get(YEAR);
        ambiguousYear = twoDigits == first % 100;
        return first + Math.floorMod(twoDigits - first, 100);
    }

    /** -1 if the next character is no digit. */
    private int digit() {
        int digit = at < text.length() ? text.charAt(at) - '0' : -1;
        at += digit >= 0 && digit <= 9 ? 1 : 0;
        return digit >= 0 && digit <= 9 ? digit : -1;
    }

    private int twoDigits() {
        int tens = digit();
        int ones = tens < 0 ? -1 : digit();
        return ones < 0 ? -1 : 10 * tens + ones;
    }

    private int sign() {
        return skip("+", false) ? 1 : skip("-", false) ? -1 : 0;
    }

    private boolean setOffset(int minutes) {
        return set(ZONE_OFFSET, 60_000 * minutes) && set(DST_OFFSET, 0);
    }

    private boolean readIsoOffset(int count) {
        if (skip("Z", false)) {
            return setOffset(0);
        }
        int sign = sign();
        at += sign == 0 ? 1 : 0;
        return sign != 0 && readOffset(sign, twoDigits(), count == 3, count > 1);
    }

    private boolean readOffset(int sign, int hours, boolean colon, boolean withMinutes) {
        if (hours < 0 || hours > 23 || colon && !skip(":", false)) {
            at -= hours > 23 ? 1 : 0;
            return false;
        }
        int minutes = withMinutes ? twoDigits() : 0;
        at -= minutes > 59 ? 1 : 0;
        return minutes >= 0 && minutes <= 59 && setOffset(sign * (60 * hours + minutes));
    }

    private boolean readZone() {
        boolean gmt = skip("GMT", true);
        int sign = sign();
        if (sign == 0) {
            return gmt ? setOffset(0) : readZoneName();
        }
        if (!gmt) {
            return readOffset(sign, twoDigits(), false, true);
        }
        int first = digit();
        int second = first < 0 ? -1 : digit();
        return readOffset(sign, second < 0 ? first : 10 * first + second, true, true);
    }

    /** The format's own zone is tried first, and then the default one. */
    private boolean readZoneName() {
        String[][] rows = format.symbols.getZoneStrings();
        for (String id : new String[] {format.getTimeZone().getID(), TimeZone.shared().getID(), null}) {
            for (String[] row : rows) {
                for (int i = 1; i <= 4 && (id == null || id.equals(row[0])); i++) {
                    if (!row[i].isEmpty() && skip(row[i], true)) {
                        return useZone(TimeZone.getTimeZone(row[0]), i >= 3, i <= 2
                                && row[i].equalsIgnoreCase(row[i + 2]));
                    }
                }
            }
        }
        return false;
    }

    private boolean useZone(TimeZone zone, boolean daylight, boolean nameFitsAllYear) {
        format.setTimeZone(zone);
        if (!nameFitsAllYear && !(daylight && zone.getDSTSavings() == 0)) {
            fields.clear(ZONE_OFFSET);
            fields.set(DST_OFFSET, daylight ? zone.getDSTSavings() : 0);
        }
        return true;
    }
}
