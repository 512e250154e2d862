package java.io;

import java.nio.channels.FileChannel;
import mvm.io.DiskChannel;
import mvm.io.OpenFile;
import mvm.io.StandardFile;

/** An open file or a standard stream, which several streams may share. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor(new StandardFile(StandardFile.INPUT), OpenFile.READ);
    public static final FileDescriptor out = new FileDescriptor(new StandardFile(StandardFile.OUTPUT), OpenFile.WRITE);
    public static final FileDescriptor err = new FileDescriptor(new StandardFile(StandardFile.ERROR), OpenFile.WRITE);

    final OpenFile file;
    private final int mode;
    /** Of this type so that a program with no channel does not load that class. */
    private Closeable channel;

    public FileDescriptor() {
        this(new OpenFile(), OpenFile.READ | OpenFile.WRITE);
    }

    FileDescriptor(OpenFile file, int mode) {
        this.file = file;
        this.mode = mode;
    }

    public boolean valid() {
        return file.isOpen;
    }

    public void sync() throws SyncFailedException {
        try {
            file.sync(true);
        } catch (IOException e) {
            throw new SyncFailedException("sync failed");
        }
    }

    FileChannel channel() {
        if (channel == null) {
            channel = new DiskChannel(file, mode);
            try {
                if (!file.isOpen) {
                    channel.close();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return (FileChannel) channel;
    }

    void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
        file.close();
    }
}
