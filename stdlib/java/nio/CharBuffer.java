package java.nio;

/** A buffer over an array of {@code char}. */
public final class CharBuffer extends Buffer implements CharSequence, Appendable, Readable {
    private final char[] chars;

    private CharBuffer(char[] chars) {
        super(chars.length);
        this.chars = chars;
    }

    public static CharBuffer allocate(int capacity) {
        return new CharBuffer(new char[checkCapacity(capacity)]);
    }

    public static CharBuffer wrap(char[] chars) {
        return new CharBuffer(chars);
    }

    public static CharBuffer wrap(char[] chars, int offset, int length) {
        return wrap(chars).limit(offset + length).position(offset);
    }

    public char[] array() {
        return chars;
    }

    public char get() {
        return chars[take(1)];
    }

    public char get(int index) {
        return chars[checkIndex(index, 1)];
    }

    public CharBuffer get(char[] target) {
        return get(target, 0, target.length);
    }

    public CharBuffer get(char[] target, int offset, int length) {
        System.arraycopy(chars, take(length), target, offset, length);
        return this;
    }

    public CharBuffer put(char value) {
        return put(reserve(1), value);
    }

    public CharBuffer put(int index, char value) {
        chars[checkIndex(index, 1)] = value;
        return this;
    }

    public CharBuffer put(char[] source) {
        return put(source, 0, source.length);
    }

    public CharBuffer put(char[] source, int offset, int length) {
        System.arraycopy(source, offset, chars, reserve(length), length);
        return this;
    }

    public CharBuffer put(CharBuffer source) {
        put(source.chars, source.position(), source.remaining());
        source.take(source.remaining());
        return this;
    }

    public CharBuffer compact() {
        int start = position();
        int count = remaining();
        return clear().put(chars, start, count);
    }

    public static CharBuffer wrap(CharSequence text) {
        return wrap(text.toString().toCharArray());
    }

    public CharBuffer put(String text) {
        return put(text.toCharArray());
    }

    @Override
    public CharBuffer append(CharSequence text) {
        return put(String.valueOf(text));
    }

    @Override
    public CharBuffer append(CharSequence text, int start, int end) {
        return put(String.valueOf(text).substring(start, end));
    }

    @Override
    public CharBuffer append(char c) {
        return put(c);
    }

    @Override
    public int read(CharBuffer target) {
        if (!hasRemaining()) {
            return -1;
        }
        int count = Math.min(remaining(), target.remaining());
        target.put(chars, take(count), count);
        return count;
    }

    @Override
    public int length() {
        return remaining();
    }

    @Override
    public char charAt(int index) {
        return get(position() + index);
    }

    @Override
    public CharBuffer subSequence(int start, int end) {
        return wrap(chars, position() + start, end - start);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CharBuffer && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return String.valueOf(chars, position(), remaining());
    }

    @Override
    public CharBuffer position(int index) {
        return (CharBuffer) super.position(index);
    }

    @Override
    public CharBuffer limit(int index) {
        return (CharBuffer) super.limit(index);
    }

    @Override
    public CharBuffer mark() {
        return (CharBuffer) super.mark();
    }

    @Override
    public CharBuffer reset() {
        return (CharBuffer) super.reset();
    }

    @Override
    public CharBuffer clear() {
        return (CharBuffer) super.clear();
    }

    @Override
    public CharBuffer flip() {
        return (CharBuffer) super.flip();
    }

    @Override
    public CharBuffer rewind() {
        return (CharBuffer) super.rewind();
    }
}
