package java.net;

import java.io.IOException;

/** A URL's protocol cannot do what was asked. */
public class UnknownServiceException extends IOException {
    public UnknownServiceException() {}

    public UnknownServiceException(String message) {
        super(message);
    }
}
