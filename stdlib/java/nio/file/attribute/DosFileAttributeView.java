package java.nio.file.attribute;

import java.io.IOException;

/** The flags of a file on Windows. The machine's own file system has no such view. */
public interface DosFileAttributeView extends BasicFileAttributeView {
    @Override
    DosFileAttributes readAttributes() throws IOException;

    void setReadOnly(boolean value) throws IOException;

    void setHidden(boolean value) throws IOException;

    void setSystem(boolean value) throws IOException;

    void setArchive(boolean value) throws IOException;
}
