package java.nio.file.attribute;

import java.io.IOException;

/** The attributes that every file system has. */
public interface BasicFileAttributeView extends FileAttributeView {
    BasicFileAttributes readAttributes() throws IOException;

    void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException;
}
