package mvm.zipfs;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.TreeSet;
import java.util.zip.ZipEntry;

/** A file or directory of an archive. */
final class Member {
    final ZipEntry entry;
    /** Null for a file. */
    final TreeSet<String> children;
    /** Null while the content is that in the archive on disk. */
    byte[] content;
    /** A directory that only the names of its members tell of. It gets no entry of its own. */
    boolean isImplied;

    Member(ZipEntry entry) {
        this.entry = entry;
        children = entry.isDirectory() ? new TreeSet<>() : null;
    }

    BasicFileAttributes attributes() {
        FileTime modified = orElse(entry.getLastModifiedTime(), FileTime.fromMillis(0));
        return new Attributes(modified, orElse(entry.getLastAccessTime(), modified),
                orElse(entry.getCreationTime(), modified), entry.isDirectory(),
                content == null ? entry.getSize() : content.length);
    }

    private static FileTime orElse(FileTime time, FileTime otherwise) {
        return time == null ? otherwise : time;
    }

    private record Attributes(FileTime lastModifiedTime, FileTime lastAccessTime, FileTime creationTime,
            boolean isDirectory, long size) implements BasicFileAttributes {
        @Override
        public boolean isRegularFile() {
            return !isDirectory;
        }

        @Override
        public boolean isSymbolicLink() {
            return false;
        }

        @Override
        public boolean isOther() {
            return false;
        }

        @Override
        public Object fileKey() {
            return null;
        }
    }
}
