package java.security;

/** No provider of algorithms has a name. */
public class NoSuchProviderException extends GeneralSecurityException {
    public NoSuchProviderException() {}

    public NoSuchProviderException(String message) {
        super(message);
    }
}
