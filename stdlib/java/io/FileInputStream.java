package java.io;

import java.nio.channels.FileChannel;
import mvm.io.OpenFile;
import mvm.io.StandardFile;

/** Reads the bytes of a file. */
public class FileInputStream extends InputStream {
    private final FileDescriptor descriptor;
    private final OpenFile file;

    public FileInputStream(String path) throws FileNotFoundException {
        this(new FileDescriptor(OpenFile.openOrThrow(path, OpenFile.READ), OpenFile.READ));
    }

    public FileInputStream(File path) throws FileNotFoundException {
        this(path.getPath());
    }

    public FileInputStream(FileDescriptor descriptor) {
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
    public int read() throws IOException {
        return file.read();
    }

    @Override
    public int read(byte[] bytes) throws IOException {
        return file.read(bytes, 0, bytes.length, OpenFile.CURRENT);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (file instanceof StandardFile standard) {
            return standard.readInput(bytes, offset, length, isReadAsText);
        }
        return file.read(bytes, offset, length, OpenFile.CURRENT);
    }

    @Override
    public byte[] readAllBytes() throws IOException {
        return readUpTo(Integer.MAX_VALUE, file.available());
    }

    /** Seeks, and so can go backwards or past the end. */
    @Override
    public long skip(long count) throws IOException {
        if (file.isOpen && !file.canSeek()) {
            return super.skip(count);
        }
        long target = file.position() + count;
        if (target < 0) {
            throw new IOException("Invalid argument");
        }
        file.seek(target);
        return count;
    }

    @Override
    public int available() throws IOException {
        return file instanceof StandardFile standard ? standard.waiting(isReadAsText, true) : file.available();
    }

    @Override
    int availableAtOnce() throws IOException {
        return file instanceof StandardFile standard ? standard.waiting(isReadAsText, false) : available();
    }

    @Override
    public void close() throws IOException {
        descriptor.close();
    }
}
