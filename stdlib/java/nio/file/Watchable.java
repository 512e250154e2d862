package java.nio.file;

import java.io.IOException;

/** Something whose changes can be watched. */
public interface Watchable {
    WatchKey register(WatchService service, WatchEvent.Kind<?>[] kinds, WatchEvent.Modifier... modifiers)
            throws IOException;

    WatchKey register(WatchService service, WatchEvent.Kind<?>... kinds) throws IOException;
}
