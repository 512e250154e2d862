package java.nio.file;

/** Has an operation apply to a symbolic link itself. */
public enum LinkOption implements OpenOption, CopyOption {
    NOFOLLOW_LINKS
}
