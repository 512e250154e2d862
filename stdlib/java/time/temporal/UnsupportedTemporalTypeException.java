package java.time.temporal;

import java.time.DateTimeException;

/** A date or time has no such field or unit. */
public class UnsupportedTemporalTypeException extends DateTimeException {
    public UnsupportedTemporalTypeException(String message) {
        super(message);
    }
}
