package java.util;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.stream.IntStream;

/** A set of non-negative integers, one bit each. */
public class BitSet implements Cloneable, Serializable {
    private static final int WORD_SHIFT = 6;
    private long[] words;

    /** No word from this index on has a bit set. It spares searches the empty end of a roomy set. */
    private int wordLimit;
    /** Whether the size is still the one that was asked for, which a clone then keeps. */
    private boolean hasChosenSize;

    public BitSet() {
        words = new long[1];
    }

    public BitSet(int bits) {
        if (bits < 0) throw new NegativeArraySizeException("nbits < 0: " + bits);
        words = new long[((bits - 1) >> WORD_SHIFT) + 1];
        hasChosenSize = true;
    }

    public static BitSet valueOf(long[] words) {
        BitSet set = new BitSet();
        set.words = words;
        set.wordLimit = words.length;
        set.words = set.toLongArray();
        return set;
    }

    public static BitSet valueOf(byte[] bytes) {
        long[] words = new long[(bytes.length + 7) / 8];
        for (int i = 0; i < bytes.length; i++) words[i / 8] |= (bytes[i] & 0xffL) << (8 * i);
        return valueOf(words);
    }

    public static BitSet valueOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return valueOf(bytes);
    }

    public static BitSet valueOf(LongBuffer buffer) {
        long[] words = new long[buffer.remaining()];
        Arrays.setAll(words, i -> buffer.get(buffer.position() + i));
        return valueOf(words);
    }

    public long[] toLongArray() {
        return Arrays.copyOf(words, usedWords());
    }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + 7) / 8];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) (words[i / 8] >>> (8 * i));
        return bytes;
    }

    public boolean get(int index) {
        if (index < 0) throw negative("bitIndex", index);
        int word = index >> WORD_SHIFT;
        return word < words.length && (words[word] & (1L << index)) != 0;
    }

    public void set(int index) {
        if (index < 0) throw negative("bitIndex", index);
        int word = index >> WORD_SHIFT;
        if (word >= wordLimit) extend(word + 1);
        words[word] |= 1L << index;
    }

    public void set(int index, boolean value) {
        if (value) {
            set(index);
        } else {
            clear(index);
        }
    }

    public void clear(int index) {
        if (index < 0) throw negative("bitIndex", index);
        int word = index >> WORD_SHIFT;
        if (word < words.length) words[word] &= ~(1L << index);
    }

    public void flip(int index) {
        set(index, !get(index));
    }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        BitSet part = new BitSet(Math.max(Math.min(to, length()) - from, 0));
        for (int i = nextSetBit(from); i >= 0 && i < to; i = nextSetBit(i + 1)) part.set(i - from);
        return part;
    }

    public void set(int from, int to) {
        change(from, to, true, true);
    }

    public void set(int from, int to, boolean value) {
        change(from, to, true, value);
    }

    public void clear(int from, int to) {
        change(from, to, true, false);
    }

    public void flip(int from, int to) {
        change(from, to, false, true);
    }

    public void clear() {
        while (wordLimit > 0) words[--wordLimit] = 0;
    }

    public int nextSetBit(int from) {
        if (from < 0) throw negative("fromIndex", from);
        long mask = -1L << from;
        for (int word = from >> WORD_SHIFT; word < wordLimit; word++, mask = -1L) {
            long bits = words[word] & mask;
            if (bits != 0) return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        }
        return -1;
    }

    public int nextClearBit(int from) {
        if (from < 0) throw negative("fromIndex", from);
        long mask = -1L << from;
        for (int word = from >> WORD_SHIFT;; word++, mask = -1L) {
            long bits = ~word(word) & mask;
            if (bits != 0) return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        }
    }

    public int previousSetBit(int from) {
        return previous(from < 0 ? from : (int) Math.min(from, (long) Long.SIZE * usedWords() - 1), 0);
    }

    public int previousClearBit(int from) {
        return previous(from, -1L);
    }

    public int length() {
        int used = usedWords();
        return used == 0 ? 0 : used * Long.SIZE - Long.numberOfLeadingZeros(words[used - 1]);
    }

    public int size() {
        return words.length * Long.SIZE;
    }

    public boolean isEmpty() {
        return usedWords() == 0;
    }

    public int cardinality() {
        int count = 0;
        for (int i = 0; i < wordLimit; i++) count += Long.bitCount(words[i]);
        return count;
    }

    public boolean intersects(BitSet other) {
        for (int i = 0, used = other.usedWords(); i < wordLimit && i < used; i++) {
            if ((words[i] & other.words[i]) != 0) return true;
        }
        return false;
    }

    public void and(BitSet other) {
        Objects.requireNonNull(other);
        for (int i = 0; i < wordLimit; i++) words[i] &= other.word(i);
    }

    public void andNot(BitSet other) {
        for (int i = 0, used = other.usedWords(); i < wordLimit && i < used; i++) words[i] &= ~other.words[i];
    }

    public void or(BitSet other) {
        extend(other.usedWords());
        for (int i = 0; i < other.wordLimit; i++) words[i] |= other.words[i];
    }

    public void xor(BitSet other) {
        extend(other.usedWords());
        for (int i = 0; i < other.wordLimit; i++) words[i] ^= other.words[i];
    }

    public IntStream stream() {
        return IntStream.iterate(nextSetBit(0), index -> index >= 0, this::bitAfter);
    }

    public boolean equals(Object object) {
        if (!(object instanceof BitSet other) || usedWords() != other.usedWords()) return false;
        for (int i = 0; i < wordLimit; i++) {
            if (words[i] != other.words[i]) return false;
        }
        return true;
    }

    public int hashCode() {
        long hash = 1234;
        for (int i = 0; i < wordLimit; i++) hash ^= words[i] * (i + 1);
        return (int) ((hash >> 32) ^ hash);
    }

    public Object clone() {
        if (!hasChosenSize) words = toLongArray();
        try {
            BitSet copy = (BitSet) super.clone();
            copy.words = words.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public String toString() {
        StringBuilder text = new StringBuilder("{");
        for (int i = nextSetBit(0); i >= 0; i = bitAfter(i)) text.append(text.length() > 1 ? ", " : "").append(i);
        return text.append("}").toString();
    }

    private long word(int index) {
        return index < words.length ? words[index] : 0;
    }

    private int bitAfter(int index) {
        return index == Integer.MAX_VALUE ? -1 : nextSetBit(index + 1);
    }

    private int usedWords() {
        while (wordLimit > 0 && words[wordLimit - 1] == 0) wordLimit--;
        return wordLimit;
    }

    private void extend(int count) {
        if (count > words.length) {
            long[] larger = new long[Math.max(2 * words.length, count)];
            System.arraycopy(words, 0, larger, 0, wordLimit);
            words = larger;
            hasChosenSize = false;
        }
        if (count > wordLimit) wordLimit = count;
    }

    /** Clears a range, then flips it; either step is optional. */
    private void change(int from, int to, boolean clear, boolean flip) {
        checkRange(from, to);
        if (!flip) to = Math.min(to, length());
        if (from >= to) return;
        int last = (to - 1) >> WORD_SHIFT;
        extend(last + 1);
        long mask = -1L << from;
        for (int word = from >> WORD_SHIFT; word <= last; word++, mask = -1L) {
            if (word == last) mask &= -1L >>> -to;
            if (clear) words[word] &= ~mask;
            if (flip) words[word] ^= mask;
        }
    }

    /** The last bit up to {@code from} that differs from those of {@code background}. */
    private int previous(int from, long background) {
        if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        long mask = -1L >>> ~from;
        for (int word = from >> WORD_SHIFT; word >= 0; word--, mask = -1L) {
            long bits = (word(word) ^ background) & mask;
            if (bits != 0) return (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
        }
        return -1;
    }

    private static void checkRange(int from, int to) {
        if (from < 0) throw negative("fromIndex", from);
        if (to < 0) throw negative("toIndex", to);
        if (from > to) throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
    }

    private static IndexOutOfBoundsException negative(String name, int index) {
        return new IndexOutOfBoundsException(name + " < 0: " + index);
    }
}
