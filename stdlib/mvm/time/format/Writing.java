package mvm.time.format;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQuery;

/** A value on its way to text. */
final class Writing {
    final DateTimeFormatter formatter;
    final TemporalAccessor value;
    final StringBuilder text = new StringBuilder();
    /** How many optional sections are open. */
    int optionalDepth;

    Writing(DateTimeFormatter formatter, TemporalAccessor value) {
        this.formatter = formatter;
        this.value = formatter.getZone() == null && formatter.getChronology() == null ? value
                : Overridden.of(value, formatter);
    }

    boolean lacks(TemporalField field) {
        return optionalDepth > 0 && !value.isSupported(field);
    }

    <R> R ask(TemporalQuery<R> query) {
        R answer = value.query(query);
        if (answer == null && optionalDepth == 0) {
            throw new DateTimeException("Unable to extract " + query + " from temporal " + value);
        }
        return answer;
    }

    void appendDigits(String digits) {
        int shift = formatter.getDecimalStyle().getZeroDigit() - '0';
        for (int i = 0; i < digits.length(); i++) {
            text.append((char) (digits.charAt(i) + shift));
        }
    }
}
