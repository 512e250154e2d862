package java.nio.file;

import java.io.Closeable;
import java.util.concurrent.TimeUnit;

/** Hands out the keys that have seen changes. */
public interface WatchService extends Closeable {
    WatchKey poll();

    WatchKey poll(long timeout, TimeUnit unit) throws InterruptedException;

    WatchKey take() throws InterruptedException;
}
