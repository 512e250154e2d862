package java.nio.file;

/** A change that was seen. */
public interface WatchEvent<T> {
    /** A kind of change. */
    interface Kind<T> {
        String name();

        Class<T> type();
    }

    /** Alters how something is watched. */
    interface Modifier {
        String name();
    }

    Kind<T> kind();

    int count();

    T context();
}
