package mvm.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The entries that a directory had when it was opened. */
final class Listing implements DirectoryStream<Path> {
    private final Path directory;
    private final Filter<? super Path> filter;
    private final String[] names;
    private int index;
    private boolean isIterated;
    private boolean isClosed;

    Listing(Path directory, Filter<? super Path> filter, String[] names) {
        this.directory = directory;
        this.filter = filter;
        this.names = names;
    }

    @Override
    public Iterator<Path> iterator() {
        if (isClosed || isIterated) {
            throw new IllegalStateException(isClosed ? "Directory stream is closed" : "Iterator already obtained");
        }
        isIterated = true;
        return new Iterator<Path>() {
            private Path ahead;

            @Override
            public boolean hasNext() {
                try {
                    while (ahead == null && !isClosed && index < names.length) {
                        Path entry = directory.resolve(names[index++]);
                        ahead = filter.accept(entry) ? entry : null;
                    }
                } catch (IOException e) {
                    throw new DirectoryIteratorException(e);
                }
                return ahead != null;
            }

            @Override
            public Path next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Path entry = ahead;
                ahead = null;
                return entry;
            }
        };
    }

    @Override
    public void close() {
        isClosed = true;
    }
}
