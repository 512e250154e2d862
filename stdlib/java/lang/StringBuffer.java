package java.lang;

import java.io.Serializable;

/** The older name for a {@link StringBuilder}. With one thread it needs no lock. */
public final class StringBuffer implements Serializable, Comparable<StringBuffer>, CharSequence, Appendable {
    final StringBuilder text;

    public StringBuffer() {
        text = new StringBuilder();
    }

    public StringBuffer(int capacity) {
        text = new StringBuilder(capacity);
    }

    public StringBuffer(String initial) {
        text = new StringBuilder(initial);
    }

    public StringBuffer(CharSequence initial) {
        text = new StringBuilder(initial);
    }

    @Override
    public int length() {
        return text.length();
    }

    public int capacity() {
        return text.capacity();
    }

    public void ensureCapacity(int capacity) {
        text.ensureCapacity(capacity);
    }

    public void trimToSize() {
        text.trimToSize();
    }

    public void setLength(int length) {
        text.setLength(length);
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    public void setCharAt(int index, char c) {
        text.setCharAt(index, c);
    }

    public int codePointAt(int index) {
        return text.codePointAt(index);
    }

    public int codePointBefore(int index) {
        return text.codePointBefore(index);
    }

    public int codePointCount(int begin, int end) {
        return text.codePointCount(begin, end);
    }

    public int offsetByCodePoints(int index, int offset) {
        return text.offsetByCodePoints(index, offset);
    }

    public void getChars(int begin, int end, char[] target, int at) {
        text.getChars(begin, end, target, at);
    }

    public StringBuffer append(String more) {
        text.append(more);
        return this;
    }

    @Override
    public StringBuffer append(char c) {
        text.append(c);
        return this;
    }

    public StringBuffer append(int value) {
        text.append(value);
        return this;
    }

    public StringBuffer append(long value) {
        text.append(value);
        return this;
    }

    public StringBuffer append(Object object) {
        text.append(object);
        return this;
    }

    public StringBuffer append(StringBuffer more) {
        text.append(more);
        return this;
    }

    @Override
    public StringBuffer append(CharSequence more) {
        text.append(more);
        return this;
    }

    @Override
    public StringBuffer append(CharSequence more, int start, int end) {
        text.append(more, start, end);
        return this;
    }

    public StringBuffer append(char[] source) {
        text.append(source);
        return this;
    }

    public StringBuffer append(char[] source, int offset, int length) {
        text.append(source, offset, length);
        return this;
    }

    public StringBuffer append(boolean value) {
        text.append(value);
        return this;
    }

    public StringBuffer append(float value) {
        text.append(value);
        return this;
    }

    public StringBuffer append(double value) {
        text.append(value);
        return this;
    }

    public StringBuffer appendCodePoint(int codePoint) {
        text.appendCodePoint(codePoint);
        return this;
    }

    public StringBuffer insert(int offset, String more) {
        text.insert(offset, more);
        return this;
    }

    public StringBuffer insert(int offset, Object object) {
        text.insert(offset, object);
        return this;
    }

    public StringBuffer insert(int offset, CharSequence more) {
        text.insert(offset, more);
        return this;
    }

    public StringBuffer insert(int offset, CharSequence more, int start, int end) {
        text.insert(offset, more, start, end);
        return this;
    }

    public StringBuffer insert(int offset, char[] source) {
        text.insert(offset, source);
        return this;
    }

    public StringBuffer insert(int offset, char[] source, int start, int length) {
        text.insert(offset, source, start, length);
        return this;
    }

    public StringBuffer insert(int offset, boolean value) {
        text.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, char value) {
        text.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, int value) {
        text.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, long value) {
        text.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, float value) {
        text.insert(offset, value);
        return this;
    }

    public StringBuffer insert(int offset, double value) {
        text.insert(offset, value);
        return this;
    }

    public StringBuffer replace(int start, int end, String more) {
        text.replace(start, end, more);
        return this;
    }

    public StringBuffer delete(int start, int end) {
        text.delete(start, end);
        return this;
    }

    public StringBuffer deleteCharAt(int index) {
        text.deleteCharAt(index);
        return this;
    }

    public StringBuffer reverse() {
        text.reverse();
        return this;
    }

    public int indexOf(String part) {
        return text.indexOf(part);
    }

    public int indexOf(String part, int from) {
        return text.indexOf(part, from);
    }

    public int lastIndexOf(String part) {
        return text.lastIndexOf(part);
    }

    public int lastIndexOf(String part, int from) {
        return text.lastIndexOf(part, from);
    }

    public String substring(int start) {
        return text.substring(start);
    }

    public String substring(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public int compareTo(StringBuffer other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
