package mvm.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mvm.Ranges;

/** The channel of an open file. */
public final class DiskChannel extends FileChannel {
    private static final int CHUNK_SIZE = 1 << 16;

    /** The system's locks only keep other processes out, so the program's own are checked here. */
    private static final List<Lock> LOCKS = new ArrayList<>();

    private final OpenFile file;
    private final int mode;
    private boolean hasLocked;

    public DiskChannel(OpenFile file, int mode) {
        this.file = file;
        this.mode = mode;
    }

    /** Checks that the channel is open for each direction in {@code needs}. */
    private OpenFile file(int needs) throws ClosedChannelException {
        if (!isOpen()) {
            throw new ClosedChannelException();
        }
        if ((needs & ~mode & OpenFile.WRITE) != 0) {
            throw new NonWritableChannelException();
        }
        if ((needs & ~mode & OpenFile.READ) != 0) {
            throw new NonReadableChannelException();
        }
        begin();
        end(true);
        return file;
    }

    private static long notNegative(long value, String name) {
        if (value < 0) {
            throw new IllegalArgumentException("Negative " + name);
        }
        return value;
    }

    private int readAt(ByteBuffer target, long position) throws IOException {
        file(OpenFile.READ);
        if (target.isReadOnly()) {
            throw new IllegalArgumentException("Read-only buffer");
        }
        int count = file.read(target.array, target.start(), target.remaining(), position);
        target.filled(Math.max(0, count));
        return count;
    }

    private int writeAt(ByteBuffer source, long position) throws IOException {
        int count = source.remaining();
        file(OpenFile.WRITE).write(source.array, source.start(), count, position);
        source.take(count);
        return count;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        return readAt(target, OpenFile.CURRENT);
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        return readAt(Objects.requireNonNull(target), notNegative(position, "position"));
    }

    @Override
    public long read(ByteBuffer[] targets, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, targets.length);
        file(OpenFile.READ);
        long total = 0;
        for (int i = offset; i < offset + length; i++) {
            int count = read(targets[i]);
            if (count < 0) {
                return total == 0 ? -1 : total;
            }
            total += count;
            if (targets[i].hasRemaining()) {
                break;
            }
        }
        return total;
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
        return writeAt(source, OpenFile.CURRENT);
    }

    @Override
    public int write(ByteBuffer source, long position) throws IOException {
        return writeAt(Objects.requireNonNull(source), notNegative(position, "position"));
    }

    @Override
    public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, sources.length);
        file(OpenFile.WRITE);
        long total = 0;
        for (int i = offset; i < offset + length; i++) {
            total += write(sources[i]);
        }
        return total;
    }

    @Override
    public long position() throws IOException {
        return (mode & OpenFile.APPEND) != 0 ? size() : file(0).position();
    }

    @Override
    public FileChannel position(long position) throws IOException {
        file(0).seek(notNegative(position, "position"));
        return this;
    }

    @Override
    public long size() throws IOException {
        return file(0).length();
    }

    @Override
    public FileChannel truncate(long size) throws IOException {
        file(0);
        notNegative(size, "size");
        if (size < file(OpenFile.WRITE).length()) {
            file.setLength(size);
        }
        if (size < file.position()) {
            file.seek(size);
        }
        return this;
    }

    @Override
    public void force(boolean withStatus) throws IOException {
        file(0).sync(withStatus);
    }

    private static void checkOther(Channel other, int needs) throws ClosedChannelException {
        if (!other.isOpen()) {
            throw new ClosedChannelException();
        }
        if (other instanceof DiskChannel disk) {
            disk.file(needs);
        }
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target) throws IOException {
        file(OpenFile.READ);
        checkOther(target, OpenFile.WRITE);
        long wanted = Math.min(notNegative(count, "count"), size() - notNegative(position, "position"));
        ByteBuffer chunk = ByteBuffer.allocate((int) Math.max(0, Math.min(wanted, CHUNK_SIZE)));
        long total = 0;
        while (total < wanted
                && read(chunk.clear().limit((int) Math.min(chunk.capacity(), wanted - total)), position + total) > 0) {
            total += target.write(chunk.flip());
            if (chunk.hasRemaining()) {
                break;
            }
        }
        return total;
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count) throws IOException {
        file(OpenFile.WRITE);
        checkOther(source, OpenFile.READ);
        ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(notNegative(count, "count"), CHUNK_SIZE));
        if (notNegative(position, "position") > size()) {
            return 0;
        }
        long total = 0;
        while (total < count && source.read(chunk.clear().limit((int) Math.min(chunk.capacity(), count - total))) > 0) {
            total += write(chunk.flip(), position + total);
        }
        return total;
    }

    @Override
    public MappedByteBuffer map(MapMode mapMode, long position, long size) throws IOException {
        file(0);
        Objects.requireNonNull(mapMode, "Mode is null");
        if (notNegative(position, "position") + notNegative(size, "size") < 0) {
            throw new IllegalArgumentException("Position + size overflow");
        }
        if (size > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("Size exceeds Integer.MAX_VALUE");
        }
        if (file(OpenFile.READ | (mapMode == MapMode.READ_ONLY ? 0 : OpenFile.WRITE)).length() < position + size) {
            if ((mode & OpenFile.WRITE) == 0) {
                throw new IOException("Channel not open for writing - cannot extend file to required size");
            }
            file.setLength(position + size);
        }
        ByteBuffer content = ByteBuffer.allocate((int) size);
        while (content.hasRemaining()) {
            if (read(content, position + content.position()) < 0) {
                break;
            }
        }
        MappedByteBuffer.Mapping mapping = mapMode == MapMode.READ_WRITE
                ? new MappedByteBuffer.Mapping(file.duplicate(), position) : null;
        MappedByteBuffer mapped = MappedByteBuffer.of(content.array, mapping);
        mapped.readOnly = mapMode == MapMode.READ_ONLY;
        return mapped;
    }

    @Override
    public FileLock lock(long position, long size, boolean shared) throws IOException {
        return acquire(position, size, shared, true);
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return acquire(position, size, shared, false);
    }

    private FileLock acquire(long position, long size, boolean shared, boolean wait) throws IOException {
        FileStatus status = file(shared ? OpenFile.READ : OpenFile.WRITE).status();
        Lock lock = new Lock(this, status, position, size, shared);
        for (Lock held : LOCKS) {
            if (held.status.isSameFile(status) && held.overlaps(position, size)) {
                throw new OverlappingFileLockException();
            }
        }
        if (!lock.become(shared ? OpenFile.SHARED : OpenFile.EXCLUSIVE, wait)) {
            return null;
        }
        LOCKS.add(lock);
        hasLocked = true;
        return lock;
    }

    @Override
    protected void implCloseChannel() throws IOException {
        for (int i = hasLocked ? LOCKS.size() - 1 : -1; i >= 0; i--) {
            if (LOCKS.get(i).channel() == this) {
                LOCKS.remove(i);
            }
        }
        file.close();
    }

    private static final class Lock extends FileLock {
        final FileStatus status;

        Lock(DiskChannel channel, FileStatus status, long position, long size, boolean shared) {
            super(channel, position, size, shared);
            this.status = status;
        }

        boolean become(int kind, boolean wait) throws IOException {
            return ((DiskChannel) channel()).file(0)
                    .lock(position(), size() == Long.MAX_VALUE ? 0 : size(), kind, wait);
        }

        @Override
        public boolean isValid() {
            return LOCKS.contains(this);
        }

        @Override
        public void release() throws IOException {
            if (!channel().isOpen()) {
                throw new ClosedChannelException();
            }
            if (LOCKS.remove(this)) {
                become(OpenFile.UNLOCKED, false);
            }
        }
    }
}
