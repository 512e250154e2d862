package java.io;

import java.nio.channels.FileChannel;
import mvm.io.OpenFile;

/** Writes the bytes of a file. */
public class FileOutputStream extends OutputStream {
    private static final int REPLACING = OpenFile.WRITE | OpenFile.CREATE | OpenFile.TRUNCATE;
    private static final int APPENDING = OpenFile.WRITE | OpenFile.CREATE | OpenFile.APPEND;

    private final FileDescriptor descriptor;
    private final OpenFile file;

    public FileOutputStream(String path) throws FileNotFoundException {
        this(path, REPLACING);
    }

    public FileOutputStream(String path, boolean append) throws FileNotFoundException {
        this(path, append ? APPENDING : REPLACING);
    }

    public FileOutputStream(File path) throws FileNotFoundException {
        this(path.getPath());
    }

    public FileOutputStream(File path, boolean append) throws FileNotFoundException {
        this(path.getPath(), append);
    }

    private FileOutputStream(String path, int mode) throws FileNotFoundException {
        this(new FileDescriptor(OpenFile.openOrThrow(path, mode), mode));
    }

    public FileOutputStream(FileDescriptor descriptor) {
        this.descriptor = descriptor;
        file = descriptor.file;
    }

    public final FileDescriptor getFD() throws IOException {
        return descriptor;
    }

    public FileChannel getChannel() {
        return descriptor.channel();
    }

    @Override
    public void write(int value) throws IOException {
        file.write(new byte[] {(byte) value}, 0, 1, OpenFile.CURRENT);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        file.write(bytes, 0, bytes.length, OpenFile.CURRENT);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        file.write(bytes, offset, length, OpenFile.CURRENT);
    }

    @Override
    public void close() throws IOException {
        descriptor.close();
    }
}
