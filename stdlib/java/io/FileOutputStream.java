package java.io;

import mvm.Console;
import mvm.Disk;
import mvm.Ranges;

/** Writes the bytes of a file. */
public class FileOutputStream extends OutputStream {
    private int handle;
    /** Null for a file. */
    private OutputStream standard;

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

    public FileOutputStream(FileDescriptor stream) {
        this(Disk.NO_HANDLE);
        standard = stream == FileDescriptor.in ? null : new Console(stream == FileDescriptor.err);
    }

    /** For {@link java.nio.file.Files}, which opens files in more ways. */
    FileOutputStream(int handle) {
        this.handle = handle;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        if (standard == null) {
            Disk.check(Disk.write(handle, bytes, offset, length));
        } else {
            standard.write(bytes, offset, length);
            standard.flush();
        }
    }

    @Override
    public void close() throws IOException {
        Disk.close(handle);
        handle = Disk.NO_HANDLE;
        standard = null;
    }
}
