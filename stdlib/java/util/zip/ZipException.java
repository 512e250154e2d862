package java.util.zip;

import java.io.IOException;

/** Compressed data or an archive is damaged, or cannot be written as asked. */
public class ZipException extends IOException {
    public ZipException() {}

    public ZipException(String message) {
        super(message);
    }
}
