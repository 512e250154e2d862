package java.text;

import static java.util.Calendar.HOUR;
import static java.util.Calendar.HOUR_OF_DAY;

import java.util.ArrayList;
import java.util.List;

/** A run of one letter in a pattern of {@link SimpleDateFormat}, or the text between two runs. */
final class DatePiece {
    /** The first 18 are numbered as the fields of {@link DateFormat} are. */
    static final String LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";
    /** The letter whose field each of the others shares. */
    private static final String SHARED = "GyMdkHmsSEDFwWahKzzyEzM";

    /** 0 for text. */
    final char letter;
    final int count;
    final String text;

    private DatePiece(char letter, int count, String text) {
        this.letter = letter;
        this.count = count;
        this.text = text;
    }

    static boolean isLetter(char c) {
        return (c | 32) >= 'a' && (c | 32) <= 'z';
    }

    static DatePiece[] parse(String pattern) {
        List<DatePiece> pieces = new ArrayList<>();
        boolean quoted = false;
        for (int at = 0; at < pattern.length();) {
            char c = pattern.charAt(at);
            int start = at++;
            if (pattern.startsWith("''", start)) {
                pieces.add(new DatePiece('\0', 0, "'"));
                at++;
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (quoted || !isLetter(c)) {
                pieces.add(new DatePiece('\0', 0, String.valueOf(c)));
            } else {
                while (at < pattern.length() && pattern.charAt(at) == c) {
                    at++;
                }
                if (LETTERS.indexOf(c) < 0) {
                    throw new IllegalArgumentException("Illegal pattern character '" + c + "'");
                }
                if (c == 'X' && at - start > 3) {
                    throw new IllegalArgumentException("invalid ISO 8601 format: length=" + (at - start));
                }
                pieces.add(new DatePiece(c, at - start, null));
            }
        }
        if (quoted) {
            throw new IllegalArgumentException("Unterminated quote");
        }
        return pieces.toArray(new DatePiece[0]);
    }

    int number() {
        return LETTERS.indexOf(SHARED.charAt(LETTERS.indexOf(letter)));
    }

    int calendarField() {
        return letter == 'k' ? HOUR_OF_DAY : letter == 'h' ? HOUR
                : DateFormat.Field.NUMBERED[number()].getCalendarField();
    }

    boolean isNumeric() {
        return letter == 'M' || letter == 'L' ? count < 3 : letter != 0 && "GEazZX".indexOf(letter) < 0;
    }
}
