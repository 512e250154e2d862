package mvm.zipfs;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Reads and changes the attributes of a file in an archive. */
record MemberView(ArchivePath path) implements BasicFileAttributeView {
    @Override
    public String name() {
        return "basic";
    }

    @Override
    public BasicFileAttributes readAttributes() throws IOException {
        return path.member().attributes();
    }

    @Override
    public void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException {
        Member member = path.member();
        path.archive().beginChange();
        if (modified != null) {
            member.entry.setLastModifiedTime(modified);
        }
        if (accessed != null) {
            member.entry.setLastAccessTime(accessed);
        }
        if (created != null) {
            member.entry.setCreationTime(created);
        }
    }
}
