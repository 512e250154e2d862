package java.util.logging;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** Writes records to a file, or to the newest of several that it rotates. */
public class FileHandler extends StreamHandler {
    private static final int MAX_LOCKS = 100;
    private static final Set<File> CLAIMED = new HashSet<>();

    private final long limit;
    private final File[] files;
    private File lockFile;
    private FileChannel lock;
    private FileOutputStream newest;

    public FileHandler() throws IOException {
        this(manager().text("java.util.logging.FileHandler.pattern", "%h/java%u.log"),
                Math.max(0, manager().number("java.util.logging.FileHandler.limit", 0)), (int) Math.max(1,
                manager().number("java.util.logging.FileHandler.count", 1)), appendsByDefault());
    }

    public FileHandler(String pattern) throws IOException {
        this(pattern, appendsByDefault());
    }

    public FileHandler(String pattern, boolean append) throws IOException {
        this(pattern, 0, 1, append);
    }

    public FileHandler(String pattern, int limit, int count) throws IOException {
        this(pattern, limit, count, appendsByDefault());
    }

    public FileHandler(String pattern, int limit, int count, boolean append) throws IOException {
        this(pattern, (long) limit, count, append);
    }

    public FileHandler(String pattern, long limit, int count, boolean append) throws IOException {
        super(Level.ALL, true);
        if (limit < 0 || count < 1 || pattern.isEmpty()) {
            throw new IllegalArgumentException();
        }
        this.limit = limit;
        files = new File[count];
        int unique = 0;
        while (!claim(new File(nameOf(pattern, 0, unique) + ".lck"))) {
            if (++unique == MAX_LOCKS) {
                throw new IOException("Couldn't get lock for " + pattern);
            }
        }
        for (int generation = 0; generation < count; generation++) {
            files[generation] = new File(nameOf(pattern, generation, unique));
        }
        if (append) {
            open(true);
        } else {
            rotate();
        }
    }

    private static LogManager manager() {
        return LogManager.getLogManager();
    }

    private static boolean appendsByDefault() {
        return manager().flag("java.util.logging.FileHandler.append", false);
    }

    private String nameOf(String pattern, int generation, int unique) {
        // No name has a NUL, so that can stand in for an escaped percent sign.
        String name = pattern.replace("%%", "\0");
        name += files.length > 1 && !name.contains("%g") ? ".%g" : "";
        name += unique > 0 && !name.contains("%u") ? ".%u" : "";
        name = name.replace("%g", String.valueOf(generation)).replace("%u", String.valueOf(unique));
        return name.replace("%t", System.getProperty("java.io.tmpdir")).replace("%h", System.getProperty("user.home"))
                .replace('\0', '%');
    }

    /** Gives false if another handler, in any process, has that lock. */
    private boolean claim(File file) throws IOException {
        // Closing a second descriptor of the file would give up the lock that this process has on it.
        if (!CLAIMED.add(file.getAbsoluteFile())) {
            return false;
        }
        boolean isLocked = false;
        try {
            lock = FileChannel.open(file.toPath(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            isLocked = lock.tryLock() != null;
            if (!isLocked) {
                lock.close();
            }
        } finally {
            if (!isLocked) {
                CLAIMED.remove(file.getAbsoluteFile());
            }
        }
        lockFile = file;
        return isLocked;
    }

    private void open(boolean append) throws IOException {
        newest = new FileOutputStream(files[0], append);
        setOutputStream(newest);
    }

    private void rotate() throws IOException {
        super.close();
        for (int i = files.length - 1; i > 0; i--) {
            files[i - 1].renameTo(files[i]);
        }
        open(false);
    }

    @Override
    public void publish(LogRecord record) {
        if (!isLoggable(record)) {
            return;
        }
        super.publish(record);
        flush();
        try {
            if (limit > 0 && newest.getChannel().size() >= limit) {
                rotate();
            }
        } catch (IOException e) {
            reportError(null, e, ErrorManager.OPEN_FAILURE);
        }
    }

    @Override
    public void close() {
        super.close();
        if (!lock.isOpen()) {
            return;
        }
        lockFile.delete();
        CLAIMED.remove(lockFile.getAbsoluteFile());
        try {
            lock.close();
        } catch (IOException e) {
            reportError(null, e, ErrorManager.CLOSE_FAILURE);
        }
    }
}
