package java.net;

import java.io.IOException;

/** Text is no URL, or names an unknown protocol. */
public class MalformedURLException extends IOException {
    public MalformedURLException() {}

    public MalformedURLException(String message) {
        super(message);
    }
}
