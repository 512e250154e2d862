package mvm.time.format;

import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.Parsed;
import java.time.temporal.TemporalField;

/** A text on its way to fields. */
final class Reading {
    final DateTimeFormatter formatter;
    final String text;
    int at;
    boolean caseSensitive = true;
    boolean strict = true;
    Parsed fields = new Parsed();

    Reading(DateTimeFormatter formatter, String text, int at) {
        this.formatter = formatter;
        this.text = text;
        this.at = at;
    }

    boolean failAt(int index) {
        at = index;
        return false;
    }

    boolean sees(String wanted) {
        return text.regionMatches(!caseSensitive, at, wanted, 0, wanted.length());
    }

    boolean skip(String wanted) {
        boolean found = sees(wanted);
        at += found ? wanted.length() : 0;
        return found;
    }

    /** 0 past the end. */
    char charAt(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    /** How many digits follow, up to a limit. */
    int countDigits(int limit, char zero) {
        int count = 0;
        while (count < limit && charAt(at + count) >= zero && charAt(at + count) <= zero + 9) {
            count++;
        }
        return count;
    }

    /** Takes a number of exactly so many ASCII digits, or gives -1. */
    int takeDigits(int count) {
        if (countDigits(count, '0') < count) {
            return -1;
        }
        at += count;
        return Integer.parseInt(text.substring(at - count, at));
    }

    /** Fails at {@code start} if the field already has another value. */
    boolean store(TemporalField field, long value, int start) {
        Long earlier = fields.values.put(field, value);
        return earlier == null || earlier == value || failAt(start);
    }

    Chronology chronology() {
        return fields.chronology != null ? fields.chronology : formatter.getChronology() != null
                ? formatter.getChronology() : IsoChronology.INSTANCE;
    }
}
