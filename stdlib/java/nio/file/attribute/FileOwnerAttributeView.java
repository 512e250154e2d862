package java.nio.file.attribute;

import java.io.IOException;

/** The owner of a file. */
public interface FileOwnerAttributeView extends FileAttributeView {
    UserPrincipal getOwner() throws IOException;

    void setOwner(UserPrincipal owner) throws IOException;
}
