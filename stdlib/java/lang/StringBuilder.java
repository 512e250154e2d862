package java.lang;

import java.io.Serializable;
import mvm.Ranges;
import mvm.Text;

/** Text that can be changed. */
public final class StringBuilder implements Serializable, Comparable<StringBuilder>, CharSequence, Appendable {
    private static final int SPARE_CAPACITY = 16;

    char[] chars;
    private int count;

    public StringBuilder() {
        chars = new char[SPARE_CAPACITY];
    }

    public StringBuilder(int capacity) {
        chars = new char[capacity];
    }

    public StringBuilder(String text) {
        chars = new char[text.length() + SPARE_CAPACITY];
        count = Text.write(text, chars, 0);
    }

    public StringBuilder(CharSequence text) {
        this(text.length() < 0 ? text.length() : text.length() + SPARE_CAPACITY);
        append(text);
    }

    @Override
    public int length() {
        return count;
    }

    public int capacity() {
        return chars.length;
    }

    public void ensureCapacity(int capacity) {
        if (capacity > chars.length) {
            grow(capacity - count);
        }
    }

    public void trimToSize() {
        chars = resized(chars, count, count);
    }

    /** Makes room for {@code more} units after the present ones. */
    private void grow(int more) {
        int needed = count + more;
        int doubled = 2 * chars.length + 2;
        if (needed < 0) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        chars = resized(chars, count, needed > doubled ? needed : doubled);
    }

    public void setLength(int length) {
        if (length < 0) {
            throw new StringIndexOutOfBoundsException(length);
        }
        ensureCapacity(length);
        for (int i = count; i < length; i++) {
            chars[i] = 0;
        }
        count = length;
    }

    @Override
    public char charAt(int index) {
        if (index < 0 || index >= count) {
            throw outside("index ", index);
        }
        return chars[index];
    }

    public void setCharAt(int index, char c) {
        if (index < 0 || index >= count) {
            throw outside("index ", index);
        }
        chars[index] = c;
    }

    public int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public int codePointBefore(int index) {
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    public void getChars(int begin, int end, char[] target, int at) {
        checkRange(begin, end);
        Ranges.checkSlice(at, end - begin, target.length);
        System.arraycopy(chars, begin, target, at, end - begin);
    }

    public StringBuilder append(String text) {
        if (text == null) {
            text = "null";
        }
        if (text.length() == 1) {
            return append(text.charAt(0));
        }
        if (text.length() > chars.length - count) {
            grow(text.length());
        }
        count = Text.write(text, chars, count);
        return this;
    }

    @Override
    public StringBuilder append(char c) {
        int at = count;
        if (at == chars.length) {
            grow(1);
        }
        chars[at] = c;
        count = at + 1;
        return this;
    }

    public StringBuilder append(int value) {
        return append((long) value);
    }

    public StringBuilder append(long value) {
        int end = writeInteger(value, chars, count);
        if (end > chars.length) {
            grow(end - count);
            writeInteger(value, chars, count);
        }
        count = end;
        return this;
    }

    public StringBuilder append(Object object) {
        return append(String.valueOf(object));
    }

    public StringBuilder append(StringBuffer text) {
        return append(String.valueOf(text));
    }

    @Override
    public StringBuilder append(CharSequence text) {
        if (text instanceof StringBuilder) {
            return append(((StringBuilder) text).chars, 0, text.length());
        }
        return text == null || text instanceof String ? append((String) text) : append(text, 0, text.length());
    }

    @Override
    public StringBuilder append(CharSequence text, int start, int end) {
        CharSequence source = text == null ? "null" : text;
        checkPart(source, start, end);
        if (source instanceof String) {
            ensureCapacity(count + end - start);
            Text.copy((String) source, start, end, chars, count);
            count += end - start;
        } else {
            for (int i = start; i < end; i++) {
                append(source.charAt(i));
            }
        }
        return this;
    }

    public StringBuilder append(char[] source) {
        return append(source, 0, source.length);
    }

    public StringBuilder append(char[] source, int offset, int length) {
        Ranges.checkSlice(offset, length, source.length);
        ensureCapacity(count + length);
        System.arraycopy(source, offset, chars, count, length);
        count += length;
        return this;
    }

    public StringBuilder append(boolean value) {
        return append(String.valueOf(value));
    }

    public StringBuilder append(float value) {
        return append(String.valueOf(value));
    }

    public StringBuilder append(double value) {
        return append(String.valueOf(value));
    }

    public StringBuilder appendCodePoint(int codePoint) {
        return codePoint >>> 16 == 0 ? append((char) codePoint) : append(Character.toChars(codePoint));
    }

    public StringBuilder insert(int offset, String text) {
        checkOffset(offset);
        return replace(offset, offset, text == null ? "null" : text);
    }

    public StringBuilder insert(int offset, Object object) {
        return insert(offset, String.valueOf(object));
    }

    public StringBuilder insert(int offset, CharSequence text) {
        return text == null ? insert(offset, "null") : insert(offset, text, 0, text.length());
    }

    public StringBuilder insert(int offset, CharSequence text, int start, int end) {
        CharSequence source = text == null ? "null" : text;
        checkOffset(offset);
        checkPart(source, start, end);
        ensureCapacity(count + end - start);
        System.arraycopy(chars, offset, chars, offset + end - start, count - offset);
        count += end - start;
        for (int i = start; i < end; i++) {
            chars[offset++] = source.charAt(i);
        }
        return this;
    }

    private static void checkPart(CharSequence text, int start, int end) {
        if (start < 0 || start > end || end > text.length()) {
            throw new IndexOutOfBoundsException("start " + start + ", end " + end + ", length " + text.length());
        }
    }

    public StringBuilder insert(int offset, char[] source) {
        checkOffset(offset);
        return insert(offset, String.valueOf(source));
    }

    public StringBuilder insert(int offset, char[] source, int start, int length) {
        checkOffset(offset);
        return insert(offset, String.valueOf(source, start, length));
    }

    public StringBuilder insert(int offset, boolean value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, char value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, int value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, long value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, float value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, double value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder replace(int start, int end, String text) {
        end = Math.min(end, count);
        checkRange(start, end);
        int growth = text.length() - (end - start);
        ensureCapacity(count + growth);
        System.arraycopy(chars, end, chars, end + growth, count - end);
        Text.write(text, chars, start);
        count += growth;
        return this;
    }

    public StringBuilder delete(int start, int end) {
        return replace(start, end, "");
    }

    public StringBuilder deleteCharAt(int index) {
        if (index < 0 || index >= count) {
            throw outside("index ", index);
        }
        if (index < --count) {
            System.arraycopy(chars, index + 1, chars, index, count - index);
        }
        return this;
    }

    public StringBuilder reverse() {
        reverse(chars, count);
        return this;
    }

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    public int indexOf(String part, int from) {
        return find(chars, count, part, from);
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, count);
    }

    public int lastIndexOf(String part, int from) {
        return findLast(chars, count, part, from);
    }

    public String substring(int start) {
        return substring(start, count);
    }

    public String substring(int start, int end) {
        checkRange(start, end);
        return Text.of(chars, start, end - start);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    @Override
    public int compareTo(StringBuilder other) {
        return toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
        return Text.of(chars, 0, count);
    }

    private void checkRange(int start, int end) {
        if (start < 0 || start > end || end > count) {
            throw new StringIndexOutOfBoundsException("start " + start + ", end " + end + ", length " + count);
        }
    }

    private void checkOffset(int offset) {
        if (offset < 0 || offset > count) {
            throw outside("offset ", offset);
        }
    }

    private StringIndexOutOfBoundsException outside(String what, int index) {
        return new StringIndexOutOfBoundsException(what + index + ", length " + count);
    }

    /** Gives the index after the digits, which are written only if they fit. */
    @Native("number.write_integer")
    private static native int writeInteger(long value, char[] target, int at);

    @Native("chars.resized")
    private static native char[] resized(char[] chars, int count, int capacity);

    @Native("chars.reverse")
    private static native void reverse(char[] chars, int count);

    @Native("chars.find")
    private static native int find(char[] chars, int count, String part, int from);

    @Native("chars.find_last")
    private static native int findLast(char[] chars, int count, String part, int from);
}
