package java.nio;

import java.io.IOException;
import mvm.Ranges;
import mvm.Text;

/** A buffer of characters, in an array, in a text or in the bytes of another buffer. */
public abstract class CharBuffer extends Buffer implements Comparable<CharBuffer>, Appendable, CharSequence, Readable {
    /** Null for a view of bytes or of a text. */
    final char[] array;
    private CharSequence text;

    CharBuffer(char[] array, int capacity) {
        super(capacity);
        this.array = array;
    }

    private char load(int index) {
        if (array != null) {
            return array[offset + index];
        }
        return text != null ? text.charAt(offset + index) : viewed.getChar((offset + index) * Character.BYTES);
    }

    private void store(int index, char value) {
        if (array != null) {
            array[offset + index] = value;
        } else {
            viewed.putChar((offset + index) * Character.BYTES, value);
        }
    }

    @Override
    final void loadInto(int index, Object target, int at) {
        ((char[]) target)[at] = load(index);
    }

    @Override
    final void storeFrom(int index, Object source, int at) {
        store(index, ((char[]) source)[at]);
    }

    static CharBuffer viewOf(ByteBuffer bytes) {
        return (CharBuffer) new Instance(null, bytes.remaining() / Character.BYTES).lookAt(bytes);
    }

    public ByteOrder order() {
        return viewed == null ? ByteOrder.nativeOrder() : viewed.order();
    }

    public static CharBuffer allocate(int capacity) {
        return wrap(new char[checkCapacity(capacity)]);
    }

    public static CharBuffer wrap(char[] array) {
        return new Instance(array, array.length);
    }

    public static CharBuffer wrap(char[] array, int offset, int length) {
        Ranges.checkSlice(offset, length, array.length);
        return wrap(array).limit(offset + length).position(offset);
    }

    @Override
    final Object elements() {
        return array;
    }

    @Override
    public final char[] array() {
        checkArray();
        return array;
    }

    @Override
    public CharBuffer slice() {
        return (CharBuffer) window(position(), remaining());
    }

    @Override
    public CharBuffer slice(int index, int length) {
        return (CharBuffer) window(checkRange(index, length), length);
    }

    @Override
    public CharBuffer duplicate() {
        return (CharBuffer) copy(false);
    }

    public CharBuffer asReadOnlyBuffer() {
        return (CharBuffer) copy(true);
    }

    public CharBuffer compact() {
        moveRestToStart();
        return this;
    }

    @Override
    public CharBuffer position(int index) {
        super.position(index);
        return this;
    }

    @Override
    public CharBuffer limit(int index) {
        super.limit(index);
        return this;
    }

    @Override
    public CharBuffer mark() {
        super.mark();
        return this;
    }

    @Override
    public CharBuffer reset() {
        super.reset();
        return this;
    }

    @Override
    public CharBuffer clear() {
        super.clear();
        return this;
    }

    @Override
    public CharBuffer flip() {
        super.flip();
        return this;
    }

    @Override
    public CharBuffer rewind() {
        super.rewind();
        return this;
    }

    public char get() {
        return load(take(1));
    }

    public char get(int index) {
        return load(checkIndex(index, 1));
    }

    public CharBuffer get(char[] target) {
        return get(target, 0, target.length);
    }

    public CharBuffer get(char[] target, int at, int length) {
        Ranges.checkSlice(at, length, target.length);
        copyOut(take(length), target, at, length);
        return this;
    }

    public CharBuffer get(int index, char[] target) {
        return get(index, target, 0, target.length);
    }

    public CharBuffer get(int index, char[] target, int at, int length) {
        checkRange(index, length);
        Ranges.checkSlice(at, length, target.length);
        copyOut(index, target, at, length);
        return this;
    }

    public CharBuffer put(char value) {
        store(reserve(1), value);
        return this;
    }

    public CharBuffer put(int index, char value) {
        store(checkStore(index, 1), value);
        return this;
    }

    public final CharBuffer put(char[] source) {
        return put(source, 0, source.length);
    }

    public CharBuffer put(char[] source, int at, int length) {
        checkWritable();
        Ranges.checkSlice(at, length, source.length);
        copyIn(reserve(length), source, at, length);
        return this;
    }

    public CharBuffer put(int index, char[] source) {
        return put(index, source, 0, source.length);
    }

    public CharBuffer put(int index, char[] source, int at, int length) {
        checkWritable();
        checkRange(index, length);
        Ranges.checkSlice(at, length, source.length);
        copyIn(index, source, at, length);
        return this;
    }

    public CharBuffer put(CharBuffer source) {
        putRest(source);
        return this;
    }

    public CharBuffer put(int index, CharBuffer source, int at, int length) {
        putRange(index, source, at, length);
        return this;
    }

    public int mismatch(CharBuffer other) {
        return firstDifference(other);
    }

    @Override
    public int compareTo(CharBuffer other) {
        return compareRest(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CharBuffer buffer && hasSameRest(buffer);
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = limit() - 1; i >= position(); i--) {
            hash = 31 * hash + (int) load(i);
        }
        return hash;
    }

    @Override
    final Object newArray(int length) {
        return new char[length];
    }

    private static final class Instance extends CharBuffer {
        Instance(char[] array, int capacity) {
            super(array, capacity);
        }
    }

    public static CharBuffer wrap(CharSequence text) {
        return wrap(text, 0, text.length());
    }

    public static CharBuffer wrap(CharSequence text, int start, int end) {
        Ranges.checkSlice(start, end - start, text.length());
        CharBuffer buffer = new Instance(null, text.length());
        buffer.text = text;
        buffer.readOnly = true;
        return buffer.limit(end).position(start);
    }

    @Override
    final int compareAt(int index, Buffer other, int otherIndex) {
        return load(index) - ((CharBuffer) other).load(otherIndex);
    }

    public final CharBuffer put(String source) {
        return put(source, 0, source.length());
    }

    public CharBuffer put(String source, int start, int end) {
        Ranges.checkSlice(start, end - start, source.length());
        copyIn(reserve(end - start), source.substring(start, end).toCharArray(), 0, end - start);
        return this;
    }

    @Override
    public CharBuffer append(CharSequence more) {
        return put(String.valueOf(more));
    }

    @Override
    public CharBuffer append(CharSequence more, int start, int end) {
        return append((more == null ? "null" : more).subSequence(start, end));
    }

    @Override
    public CharBuffer append(char c) {
        return put(c);
    }

    @Override
    public int read(CharBuffer target) throws IOException {
        if (!hasRemaining()) {
            return -1;
        }
        int count = Math.min(remaining(), target.remaining());
        if (count > 0) {
            target.put(target == this ? this : slice(position(), count));
            take(count);
        }
        return count;
    }

    @Override
    public final int length() {
        return remaining();
    }

    @Override
    public final boolean isEmpty() {
        return !hasRemaining();
    }

    @Override
    public final char charAt(int index) {
        Ranges.checkSlice(index, 1, remaining());
        return load(position() + index);
    }

    @Override
    public CharBuffer subSequence(int start, int end) {
        Ranges.checkSlice(start, end - start, remaining());
        return duplicate().clear().limit(position() + end).position(position() + start);
    }

    @Override
    public String toString() {
        if (array != null) {
            return Text.of(array, start(), remaining());
        }
        char[] chars = new char[remaining()];
        copyOut(position(), chars, 0, chars.length);
        return Text.of(chars, 0, chars.length);
    }
}
