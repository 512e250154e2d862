package mvm.time.format;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import mvm.time.Temporals;

/** An offset in a pattern such as {@code +HH:MM:ss}, where small letters are left out when they are zero. */
final class OffsetPart extends Part {
    private static final String TAILS = "||mm|:mm|MM|:MM|MMss|:MM:ss|MMSS|:MM:SS|mmss|:mm:ss|";

    private final String pattern;
    private final String zeroText;
    private final boolean padsHour;
    private final boolean colons;
    /** How many of hours, minutes and seconds are always there, and how many may be. */
    private final int required;
    private final int allowed;

    OffsetPart(String pattern, String zeroText) {
        this.pattern = requireNonNull(pattern, "pattern");
        this.zeroText = requireNonNull(zeroText, "zeroText");
        padsHour = pattern.startsWith("+HH");
        if (!pattern.startsWith("+H") || pattern.contains("|")
                || !TAILS.contains("|" + pattern.substring(padsHour ? 3 : 2) + "|")) {
            throw new IllegalArgumentException("Invalid zone offset pattern: " + pattern);
        }
        colons = pattern.contains(":");
        required = pattern.contains("S") ? 3 : pattern.contains("M") ? 2 : 1;
        allowed = Math.max(required, pattern.contains("s") ? 3 : pattern.contains("m") ? 2 : 1);
    }

    static OffsetPart iso(String zeroText) {
        return new OffsetPart("+HH:MM:ss", zeroText);
    }

    @Override
    boolean write(Writing out) {
        if (out.lacks(OFFSET_SECONDS)) {
            return false;
        }
        out.text.append(text(Math.toIntExact(out.value.getLong(OFFSET_SECONDS))));
        return true;
    }

    String text(int offset) {
        int size = Math.abs(offset);
        int[] parts = {size / 3600 % 100, size / 60 % 60, size % 60};
        int count = allowed;
        while (count > required && parts[count - 1] == 0) {
            count--;
        }
        String text = (offset < 0 ? "-" : "+") + Temporals.digits(parts[0], padsHour ? 2 : 1);
        int sum = parts[0];
        for (int i = 1; i < count; i++) {
            text += (colons ? ":" : "") + Temporals.digits(parts[i], 2);
            sum += parts[i];
        }
        return sum == 0 ? zeroText : text;
    }

    @Override
    boolean read(Reading in) {
        int start = in.at;
        if (!zeroText.isEmpty() && in.skip(zeroText)) {
            return in.store(OFFSET_SECONDS, 0, start);
        }
        int sign = in.skip("+") ? 1 : in.skip("-") ? -1 : 0;
        int size = sign == 0 ? -1 : readSize(in);
        if (size >= 24 * 3600) {
            throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
        }
        if (size >= 0) {
            return in.store(OFFSET_SECONDS, sign * size, start);
        }
        in.at = start;
        return zeroText.isEmpty() && in.store(OFFSET_SECONDS, 0, start);
    }

    /** In seconds, or -1. */
    private int readSize(Reading in) {
        boolean withColons = colons || !in.strict && allowed == 1
                && (in.charAt(in.at + 2) == ':' || !padsHour && in.charAt(in.at + 1) == ':');
        int most = in.strict ? allowed : 3;
        int least = in.strict ? required : 1;
        int available = in.countDigits(withColons ? 2 : 2 * most, '0');
        int size = 3600 * in.takeDigits(padsHour ? 2 : 2 - available % 2);
        if (size < 0 || padsHour && size > 59 * 3600) {
            return -1;
        }
        for (int count = 1; count < most; count++) {
            int start = in.at;
            int part = !withColons || in.skip(":") ? in.takeDigits(2) : -1;
            if (part > 59 && !padsHour && !withColons) {
                return Integer.MAX_VALUE;
            }
            if (part < 0 || part > 59) {
                in.at = start;
                return count < least ? -1 : size;
            }
            size += count == 1 ? 60 * part : part;
        }
        return size;
    }

    @Override
    public String toString() {
        return "Offset(" + pattern + ",'" + zeroText.replace("'", "''") + "')";
    }
}
