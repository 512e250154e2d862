package java.util.logging;

/** Chooses among records. */
public interface Filter {
    boolean isLoggable(LogRecord record);
}
