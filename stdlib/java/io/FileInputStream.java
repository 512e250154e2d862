package java.io;

import mvm.Disk;
import mvm.Ranges;
import mvm.StandardInput;

/** Reads the bytes of a file. */
public class FileInputStream extends InputStream {
    private int handle = Disk.NO_HANDLE;
    /** Null for a file. */
    private InputStream standard;

    public FileInputStream(String file) throws FileNotFoundException {
        handle = Disk.openOrThrow(file, Disk.READ);
    }

    public FileInputStream(File file) throws FileNotFoundException {
        this(file.getPath());
    }

    public FileInputStream(FileDescriptor stream) {
        standard = stream == FileDescriptor.in ? new StandardInput() : null;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (standard != null) {
            return standard.read(bytes, offset, length);
        }
        Ranges.checkSlice(offset, length, bytes.length);
        int count = Disk.read(handle, bytes, offset, length);
        Disk.check(count >= 0);
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public int available() throws IOException {
        if (standard != null) {
            return standard.available();
        }
        Disk.check(Disk.remaining(handle) >= 0 || handle != Disk.NO_HANDLE);
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, Disk.remaining(handle)));
    }

    @Override
    public void close() throws IOException {
        Disk.close(handle);
        handle = Disk.NO_HANDLE;
        standard = null;
    }
}
