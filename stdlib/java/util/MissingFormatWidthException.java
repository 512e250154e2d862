package java.util;

/** A flag needs a width. */
public class MissingFormatWidthException extends IllegalFormatException {
    private final String formatSpecifier;

    public MissingFormatWidthException(String formatSpecifier) {
        super(formatSpecifier);
        this.formatSpecifier = formatSpecifier;
    }

    public String getFormatSpecifier() {
        return formatSpecifier;
    }
}
