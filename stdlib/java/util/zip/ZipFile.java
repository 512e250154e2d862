package java.util.zip;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import mvm.Disk;
import mvm.Ranges;
import mvm.io.OpenFile;
import mvm.io.Streams;

/** Reads the entries of an archive in any order. */
public class ZipFile implements ZipConstants, Closeable {
    public static final int OPEN_READ = 1;
    public static final int OPEN_DELETE = 4;

    private final String name;
    private final OpenFile file;
    private final CentralDirectory directory;

    public ZipFile(String name) throws IOException {
        this(new File(name));
    }

    public ZipFile(String name, Charset charset) throws IOException {
        this(new File(name), charset);
    }

    public ZipFile(File path) throws IOException {
        this(path, OPEN_READ);
    }

    public ZipFile(File path, Charset charset) throws IOException {
        this(path, OPEN_READ, charset);
    }

    public ZipFile(File path, int mode) throws IOException {
        this(path, mode, StandardCharsets.UTF_8);
    }

    public ZipFile(File path, int mode, Charset charset) throws IOException {
        if ((mode & ~OPEN_DELETE) != OPEN_READ) {
            throw new IllegalArgumentException("Illegal mode: 0x" + Integer.toHexString(mode));
        }
        Objects.requireNonNull(charset, "charset");
        name = path.getPath();
        if (!path.exists() && Disk.failedWith("ENOENT")) {
            throw new NoSuchFileException(name);
        }
        file = OpenFile.openOrThrow(name, OpenFile.READ);
        if (mode != OPEN_READ) {
            path.delete();
        }
        try {
            directory = new CentralDirectory(file, charset);
        } catch (IOException e) {
            throw Streams.closeAfter(e, file::close);
        }
    }

    final CentralDirectory directory() {
        if (!file.isOpen) {
            throw new IllegalStateException("zip file closed");
        }
        return directory;
    }

    /** What a caller gets, and may change, for one of the directory's entries. */
    ZipEntry publish(ZipEntry entry) {
        return new ZipEntry(entry);
    }

    public String getName() {
        return name;
    }

    public String getComment() {
        return directory().comment;
    }

    public int size() {
        return directory().entries.size();
    }

    public ZipEntry getEntry(String name) {
        ZipEntry entry = directory().byName.get(Objects.requireNonNull(name, "name"));
        if (entry == null) {
            entry = directory.byName.get(name + "/");
        }
        return entry == null ? null : publish(entry);
    }

    public Enumeration<? extends ZipEntry> entries() {
        Iterator<ZipEntry> entries = directory().entries.iterator();
        return new Enumeration<ZipEntry>() {
            @Override
            public boolean hasMoreElements() {
                return entries.hasNext();
            }

            @Override
            public ZipEntry nextElement() {
                directory();
                return publish(entries.next());
            }
        };
    }

    public Stream<? extends ZipEntry> stream() {
        return directory().entries.stream().map(entry -> { directory(); return publish(entry); });
    }

    public InputStream getInputStream(ZipEntry wanted) throws IOException {
        String wantedName = wanted.name;
        ZipEntry entry = directory().byName.get(wantedName);
        if (entry == null) {
            return null;
        }
        return entry.method == ZipEntry.STORED ? new Stored(entry) : new Deflated(entry, new Stored(entry));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private final class Stored extends InputStream {
        private final ZipEntry entry;
        private long start = -1;
        private long position;

        Stored(ZipEntry entry) {
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            return ZlibFilters.readOne(this);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (!file.isOpen) {
                throw new ZipException("ZipFile closed");
            }
            Ranges.checkSlice(offset, length, bytes.length);
            if (position == entry.compressedSize) {
                return -1;
            }
            start = start < 0 ? directory.dataOffset(entry) : start;
            int count = file.read(bytes, offset, Math.min(length, available()), start + position);
            position += Math.max(0, count);
            return count;
        }

        @Override
        public long skip(long count) {
            long skipped = Math.max(0, Math.min(count, entry.compressedSize - position));
            position += skipped;
            return skipped;
        }

        @Override
        public int available() {
            return (int) Math.min(Integer.MAX_VALUE, entry.compressedSize - position);
        }

        @Override
        public void close() {
            position = entry.compressedSize;
        }
    }

    private final class Deflated extends InflaterInputStream {
        private final long size;

        Deflated(ZipEntry entry, Stored data) {
            super(data, new Inflater(true), (int) Math.min(entry.compressedSize + 1, 8 * Streams.BUFFER_SIZE));
            size = entry.size;
            ownsInflater = true;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            ZlibFilters.checkOpen(!file.isOpen);
            return super.read(bytes, offset, length);
        }

        @Override
        public int available() {
            return isClosed || !file.isOpen ? 0
                    : (int) Math.max(0, Math.min(Integer.MAX_VALUE, size - inf.getBytesWritten()));
        }
    }
}
