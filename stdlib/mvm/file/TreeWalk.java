package mvm.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.BiPredicate;

/** A walk of a tree of files, a step at a time and without recursion. It starts at its first step. */
public final class TreeWalk implements Closeable {
    private enum Step {
        FILE, ENTER, LEAVE, END
    }

    private static final class Level {
        Level outer;
        Path directory;
        Object key;
        DirectoryStream<Path> stream;
        Iterator<Path> entries;
        boolean isSkipped;
        int depth;
    }

    private final int maxDepth;
    private boolean followsLinks;
    private Level level;
    private boolean isClosed;
    private boolean isStepTold;
    // The current step.
    private Step step;
    private Path path;
    private BasicFileAttributes attributes;
    IOException failure;

    public TreeWalk(Path start, int maxDepth, Collection<FileVisitOption> options) {
        for (FileVisitOption option : options) {
            followsLinks = Objects.requireNonNull(option) == FileVisitOption.FOLLOW_LINKS;
        }
        if (maxDepth < 0) {
            throw new IllegalArgumentException("'maxDepth' is negative");
        }
        this.maxDepth = maxDepth;
        arriveAt(start);
    }

    private void arriveAt(Path entry) {
        step = Step.FILE;
        path = entry;
        try {
            attributes = followsLinks ? entry.getFileSystem().provider().attributesOrNull(entry) : null;
            if (attributes == null) {
                attributes = Files.attributesOf(entry, LinkOption.NOFOLLOW_LINKS);
            }
            int depth = level == null ? 0 : level.depth + 1;
            if (attributes.isDirectory() && depth < maxDepth) {
                enter(depth);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    private void enter(int depth) throws IOException {
        Level inner = new Level();
        inner.key = followsLinks ? attributes.fileKey() : null;
        for (Level above = level; followsLinks && above != null; above = above.outer) {
            boolean isLoop = inner.key != null ? inner.key.equals(above.key) : Files.isSameFile(path, above.directory);
            if (isLoop) {
                throw new FileSystemLoopException(path.toString());
            }
        }
        inner.stream = Files.newDirectoryStream(path);
        inner.entries = inner.stream.iterator();
        inner.directory = path;
        inner.depth = depth;
        inner.outer = level;
        level = inner;
        step = Step.ENTER;
    }

    private void leave() throws IOException {
        Level left = level;
        level = left.outer;
        left.stream.close();
    }

    private void advance() {
        failure = null;
        if (level == null) {
            step = Step.END;
            return;
        }
        try {
            if (!level.isSkipped && level.entries.hasNext()) {
                arriveAt(level.entries.next());
                return;
            }
        } catch (DirectoryIteratorException e) {
            failure = e.getCause();
        }
        step = Step.LEAVE;
        path = level.directory;
        try {
            leave();
        } catch (IOException e) {
            failure = failure == null ? e : failure;
        }
    }

    /** Null at the end. */
    public Path nextMatch(BiPredicate<Path, BasicFileAttributes> test) {
        if (isClosed) {
            throw new IllegalStateException();
        }
        do {
            if (isStepTold) {
                advance();
            }
            isStepTold = true;
            if (failure != null) {
                throw new UncheckedIOException(failure);
            }
        } while (step == Step.LEAVE || step != Step.END && !test.test(path, attributes));
        return step == Step.END ? null : path;
    }

    public void drive(FileVisitor<? super Path> visitor) throws IOException {
        for (; step != Step.END; advance()) {
            FileVisitResult result = Objects.requireNonNull(switch (step) {
                case ENTER -> visitor.preVisitDirectory(path, attributes);
                case LEAVE -> visitor.postVisitDirectory(path, failure);
                default -> failure == null ? visitor.visitFile(path, attributes)
                        : visitor.visitFileFailed(path, failure);
            });
            if (result == FileVisitResult.TERMINATE) {
                return;
            }
            if (step == Step.ENTER && result != FileVisitResult.CONTINUE) {
                leave();
            }
            if (result == FileVisitResult.SKIP_SIBLINGS && step != Step.LEAVE && level != null) {
                level.isSkipped = true;
            }
        }
    }

    @Override
    public void close() throws IOException {
        isClosed = true;
        while (level != null) {
            leave();
        }
    }
}
