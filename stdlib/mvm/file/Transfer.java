package mvm.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import mvm.Disk;
import mvm.io.FileStatus;
import mvm.io.OpenFile;

/** A copy or a move of one file, with its options. */
public final class Transfer {
    private static final int CHUNK_SIZE = 1 << 16;

    private final boolean isMove;
    private boolean replaces;
    private boolean isAtomic;
    private boolean keepsAttributes;
    private boolean followsLinks;

    public Transfer(boolean isMove, CopyOption[] options) {
        this.isMove = isMove;
        keepsAttributes = isMove;
        followsLinks = !isMove;
        for (CopyOption option : options) {
            if (Objects.requireNonNull(option) == StandardCopyOption.REPLACE_EXISTING) {
                replaces = true;
            } else if (option == LinkOption.NOFOLLOW_LINKS) {
                followsLinks = false;
            } else if (option == StandardCopyOption.ATOMIC_MOVE && isMove) {
                isAtomic = true;
            } else if (option == StandardCopyOption.COPY_ATTRIBUTES && !isMove) {
                keepsAttributes = true;
            } else {
                throw new UnsupportedOperationException("Unsupported copy option: " + option);
            }
        }
    }

    public void betweenProviders(Path source, Path target) throws IOException {
        if (isAtomic) {
            throw new AtomicMoveNotSupportedException(null, null, "Atomic move between providers is not supported");
        }
        BasicFileAttributes attributes = followsLinks ? Files.attributesOf(source)
                : Files.attributesOf(source, LinkOption.NOFOLLOW_LINKS);
        if (attributes.isSymbolicLink()) {
            throw new IOException("Copying of symbolic links not supported");
        }
        if (replaces) {
            Files.deleteIfExists(target);
        }
        if (attributes.isDirectory()) {
            Files.createDirectory(target);
        } else {
            try (InputStream in = Files.newInputStream(source)) {
                Files.copy(in, target);
            }
        }
        if (keepsAttributes) {
            Files.getFileAttributeView(target, BasicFileAttributeView.class)
                    .setTimes(attributes.lastModifiedTime(), attributes.lastAccessTime(), attributes.creationTime());
        }
        if (isMove) {
            Files.delete(source);
        }
    }

    void locally(LocalPath source, LocalPath target) throws IOException {
        if (isAtomic) {
            if (!renames(source, target)) {
                throw new AtomicMoveNotSupportedException(source.toString(), target.toString(), Disk.lastError());
            }
            return;
        }
        FileStatus status = source.status(followsLinks);
        FileStatus existing = FileStatus.of(target.location(), false);
        if (existing != null && existing.isSameFile(status)) {
            return;
        }
        if (existing != null && !replaces) {
            throw new FileAlreadyExistsException(target.toString());
        }
        // What cannot be read must not cost the target its content.
        if (!isMove && !status.isLink()) {
            source.check(Disk.allows(source.location(), Disk.READABLE));
        }
        // Renaming replaces a file by a file in one step.
        if (isMove && !status.isDirectory() && (existing == null || !existing.isDirectory())
                && renames(source, target)) {
            return;
        }
        if (existing != null) {
            target.delete();
        }
        if (isMove && renames(source, target)) {
            return;
        }
        if (isMove && status.isDirectory() && source.names().length > 0) {
            throw new DirectoryNotEmptyException(source.toString());
        }
        duplicate(source, status, target);
        if (keepsAttributes) {
            copyAttributes(status, target);
        }
        try {
            if (isMove) {
                source.delete();
            }
        } catch (IOException e) {
            Disk.delete(target.location());
            throw e;
        }
    }

    /** Gives false if the two are on different devices. */
    private static boolean renames(LocalPath source, LocalPath target) throws IOException {
        boolean isRenamed = Disk.rename(source.location(), target.location());
        if (!isRenamed && !Disk.failedWith("EXDEV")) {
            throw source.failure(target);
        }
        return isRenamed;
    }

    private static void duplicate(LocalPath source, FileStatus status, LocalPath target) throws IOException {
        if (status.isDirectory()) {
            target.check(Disk.makeDirectory(target.location(), status.permissions()));
        } else if (status.isLink()) {
            target.check(Disk.makeLink(target.location(), source.linkTarget(), true));
        } else {
            copyContent(source, target, status.permissions());
        }
    }

    private static void copyContent(LocalPath source, LocalPath target, int permissions) throws IOException {
        OpenFile in = source.open(OpenFile.READ, 0);
        try {
            OpenFile out = target.open(OpenFile.WRITE | OpenFile.CREATE_NEW, permissions);
            try {
                byte[] chunk = new byte[CHUNK_SIZE];
                for (int count; (count = in.read(chunk, 0, CHUNK_SIZE, OpenFile.CURRENT)) >= 0;) {
                    out.write(chunk, 0, count, OpenFile.CURRENT);
                }
                out.close();
            } catch (IOException e) {
                Disk.delete(target.location());
                out.close();
                throw new FileSystemException(source.toString(), target.toString(), e.getMessage());
            }
        } finally {
            in.close();
        }
    }

    /** As far as the user may. A file that changes hands loses the bits that would run it as its owner. */
    private static void copyAttributes(FileStatus status, LocalPath target) {
        boolean hasSameOwner = Disk.setOwner(target.location(), (int) status.get(FileStatus.USER),
                (int) status.get(FileStatus.GROUP), false);
        if (!status.isLink()) {
            Disk.setPermissions(target.location(), status.permissions() & (hasSameOwner ? 07777 : 0777));
        }
        long[] times = new long[4];
        for (int i = 0; i < times.length; i++) {
            times[i] = status.get(FileStatus.ACCESSED + i);
        }
        Disk.setTimes(target.location(), times, false);
    }
}
