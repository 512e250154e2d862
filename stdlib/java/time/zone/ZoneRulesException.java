package java.time.zone;

import java.time.DateTimeException;

/** A zone is unknown, or its rules cannot be had. */
public class ZoneRulesException extends DateTimeException {
    public ZoneRulesException(String message) {
        super(message);
    }

    public ZoneRulesException(String message, Throwable cause) {
        super(message, cause);
    }
}
