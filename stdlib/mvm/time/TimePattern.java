package mvm.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import java.util.UnknownFormatConversionException;
import mvm.Text;

/** A pattern such as {@code yyyy-MM-dd}, for {@code DateTimeFormatter}, {@code SimpleDateFormat} and {@code %t}. */
public final class TimePattern {
    /** The letter {@code f} is this class's own: a point and the digits of a fraction, if there is one. */
    public static final String ISO_TIME = "HH:mm[:ssf]";
    public static final String ISO_INSTANT = "uuuu-MM-dd'T'HH:mm:ssf'Z'";

    private static final String LETTERS = "GyuYQMLwWdDFEeaHkhKmsSfzZX";
    private static final char LITERAL = 0;

    /** A run of one letter, a bracket around an optional section, or a literal text. */
    private record Part(char letter, int count, String text) {}

    private final List<Part> parts = new ArrayList<>();
    /** Follows {@code SimpleDateFormat}, which reads leniently and has other meanings for a few letters. */
    private final boolean isLegacy;

    public TimePattern(String pattern, boolean isLegacy) {
        this.isLegacy = isLegacy;
        boolean quoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (pattern.startsWith("''", at)) {
                parts.add(new Part(LITERAL, 0, pattern.substring(at, ++at)));
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || c > 'z' || !Character.isLetter(c) && (isLegacy || c != '[' && c != ']')) {
                parts.add(new Part(LITERAL, 0, String.valueOf(c)));
            } else if (Character.isLetter(c) && LETTERS.indexOf(c) < 0) {
                throw new IllegalArgumentException(
                        isLegacy ? "Illegal pattern character '" + c + "'" : "Unknown pattern letter: " + c);
            } else {
                int start = at;
                while (at + 1 < pattern.length() && pattern.charAt(at + 1) == c) {
                    at++;
                }
                parts.add(new Part(c, at + 1 - start, null));
            }
        }
    }

    /** The text for {@code %t} and a letter, or null if the value lacks what that needs. */
    public static String formatSpecifier(TemporalAccessor value, char letter) {
        String pattern = switch (letter) {
            case 'H' -> "HH";
            case 'I' -> "hh";
            case 'k' -> "H";
            case 'l' -> "h";
            case 'M' -> "mm";
            case 'S' -> "ss";
            case 'L' -> "SSS";
            case 'N' -> "SSSSSSSSS";
            case 'p' -> "a";
            case 'z' -> "Z";
            case 'Z' -> "z";
            case 'B' -> "MMMM";
            case 'b', 'h' -> "MMM";
            case 'A' -> "EEEE";
            case 'a' -> "EEE";
            case 'Y' -> "yyyy";
            case 'y' -> "yy";
            case 'j' -> "DDD";
            case 'm' -> "MM";
            case 'd' -> "dd";
            case 'e' -> "d";
            case 'R' -> "HH:mm";
            case 'T' -> "HH:mm:ss";
            case 'r' -> "hh:mm:ss a";
            case 'D' -> "MM/dd/yy";
            case 'F' -> "yyyy-MM-dd";
            case 'c' -> "EEE MMM dd HH:mm:ss z yyyy";
            default -> throw new UnknownFormatConversionException("t" + letter);
        };
        try {
            String text = new TimePattern(pattern, false).format(value);
            return letter == 'p' ? text.toLowerCase() : text;
        } catch (UnsupportedTemporalTypeException e) {
            return null;
        }
    }

    /** Null for a part that is no field. */
    private TemporalField fieldOf(Part part) {
        return switch (part.letter) {
            case 'u' -> isLegacy ? ChronoField.DAY_OF_WEEK : ChronoField.YEAR;
            case 'G', 'y' -> ChronoField.YEAR;
            case 'Y' -> WeekFields.SUNDAY_START.weekBasedYear();
            case 'Q' -> IsoFields.QUARTER_OF_YEAR;
            case 'w' -> WeekFields.SUNDAY_START.weekOfWeekBasedYear();
            case 'W' -> WeekFields.SUNDAY_START.weekOfMonth();
            case 'F' -> isLegacy ? ChronoField.ALIGNED_WEEK_OF_MONTH : ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH;
            case 'e' -> WeekFields.SUNDAY_START.dayOfWeek();
            case 'M', 'L' -> ChronoField.MONTH_OF_YEAR;
            case 'd' -> ChronoField.DAY_OF_MONTH;
            case 'D' -> ChronoField.DAY_OF_YEAR;
            case 'E' -> ChronoField.DAY_OF_WEEK;
            case 'a', 'H', 'k', 'h', 'K' -> ChronoField.HOUR_OF_DAY;
            case 'm' -> ChronoField.MINUTE_OF_HOUR;
            case 's' -> ChronoField.SECOND_OF_MINUTE;
            case 'S', 'f' -> ChronoField.NANO_OF_SECOND;
            default -> null;
        };
    }

    private static boolean isName(Part part) {
        return part.letter == 'E' || (part.letter == 'M' || part.letter == 'L') && part.count > 2;
    }

    private static String name(Part part, int value, int count) {
        TextStyle style = count < 4 ? TextStyle.SHORT : count == 4 ? TextStyle.FULL : TextStyle.NARROW;
        return Dates.displayName((part.letter == 'E' ? DayOfWeek.of(value) : Month.of(value)).toString(), style);
    }

    public String format(TemporalAccessor temporal) {
        StringBuilder text = new StringBuilder();
        int sectionStart = -1;
        boolean isComplete = true;
        for (Part part : parts) {
            TemporalField field = fieldOf(part);
            if (part.letter == '[' || part.letter == ']') {
                text.setLength(isComplete ? text.length() : sectionStart);
                sectionStart = part.letter == '[' ? text.length() : -1;
                isComplete = true;
            } else if (sectionStart >= 0 && field != null && !temporal.isSupported(field)) {
                isComplete = false;
            } else {
                text.append(format(part, field == null ? 0 : temporal.get(field)));
            }
        }
        return text.toString();
    }

    private String format(Part part, int value) {
        if (isName(part)) {
            return name(part, value, isLegacy ? Math.min(4, part.count) : part.count);
        }
        return switch (part.letter) {
            case LITERAL -> part.text;
            case '[', ']' -> "";
            case 'G' -> value > 0 ? "AD" : "BC";
            case 'Q' -> part.count < 3 ? Dates.digits(value, part.count) : "Q" + value;
            case 'z' -> "UTC";
            case 'Z' -> "+0000";
            case 'X' -> "Z";
            case 'a' -> value < 12 ? "AM" : "PM";
            case 'k' -> Dates.digits(value == 0 ? 24 : value, part.count);
            case 'h' -> Dates.digits((value + 11) % 12 + 1, part.count);
            case 'K' -> Dates.digits(value % 12, part.count);
            case 'f' -> Dates.fraction(value).replaceFirst("0+\\z", "");
            case 'S' -> isLegacy ? Dates.digits(value / Dates.NANOS_PER_MILLI, part.count)
                    : Dates.digits(value, 9).substring(0, part.count);
            default -> Dates.digits(isShortYear(part) ? value % 100 : value, part.count);
        };
    }

    private boolean isShortYear(Part part) {
        return (part.letter == 'Y' || fieldOf(part) == ChronoField.YEAR) && part.count == 2;
    }

    /** Leaves the position after what it read, or where it failed. */
    public boolean parse(ParsedTime input) {
        int sectionStart = -1;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Part next = i + 1 < parts.size() ? parts.get(i + 1) : null;
            if (part.letter == '[' || part.letter == ']') {
                sectionStart = part.letter == '[' ? input.position : -1;
            } else if (!parse(part, next != null && fieldOf(next) != null && !isName(next), input)) {
                if (sectionStart < 0) {
                    return false;
                }
                input.position = sectionStart;
                while (i + 1 < parts.size() && parts.get(i + 1).letter != ']') {
                    i++;
                }
            }
        }
        return true;
    }

    private boolean parse(Part part, boolean numberFollows, ParsedTime input) {
        if (fieldOf(part) == null) {
            return input.skip(format(part, 0), false);
        }
        if (part.letter == 'G') {
            return input.skip("AD", isLegacy);
        }
        if (part.letter == 'a') {
            input.isAfternoon = input.skip("PM", isLegacy);
            return input.isAfternoon || input.skip("AM", isLegacy);
        }
        if (part.letter == 'f' && !input.skip(".", false)) {
            return true;
        }
        long value = isName(part) ? parseName(part, input) : parseNumber(part, numberFollows, input);
        // Programs that write YYYY for yyyy still expect their dates to be read.
        if (value >= 0 && (part.letter == 'Y' ? ChronoField.YEAR : fieldOf(part)) instanceof ChronoField field) {
            input.values.put(field, value);
        }
        return value >= 0;
    }

    /** -1 if there is none. */
    private int parseName(Part part, ParsedTime input) {
        for (int value = part.letter == 'E' ? 7 : 12; value > 0; value--) {
            if (isLegacy ? input.skip(name(part, value, 4), true) || input.skip(name(part, value, 3), true)
                    : input.skip(name(part, value, part.count), false)) {
                return value;
            }
        }
        return -1;
    }

    /** -1 if there is none. */
    private long parseNumber(Part part, boolean numberFollows, ParsedTime input) {
        boolean isFixed = isLegacy ? numberFollows : part.count > 1;
        String digits = isFixed ? input.digits(part.count, part.count) : input.digits(1, 9);
        if (digits == null) {
            return -1;
        }
        long value = Long.parseLong(digits);
        if (isShortYear(part) && digits.length() == 2) {
            int latest = LocalDate.now().getYear() + 20;
            return isLegacy ? latest - Math.floorMod(latest - value, 100) : 2000 + value;
        }
        return switch (part.letter) {
            case 'S', 'f' -> isLegacy ? value * Dates.NANOS_PER_MILLI : Long.parseLong(Text.padRight(digits, 9, '0'));
            case 'h' -> value == 12 ? 0 : value;
            case 'k' -> value == 24 ? 0 : value;
            default -> value;
        };
    }
}
