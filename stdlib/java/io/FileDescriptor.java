package java.io;

/** Names a standard stream, so that a program can put its own buffers around it. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor();
    public static final FileDescriptor out = new FileDescriptor();
    public static final FileDescriptor err = new FileDescriptor();

    private FileDescriptor() {}
}
