package mvm.time.format;

import static java.time.temporal.ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH;
import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_DAY;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MILLI_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;

import java.time.LocalDate;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;
import java.time.temporal.TemporalField;

/** Turns a pattern such as {@code yyyy-MM-dd} into calls of a builder. */
final class PatternLetters {
    private final DateTimeFormatterBuilder builder;
    private final String pattern;
    private int at;

    PatternLetters(DateTimeFormatterBuilder builder, String pattern) {
        this.builder = builder;
        this.pattern = pattern;
    }

    void appendAll() {
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (seesLetter()) {
                appendRun(c);
                continue;
            }
            at++;
            switch (c) {
                case '\'' -> builder.appendLiteral(quoted());
                case '[' -> builder.optionalStart();
                case ']' -> endSection();
                case '{', '}', '#' -> throw new IllegalArgumentException("Pattern includes reserved character: '" + c
                        + "'");
                default -> builder.appendLiteral(c);
            }
        }
    }

    private void endSection() {
        if (!builder.isInSection()) {
            throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
        }
        builder.optionalEnd();
    }

    private boolean seesLetter() {
        return at < pattern.length() && (pattern.charAt(at) | 32) >= 'a' && (pattern.charAt(at) | 32) <= 'z';
    }

    private String quoted() {
        int start = at;
        while (!pattern.startsWith("'", at) || pattern.startsWith("''", at)) {
            if (at >= pattern.length()) {
                throw new IllegalArgumentException("Pattern ends with an incomplete string literal: " + pattern);
            }
            at += pattern.startsWith("''", at) ? 2 : 1;
        }
        String text = pattern.substring(start, at++);
        return text.isEmpty() ? "'" : text.replace("''", "'");
    }

    private void appendRun(char letter) {
        int count = 0;
        for (; at < pattern.length() && pattern.charAt(at) == letter; at++) {
            count++;
        }
        switch (letter) {
            case 'p' -> pad(count);
            case 'u', 'y' -> year(letter == 'u' ? YEAR : YEAR_OF_ERA, count);
            case 'G' -> builder.appendText(ERA, textStyle(letter, count));
            case 'E' -> builder.appendText(DAY_OF_WEEK, textStyle(letter, count));
            case 'M', 'L' -> numberOrText(MONTH_OF_YEAR, letter, count);
            case 'Q', 'q' -> numberOrText(IsoFields.QUARTER_OF_YEAR, letter, count);
            case 'e', 'c' -> localWeekday(letter, count);
            case 'a' -> builder.appendText(AMPM_OF_DAY, textStyle(letter, atMost(1, letter, count)));
            case 'B' -> dayPeriod(count);
            case 'd' -> number(DAY_OF_MONTH, atMost(2, letter, count));
            case 'h' -> number(CLOCK_HOUR_OF_AMPM, atMost(2, letter, count));
            case 'H' -> number(HOUR_OF_DAY, atMost(2, letter, count));
            case 'k' -> number(CLOCK_HOUR_OF_DAY, atMost(2, letter, count));
            case 'K' -> number(HOUR_OF_AMPM, atMost(2, letter, count));
            case 'm' -> number(MINUTE_OF_HOUR, atMost(2, letter, count));
            case 's' -> number(SECOND_OF_MINUTE, atMost(2, letter, count));
            case 'F' -> number(ALIGNED_DAY_OF_WEEK_IN_MONTH, atMost(1, letter, count));
            case 'D' -> dayOfYear(atMost(3, letter, count));
            case 'S' -> builder.appendFraction(NANO_OF_SECOND, count, count, false);
            case 'g' -> builder.appendValue(JulianFields.MODIFIED_JULIAN_DAY, count, NumberPart.MAX_DIGITS,
                    SignStyle.NORMAL);
            case 'A', 'n', 'N' -> builder.appendValue(letter == 'A' ? MILLI_OF_DAY : letter == 'n' ? NANO_OF_SECOND
                    : NANO_OF_DAY, count, NumberPart.MAX_DIGITS, SignStyle.NOT_NEGATIVE);
            case 'Y' -> builder.addNumber(WeekParts.of(letter, count));
            case 'w', 'W' -> builder.addNumber(WeekParts.of(letter, atMost(letter == 'w' ? 2 : 1, letter, count)));
            case 'z' -> builder.appendZoneText(atMost(4, letter, count) == 4 ? TextStyle.FULL : TextStyle.SHORT);
            case 'v' -> builder.appendGenericZoneText(shortOrFull(count, "Wrong number of  pattern letters: v"));
            case 'O' -> builder.appendLocalizedOffset(shortOrFull(count, "Pattern letter count must be 1 or 4: O"));
            case 'V' -> zoneId(count);
            case 'X', 'x', 'Z' -> offset(letter, atMost(5, letter, count));
            default -> throw new IllegalArgumentException("Unknown pattern letter: " + letter);
        }
    }

    private static int atMost(int limit, char letter, int count) {
        if (count > limit) {
            throw new IllegalArgumentException("Too many pattern letters: " + letter);
        }
        return count;
    }

    private static TextStyle textStyle(char letter, int count) {
        TextStyle style = atMost(5, letter, count) == 5 ? TextStyle.NARROW : count == 4 ? TextStyle.FULL
                : TextStyle.SHORT;
        return letter == 'L' || letter == 'q' || letter == 'c' ? style.asStandalone() : style;
    }

    private static TextStyle shortOrFull(int count, String complaint) {
        if (count != 1 && count != 4) {
            throw new IllegalArgumentException(complaint);
        }
        return count == 1 ? TextStyle.SHORT : TextStyle.FULL;
    }

    private void pad(int width) {
        if (!seesLetter()) {
            throw new IllegalArgumentException("Pad letter 'p' must be followed by valid pad pattern: " + pattern);
        }
        builder.padNext(width);
    }

    private void year(TemporalField field, int count) {
        if (count == 2) {
            builder.appendValueReduced(field, 2, 2, LocalDate.of(2000, 1, 1));
        } else {
            builder.appendValue(field, count, NumberPart.MAX_DIGITS, count < 4 ? SignStyle.NORMAL
                    : SignStyle.EXCEEDS_PAD);
        }
    }

    private void number(TemporalField field, int count) {
        if (count == 1) {
            builder.appendValue(field);
        } else {
            builder.appendValue(field, count);
        }
    }

    private void numberOrText(TemporalField field, char letter, int count) {
        if (count <= 2) {
            number(field, count);
        } else {
            builder.appendText(field, textStyle(letter, count));
        }
    }

    private void dayOfYear(int count) {
        if (count == 1) {
            builder.appendValue(DAY_OF_YEAR);
        } else {
            builder.appendValue(DAY_OF_YEAR, count, 3, SignStyle.NOT_NEGATIVE);
        }
    }

    private void localWeekday(char letter, int count) {
        if (letter == 'c' && count == 2) {
            throw new IllegalArgumentException("Invalid pattern \"cc\"");
        }
        if (count <= 2) {
            builder.addNumber(WeekParts.of(letter, count));
        } else {
            builder.appendText(DAY_OF_WEEK, textStyle(letter, count));
        }
    }

    private void dayPeriod(int count) {
        if (count == 2 || count == 3 || count > 5) {
            throw new IllegalArgumentException("Wrong number of pattern letters: B");
        }
        builder.appendDayPeriodText(textStyle('B', count));
    }

    private void zoneId(int count) {
        if (count != 2) {
            throw new IllegalArgumentException("Pattern letter count must be 2: V");
        }
        builder.appendZoneId();
    }

    private void offset(char letter, int count) {
        if (letter == 'Z' && count == 4) {
            builder.appendLocalizedOffset(TextStyle.FULL);
            return;
        }
        String[] layouts = {"+HHmm", "+HHMM", "+HH:MM", "+HHMMss", "+HH:MM:ss"};
        String layout = layouts[letter == 'Z' && count < 4 ? 1 : count - 1];
        String zero = count == 1 && letter == 'x' ? "+00" : layout.contains(":") ? "+00:00" : "+0000";
        builder.appendOffset(layout, letter == 'X' || letter == 'Z' && count == 5 ? "Z" : zero);
    }
}
