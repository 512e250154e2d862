package mvm.file;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import mvm.Disk;
import mvm.io.OpenFile;

/** Makes files and directories with new names, which only their owner can use. */
public final class TemporaryFiles {
    private TemporaryFiles() {}

    public static Path create(Path directory, String prefix, String suffix, boolean isDirectory,
            FileAttribute<?>[] attributes) throws IOException {
        while (true) {
            Path name = directory.getFileSystem().getPath(Disk.randomName(prefix == null ? "" : prefix, suffix));
            if (name.getParent() != null) {
                throw new IllegalArgumentException("Invalid prefix or suffix");
            }
            Path path = directory.resolve(name);
            try {
                if (!(path instanceof LocalPath local)) {
                    return isDirectory ? Files.createDirectory(path, attributes) : Files.createFile(path, attributes);
                }
                int permissions = LocalPath.permissionsIn(attributes, isDirectory ? 0700 : 0600);
                if (isDirectory) {
                    local.check(Disk.makeDirectory(local.location(), permissions));
                } else {
                    local.open(OpenFile.WRITE | OpenFile.CREATE_NEW, permissions).close();
                }
                return path;
            } catch (FileAlreadyExistsException e) {
                // Another name will do.
            }
        }
    }
}
