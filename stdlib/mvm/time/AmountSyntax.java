package mvm.time;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Period;
import java.time.format.DateTimeParseException;
import mvm.Text;

/** Reads the durations and periods of ISO 8601, such as {@code P2DT3.5S}. */
public final class AmountSyntax {
    private final String text;
    private final String type;
    private final boolean negated;
    private int at;
    private int partsRead;

    private AmountSyntax(CharSequence text, String type) {
        this.text = requireNonNull(text, "text").toString();
        this.type = type;
        negated = !skip('+') && skip('-');
        require(skip('P'));
    }

    public static Duration duration(CharSequence text) {
        AmountSyntax syntax = new AmountSyntax(text, "Duration");
        try {
            Duration sum = Duration.ofDays(syntax.part('D'));
            if (syntax.skip('T')) {
                syntax.partsRead = 0;
                sum = sum.plusHours(syntax.part('H')).plusMinutes(syntax.part('M')).plus(syntax.seconds());
            }
            syntax.finish();
            return syntax.negated ? sum.negated() : sum;
        } catch (ArithmeticException | NumberFormatException e) {
            throw syntax.failure(": overflow", e);
        }
    }

    public static Period period(CharSequence text) {
        AmountSyntax syntax = new AmountSyntax(text, "Period");
        try {
            Period sum = Period.of(syntax.intPart('Y'), syntax.intPart('M'),
                    Math.addExact(Math.multiplyExact(syntax.intPart('W'), 7), syntax.intPart('D')));
            syntax.finish();
            return syntax.negated ? sum.negated() : sum;
        } catch (NumberFormatException e) {
            throw syntax.failure("", e);
        }
    }

    private boolean skip(char wanted) {
        boolean found = at < text.length()
                && (text.charAt(at) == wanted || wanted >= 'A' && text.charAt(at) == wanted + 32);
        at += found ? 1 : 0;
        return found;
    }

    private String digits() {
        int start = at;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return text.substring(start, at);
    }

    /** Null if there is none. */
    private String number() {
        String sign = skip('+') ? "+" : skip('-') ? "-" : "";
        String digits = digits();
        return digits.isEmpty() ? null : sign + digits;
    }

    /** "0" if what comes next is not a number in this unit. */
    private String numberIn(char unit) {
        int start = at;
        String number = number();
        if (number == null || !skip(unit)) {
            at = start;
            return "0";
        }
        partsRead++;
        return number;
    }

    private long part(char unit) {
        return Long.parseLong(numberIn(unit));
    }

    private int intPart(char unit) {
        return Integer.parseInt(numberIn(unit));
    }

    private Duration seconds() {
        if (at == text.length()) {
            return Duration.ZERO;
        }
        String whole = number();
        String fraction = skip('.') || skip(',') ? digits() : "";
        require(whole != null && fraction.length() <= 9 && skip('S'));
        partsRead++;
        long nanos = Long.parseLong(Text.padRight(fraction, 9, '0'));
        return Duration.ofSeconds(Long.parseLong(whole), whole.startsWith("-") ? -nanos : nanos);
    }

    private void finish() {
        require(partsRead > 0 && at == text.length());
    }

    private void require(boolean condition) {
        if (!condition) {
            throw failure("", null);
        }
    }

    private DateTimeParseException failure(String detail, Exception cause) {
        return new DateTimeParseException("Text cannot be parsed to a " + type + detail, text, 0, cause);
    }
}
