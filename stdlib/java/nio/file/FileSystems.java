package java.nio.file;

import java.io.IOException;
import java.net.URI;
import java.nio.file.spi.FileSystemProvider;
import java.util.Map;
import mvm.file.LocalFileSystem;
import mvm.zipfs.ArchiveProvider;

/** Finds file systems. There are the machine's own, and zip files. */
public final class FileSystems {
    /** Null until that provider is used, so that {@link Path#of(URI)} does not reach it. */
    static FileSystemProvider archives;

    private FileSystems() {}

    public static FileSystem getDefault() {
        return LocalFileSystem.INSTANCE;
    }

    private static FileSystemProvider providerOf(URI uri) {
        if (uri.getScheme() == null) {
            throw new IllegalArgumentException(uri.toString());
        }
        for (FileSystemProvider provider : FileSystemProvider.installedProviders()) {
            if (uri.getScheme().equalsIgnoreCase(provider.getScheme())) {
                return provider;
            }
        }
        throw new ProviderNotFoundException("Provider \"" + uri.getScheme() + "\" not found");
    }

    public static FileSystem getFileSystem(URI uri) {
        return providerOf(uri).getFileSystem(uri);
    }

    public static FileSystem newFileSystem(URI uri, Map<String, ?> settings) throws IOException {
        return providerOf(uri).newFileSystem(uri, settings);
    }

    public static FileSystem newFileSystem(Path file) throws IOException {
        return newFileSystem(file, Map.of());
    }

    public static FileSystem newFileSystem(Path file, Map<String, ?> settings) throws IOException {
        try {
            return ArchiveProvider.INSTANCE.newFileSystem(file, settings);
        } catch (UnsupportedOperationException e) {
            throw new ProviderNotFoundException("Provider not found");
        }
    }
}
