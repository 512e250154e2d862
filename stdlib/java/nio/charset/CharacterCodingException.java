package java.nio.charset;

import java.io.IOException;

/** Text cannot be encoded or decoded. */
public class CharacterCodingException extends IOException {
    public CharacterCodingException() {}
}
