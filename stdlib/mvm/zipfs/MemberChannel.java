package mvm.zipfs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Set;

/** Works on a copy of a member's content, which a channel that writes hands back when it is closed. */
final class MemberChannel implements SeekableByteChannel {
    private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

    private final Archive archive;
    private final Member member;
    private final boolean reads;
    private final boolean writes;
    private final boolean appends;
    /** Zero from {@link #size} on. Null once closed. */
    private byte[] bytes;
    private int size;
    private long position;

    MemberChannel(Archive archive, Member member, byte[] bytes, Set<? extends OpenOption> options) {
        this.archive = archive;
        this.member = member;
        this.bytes = bytes;
        size = bytes.length;
        writes = isForWriting(options);
        reads = !writes || options.contains(StandardOpenOption.READ);
        appends = options.contains(StandardOpenOption.APPEND);
        position = appends ? size : 0;
        if (writes) {
            archive.beginChange();
            archive.writers.add(this);
        }
    }

    static boolean isForWriting(Set<? extends OpenOption> options) {
        return options.contains(StandardOpenOption.WRITE) || options.contains(StandardOpenOption.APPEND);
    }

    private void checkOpen() throws IOException {
        if (!isOpen()) {
            throw new ClosedChannelException();
        }
    }

    private void checkWritable() throws IOException {
        checkOpen();
        if (!writes) {
            throw new NonWritableChannelException();
        }
    }

    private static long checked(long offset) {
        if (offset < 0) {
            throw new IllegalArgumentException("Negative offset " + offset);
        }
        return offset;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        checkOpen();
        if (!reads) {
            throw new NonReadableChannelException();
        }
        if (position >= size) {
            return -1;
        }
        int count = Math.min(target.remaining(), size - (int) position);
        target.put(bytes, (int) position, count);
        position += count;
        return count;
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
        checkWritable();
        long start = appends ? size : position;
        int count = source.remaining();
        if (start > MAX_SIZE - count) {
            throw new IOException("A file that is written in an archive must stay under 2 GiB");
        }
        position = start + count;
        if (position > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.max(position, Math.min(2L * bytes.length, MAX_SIZE)));
        }
        source.get(bytes, (int) start, count);
        size = Math.max(size, (int) position);
        return count;
    }

    @Override
    public long position() throws IOException {
        checkOpen();
        return position;
    }

    @Override
    public SeekableByteChannel position(long offset) throws IOException {
        checkOpen();
        position = checked(offset);
        return this;
    }

    @Override
    public long size() throws IOException {
        checkOpen();
        return size;
    }

    @Override
    public SeekableByteChannel truncate(long length) throws IOException {
        checkWritable();
        if (checked(length) < size) {
            Arrays.fill(bytes, (int) length, size, (byte) 0);
            size = (int) length;
        }
        position = Math.min(position, length);
        return this;
    }

    @Override
    public boolean isOpen() {
        return bytes != null;
    }

    @Override
    public void close() {
        if (archive.writers.remove(this)) {
            member.content = Arrays.copyOf(bytes, size);
            member.entry.setTime(System.currentTimeMillis());
        }
        bytes = null;
    }
}
