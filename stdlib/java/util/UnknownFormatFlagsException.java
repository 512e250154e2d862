package java.util;

/** A format string has a flag that does not exist. */
public class UnknownFormatFlagsException extends IllegalFormatException {
    private final String flags;

    public UnknownFormatFlagsException(String flags) {
        super("Flags = ".concat(flags));
        this.flags = flags;
    }

    public String getFlags() {
        return flags;
    }
}
