package java.nio.file;

import java.io.IOException;
import java.net.URI;
import java.nio.file.spi.FileSystemProvider;
import java.util.Map;
import mvm.file.LocalFileSystem;

/** Finds file systems. The machine's own is the only one that is installed. */
public final class FileSystems {
    private FileSystems() {}

    public static FileSystem getDefault() {
        return LocalFileSystem.INSTANCE;
    }

    private static FileSystemProvider providerOf(URI uri) {
        if (uri.getScheme() == null) {
            throw new IllegalArgumentException(uri.toString());
        }
        if (!uri.getScheme().equalsIgnoreCase("file")) {
            throw new ProviderNotFoundException("Provider \"" + uri.getScheme() + "\" not found");
        }
        return getDefault().provider();
    }

    public static FileSystem getFileSystem(URI uri) {
        return providerOf(uri).getFileSystem(uri);
    }

    public static FileSystem newFileSystem(URI uri, Map<String, ?> settings) throws IOException {
        return providerOf(uri).newFileSystem(uri, settings);
    }
}
