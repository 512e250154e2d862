package java.nio;

import java.io.IOException;
import java.io.UncheckedIOException;
import mvm.Ranges;
import mvm.io.OpenFile;

/** A direct buffer, which may hold a copy of a part of a file. What is stored in it is written to the file at once. */
public abstract class MappedByteBuffer extends ByteBuffer {
    /** Null if the bytes go nowhere. */
    private final Mapping mapping;

    MappedByteBuffer(byte[] array, Mapping mapping) {
        super(array, array.length);
        this.mapping = mapping;
        direct = true;
    }

    static MappedByteBuffer of(byte[] array, Mapping mapping) {
        return new MappedByteBuffer(array, mapping) {};
    }

    /** The place of the first byte in a file. */
    static final class Mapping {
        private final OpenFile file;
        private final long position;

        Mapping(OpenFile file, long position) {
            this.file = file;
            this.position = position;
        }
    }

    @Override
    final void stored(int index, int count) {
        if (mapping == null) {
            return;
        }
        try {
            mapping.file.write(array, offset + index, count, mapping.position + offset + index);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public final boolean isLoaded() {
        return true;
    }

    public final MappedByteBuffer load() {
        return this;
    }

    public final MappedByteBuffer force() {
        try {
            if (mapping != null) {
                mapping.file.sync(false);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public final MappedByteBuffer force(int index, int length) {
        if (mapping != null) {
            Ranges.checkSlice(index, length, capacity());
        }
        return force();
    }

    @Override
    public final MappedByteBuffer position(int index) {
        super.position(index);
        return this;
    }

    @Override
    public final MappedByteBuffer limit(int index) {
        super.limit(index);
        return this;
    }

    @Override
    public final MappedByteBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public final MappedByteBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public final MappedByteBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public final MappedByteBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public final MappedByteBuffer rewind() {
        super.rewind();
        return this;
    }

    @Override
    public MappedByteBuffer slice() {
        return (MappedByteBuffer) super.slice();
    }

    @Override
    public MappedByteBuffer slice(int index, int length) {
        return (MappedByteBuffer) super.slice(index, length);
    }

    @Override
    public MappedByteBuffer duplicate() {
        return (MappedByteBuffer) super.duplicate();
    }

    @Override
    public MappedByteBuffer compact() {
        super.compact();
        return this;
    }
}
