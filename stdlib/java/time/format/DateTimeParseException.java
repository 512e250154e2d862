package java.time.format;

import java.time.DateTimeException;

/** A text is not a date or time of the expected form. */
public class DateTimeParseException extends DateTimeException {
    private final String parsedString;
    private final int errorIndex;

    public DateTimeParseException(String message, CharSequence text, int errorIndex) {
        super(message);
        this.parsedString = text.toString();
        this.errorIndex = errorIndex;
    }

    public String getParsedString() {
        return parsedString;
    }

    public int getErrorIndex() {
        return errorIndex;
    }
}
