package java.io;

import mvm.Disk;
import mvm.Ranges;

/** Writes the bytes of a file. */
public class FileOutputStream extends OutputStream {
    private int handle;

    public FileOutputStream(String file) throws FileNotFoundException {
        this(file, false);
    }

    public FileOutputStream(String file, boolean append) throws FileNotFoundException {
        this(Disk.openOrThrow(file, Disk.WRITE | Disk.CREATE | (append ? Disk.APPEND : Disk.TRUNCATE)));
    }

    public FileOutputStream(File file) throws FileNotFoundException {
        this(file.getPath());
    }

    public FileOutputStream(File file, boolean append) throws FileNotFoundException {
        this(file.getPath(), append);
    }

    /** For {@link java.nio.file.Files}, which opens files in more ways. */
    protected FileOutputStream(int handle) {
        this.handle = handle;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        Disk.check(Disk.write(handle, bytes, offset, length));
    }

    @Override
    public void close() throws IOException {
        Disk.close(handle);
        handle = Disk.NO_HANDLE;
    }
}
