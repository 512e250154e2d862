package java.nio.file;

import java.util.List;

/** Collects the changes of one thing that is watched. */
public interface WatchKey {
    boolean isValid();

    List<WatchEvent<?>> pollEvents();

    boolean reset();

    void cancel();

    Watchable watchable();
}
