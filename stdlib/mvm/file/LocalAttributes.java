package mvm.file;

import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;
import mvm.io.FileStatus;

/** The attributes of one of the machine's own files. */
final class LocalAttributes implements PosixFileAttributes {
    private record Key(long device, long inode) {
        @Override
        public String toString() {
            return "(dev=" + Long.toHexString(device) + ",ino=" + inode + ")";
        }
    }

    final FileStatus status;

    LocalAttributes(FileStatus status) {
        this.status = status;
    }

    FileTime time(int element) {
        return new FileTime(status.get(element), null, (int) status.get(element + 1));
    }

    @Override
    public FileTime lastModifiedTime() {
        return time(FileStatus.MODIFIED);
    }

    @Override
    public FileTime lastAccessTime() {
        return time(FileStatus.ACCESSED);
    }

    @Override
    public FileTime creationTime() {
        return time(FileStatus.CREATED);
    }

    @Override
    public boolean isRegularFile() {
        return status.isRegular();
    }

    @Override
    public boolean isDirectory() {
        return status.isDirectory();
    }

    @Override
    public boolean isSymbolicLink() {
        return status.isLink();
    }

    @Override
    public boolean isOther() {
        return !status.isRegular() && !status.isDirectory() && !status.isLink();
    }

    @Override
    public long size() {
        return status.get(FileStatus.SIZE);
    }

    @Override
    public Object fileKey() {
        return new Key(status.get(FileStatus.DEVICE), status.get(FileStatus.INODE));
    }

    @Override
    public UserPrincipal owner() {
        return new Account((int) status.get(FileStatus.USER));
    }

    @Override
    public GroupPrincipal group() {
        return new Account.Group((int) status.get(FileStatus.GROUP));
    }

    @Override
    public Set<PosixFilePermission> permissions() {
        return PosixFilePermissions.fromBits(status.permissions());
    }
}
