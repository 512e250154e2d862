package java.util;

import java.io.IOException;

/** A document is not a list of properties in XML. */
public class InvalidPropertiesFormatException extends IOException {
    public InvalidPropertiesFormatException(String message) {
        super(message);
    }

    public InvalidPropertiesFormatException(Throwable cause) {
        super(cause);
    }
}
