package java.nio.file.attribute;

/** The flags of a file on Windows at one moment. */
public interface DosFileAttributes extends BasicFileAttributes {
    boolean isReadOnly();

    boolean isHidden();

    boolean isSystem();

    boolean isArchive();
}
