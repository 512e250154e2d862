package mvm.file;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileStoreAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mvm.Disk;
import mvm.Text;

/** A device at the directory where it is mounted. */
final class Mount extends FileStore {
    private final String device;
    private final LocalPath directory;
    private final String type;

    private Mount(String device, String directory, String type) {
        this.device = device;
        this.directory = LocalPath.join(directory);
        this.type = type;
    }

    /** Empty where the system has no such table. */
    static List<Mount> all() {
        List<Mount> mounts = new ArrayList<>();
        try {
            for (String line : Text.split(new String(Files.readAllBytes(Path.of("/proc/self/mounts"))), '\n')) {
                String[] fields = Text.split(line, ' ');
                if (fields.length > 2) {
                    mounts.add(new Mount(fields[0], fields[1].replace("\\040", " ").replace("\\134", "\\"), fields[2]));
                }
            }
        } catch (IOException e) {
            mounts.clear();
        }
        return mounts;
    }

    static Mount holding(Path real) throws IOException {
        Mount found = null;
        for (Mount mount : all()) {
            if (real.startsWith(mount.directory) && (found == null || mount.directory.startsWith(found.directory))) {
                found = mount;
            }
        }
        if (found == null) {
            throw new IOException("Mount point not found");
        }
        return found;
    }

    private long space(int element) throws IOException {
        long[] space = Disk.space(directory.location());
        directory.check(space != null);
        return space[element];
    }

    @Override
    public String name() {
        return device;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public boolean isReadOnly() {
        long[] space = Disk.space(directory.location());
        return space != null && space[Disk.IS_READ_ONLY] != 0;
    }

    @Override
    public long getTotalSpace() throws IOException {
        return space(Disk.TOTAL_SPACE);
    }

    @Override
    public long getUsableSpace() throws IOException {
        return space(Disk.USABLE_SPACE);
    }

    @Override
    public long getUnallocatedSpace() throws IOException {
        return space(Disk.FREE_SPACE);
    }

    @Override
    public long getBlockSize() throws IOException {
        return space(Disk.BLOCK_SIZE);
    }

    @Override
    public boolean supportsFileAttributeView(Class<? extends FileAttributeView> view) {
        return Files.getFileAttributeView(directory, view) != null;
    }

    @Override
    public boolean supportsFileAttributeView(String view) {
        return LocalFileSystem.INSTANCE.supportedFileAttributeViews().contains(view);
    }

    @Override
    public <V extends FileStoreAttributeView> V getFileStoreAttributeView(Class<V> view) {
        Objects.requireNonNull(view);
        return null;
    }

    @Override
    public Object getAttribute(String attribute) throws IOException {
        return switch (attribute) {
            case "totalSpace" -> getTotalSpace();
            case "usableSpace" -> getUsableSpace();
            case "unallocatedSpace" -> getUnallocatedSpace();
            default -> throw new UnsupportedOperationException("'" + attribute + "' not recognized");
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Mount mount && directory.equals(mount.directory);
    }

    @Override
    public int hashCode() {
        return directory.hashCode();
    }

    @Override
    public String toString() {
        return directory + " (" + device + ")";
    }
}
