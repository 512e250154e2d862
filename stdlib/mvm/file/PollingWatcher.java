package mvm.file;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.Watchable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import mvm.io.FileStatus;

/** Finds changes by comparing a directory with how it was, whenever it is asked. */
final class PollingWatcher implements WatchService {
    private static final long PAUSE_MILLIS = 20;

    private record Event(WatchEvent.Kind<Path> kind, int count, Path context) implements WatchEvent<Path> {}

    private final List<Key> keys = new ArrayList<>();
    private boolean isClosed;

    WatchKey watch(LocalPath directory, WatchEvent.Kind<?>[] kinds) throws IOException {
        List<WatchEvent.Kind<?>> wanted = new ArrayList<>();
        for (WatchEvent.Kind<?> kind : kinds) {
            if (kind == StandardWatchEventKinds.ENTRY_CREATE || kind == StandardWatchEventKinds.ENTRY_DELETE
                    || kind == StandardWatchEventKinds.ENTRY_MODIFY) {
                wanted.add(kind);
            } else if (kind != StandardWatchEventKinds.OVERFLOW) {
                throw new UnsupportedOperationException(kind.name());
            }
        }
        if (wanted.isEmpty()) {
            throw new IllegalArgumentException("No events to register");
        }
        checkOpen();
        for (Key key : keys) {
            if (Files.exists(key.directory) && Files.isSameFile(key.directory, directory)) {
                key.kinds = wanted;
                return key;
            }
        }
        keys.add(new Key(directory, wanted));
        return keys.get(keys.size() - 1);
    }

    private void checkOpen() {
        if (isClosed) {
            throw new ClosedWatchServiceException();
        }
    }

    @Override
    public WatchKey poll() {
        checkOpen();
        for (Key key : new ArrayList<>(keys)) {
            if (key.isSignalled) {
                continue;
            }
            key.compare();
            key.isSignalled = !key.events.isEmpty() || !key.isValid();
            if (key.isSignalled) {
                return key;
            }
        }
        return null;
    }

    @Override
    public WatchKey poll(long timeout, TimeUnit unit) throws InterruptedException {
        long start = System.nanoTime();
        WatchKey key;
        while ((key = poll()) == null && System.nanoTime() - start < unit.toNanos(timeout)) {
            Thread.sleep(PAUSE_MILLIS);
        }
        return key;
    }

    @Override
    public WatchKey take() throws InterruptedException {
        return poll(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        isClosed = true;
        keys.clear();
    }

    private final class Key implements WatchKey {
        final LocalPath directory;
        List<WatchEvent.Kind<?>> kinds;
        List<WatchEvent<?>> events = new ArrayList<>();
        boolean isSignalled;
        private Map<String, List<Long>> stamps;

        Key(LocalPath directory, List<WatchEvent.Kind<?>> kinds) throws IOException {
            this.directory = directory;
            this.kinds = kinds;
            stamps = readStamps();
        }

        private Map<String, List<Long>> readStamps() throws IOException {
            Map<String, List<Long>> current = new TreeMap<>();
            for (String name : directory.names()) {
                FileStatus status = FileStatus.of(directory.location() + "/" + name, false);
                if (status != null) {
                    current.put(name, status.isDirectory() ? List.of() : List.of(status.get(FileStatus.SIZE),
                            status.get(FileStatus.CHANGED), status.get(FileStatus.CHANGED + 1)));
                }
            }
            return current;
        }

        private void note(WatchEvent.Kind<Path> kind, String name) {
            if (kinds.contains(kind)) {
                events.add(new Event(kind, 1, Path.of(name)));
            }
        }

        void compare() {
            Map<String, List<Long>> before = stamps;
            try {
                stamps = readStamps();
            } catch (IOException e) {
                stamps = Map.of();
                cancel();
            }
            for (String name : before.keySet()) {
                if (!stamps.containsKey(name)) {
                    note(StandardWatchEventKinds.ENTRY_DELETE, name);
                }
            }
            for (String name : stamps.keySet()) {
                if (!before.containsKey(name)) {
                    note(StandardWatchEventKinds.ENTRY_CREATE, name);
                } else if (!before.get(name).equals(stamps.get(name))) {
                    note(StandardWatchEventKinds.ENTRY_MODIFY, name);
                }
            }
        }

        @Override
        public boolean isValid() {
            return keys.contains(this);
        }

        @Override
        public List<WatchEvent<?>> pollEvents() {
            if (isValid()) {
                compare();
            }
            List<WatchEvent<?>> taken = events;
            events = new ArrayList<>();
            return taken;
        }

        @Override
        public boolean reset() {
            isSignalled = false;
            return isValid();
        }

        @Override
        public void cancel() {
            keys.remove(this);
        }

        @Override
        public Watchable watchable() {
            return directory;
        }
    }
}
