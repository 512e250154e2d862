package java.util.logging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** Keeps the latest records, and passes them on when a grave one comes. */
public class MemoryHandler extends Handler {
    private static final int DEFAULT_SIZE = 1000;

    private final Deque<LogRecord> records = new ArrayDeque<>();
    private final Handler target;
    private final long size;
    private Level pushLevel;

    public MemoryHandler() {
        super(Level.ALL, false);
        LogManager manager = LogManager.getLogManager();
        String name = manager.text(setting("target"), null);
        if (name == null) {
            throw new RuntimeException("The handler " + getClass().getName() + " does not specify a target");
        }
        try {
            target = LogManager.newHandler(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        size = manager.number(setting("size"), 0) > 0 ? manager.number(setting("size"), 0) : DEFAULT_SIZE;
        pushLevel = manager.level(setting("push"), Level.SEVERE);
    }

    public MemoryHandler(Handler target, int size, Level pushLevel) {
        super(Level.ALL, false);
        this.target = Objects.requireNonNull(target);
        this.pushLevel = Objects.requireNonNull(pushLevel);
        if (size <= 0) {
            throw new IllegalArgumentException();
        }
        this.size = size;
    }

    public Level getPushLevel() {
        return pushLevel;
    }

    public void setPushLevel(Level level) {
        pushLevel = Objects.requireNonNull(level);
    }

    @Override
    public void publish(LogRecord record) {
        if (!isLoggable(record)) {
            return;
        }
        if (records.size() == size) {
            records.removeFirst();
        }
        records.add(record);
        if (record.getLevel().intValue() >= pushLevel.intValue()) {
            push();
        }
    }

    public void push() {
        while (!records.isEmpty()) {
            target.publish(records.removeFirst());
        }
    }

    @Override
    public void flush() {
        target.flush();
    }

    @Override
    public void close() {
        target.close();
        setLevel(Level.OFF);
    }
}
