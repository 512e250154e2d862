package java.nio.file;

/** No provider knows a kind of file system. */
public class ProviderNotFoundException extends RuntimeException {
    public ProviderNotFoundException() {}

    public ProviderNotFoundException(String message) {
        super(message);
    }
}
