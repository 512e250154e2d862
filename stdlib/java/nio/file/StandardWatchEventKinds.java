package java.nio.file;

/** The changes to a directory. */
public final class StandardWatchEventKinds {
    public static final WatchEvent.Kind<Object> OVERFLOW = new Named<>("OVERFLOW", Object.class);
    public static final WatchEvent.Kind<Path> ENTRY_CREATE = new Named<>("ENTRY_CREATE", Path.class);
    public static final WatchEvent.Kind<Path> ENTRY_DELETE = new Named<>("ENTRY_DELETE", Path.class);
    public static final WatchEvent.Kind<Path> ENTRY_MODIFY = new Named<>("ENTRY_MODIFY", Path.class);

    private StandardWatchEventKinds() {}

    private record Named<T>(String name, Class<T> type) implements WatchEvent.Kind<T> {
        @Override
        public String toString() {
            return name;
        }
    }
}
