package java.nio.file.attribute;

import java.util.Set;

/** The owner, group and permissions of a file at one moment. */
public interface PosixFileAttributes extends BasicFileAttributes {
    UserPrincipal owner();

    GroupPrincipal group();

    Set<PosixFilePermission> permissions();
}
