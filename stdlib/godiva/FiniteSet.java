package godiva;

/** A set with one bit for each value of a universe. */
final class FiniteSet extends set {
    /** The value of each bit is the key of that entry; null when the values are the numbers of the bits. */
    private final set universe;
    private final int bitCount;
    private long[] words;
    private int count;
    /** Whether a cursor may be reading {@code words}, so that they must be copied before they change. */
    private boolean wordsAreShared;

    private FiniteSet(set universe, int bitCount) {
        this.universe = universe;
        this.bitCount = bitCount;
        words = new long[(bitCount + 63) >>> 6];
    }

    /** An empty set over the numbers from 0 up to a limit. */
    static set overRange(int limit) {
        return new FiniteSet(null, Math.max(limit, 0));
    }

    /** An empty set over the members of a new ordinary set, which it takes over. */
    static set overMembers(set universe) {
        return new FiniteSet(universe, universe.size());
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    boolean contains(dynamic value) {
        int bit = bitOf(value);
        return bit >= 0 && (words[bit >> 6] >> bit & 1) != 0;
    }

    @Override
    void add(dynamic value) {
        int bit = bitOf(value);
        if (bit < 0) {
            throw new IllegalArgumentException(Printing.text(value) + " is outside the set's universe");
        }
        setWord(bit >> 6, words[bit >> 6] | 1L << bit);
    }

    @Override
    void remove(dynamic value) {
        int bit = bitOf(value);
        if (bit >= 0) {
            setWord(bit >> 6, words[bit >> 6] & ~(1L << bit));
        }
    }

    @Override
    Cursor cursor() {
        wordsAreShared = true;
        return new Bits(universe, words);
    }

    @Override
    FiniteSet emptyCopy() {
        return new FiniteSet(universe, bitCount);
    }

    @Override
    set copy() {
        FiniteSet copy = emptyCopy();
        copy.addAll(this);
        return copy;
    }

    @Override
    set complement() {
        FiniteSet result = emptyCopy();
        for (int i = 0; i < words.length; i++) {
            int inUse = Math.min(bitCount - 64 * i, 64);
            result.setWord(i, ~words[i] & -1L >>> 64 - inUse);
        }
        return result;
    }

    @Override
    void addAll(set others) {
        long[] theirs = alignedWords(others);
        if (theirs == null) {
            super.addAll(others);
            return;
        }
        for (int i = 0; i < theirs.length; i++) {
            setWord(i, words[i] | theirs[i]);
        }
    }

    @Override
    void removeAll(set others) {
        long[] theirs = alignedWords(others);
        if (theirs == null) {
            super.removeAll(others);
            return;
        }
        for (int i = 0; i < theirs.length; i++) {
            setWord(i, words[i] & ~theirs[i]);
        }
    }

    @Override
    void retainAll(set others) {
        long[] theirs = alignedWords(others);
        if (theirs == null) {
            super.retainAll(others);
            return;
        }
        for (int i = 0; i < theirs.length; i++) {
            setWord(i, words[i] & theirs[i]);
        }
    }

    @Override
    boolean isSubsetOf(set others) {
        long[] theirs = alignedWords(others);
        if (theirs == null) {
            return super.isSubsetOf(others);
        }
        for (int i = 0; i < theirs.length; i++) {
            if ((words[i] & ~theirs[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The words of another set, if its bits are known to mean the same. */
    private long[] alignedWords(set others) {
        if (others instanceof FiniteSet finite && finite.universe == universe && finite.bitCount == bitCount) {
            return finite.words;
        }
        return null;
    }

    private void setWord(int index, long word) {
        if (wordsAreShared) {
            words = words.clone();
            wordsAreShared = false;
        }
        count += Long.bitCount(word) - Long.bitCount(words[index]);
        words[index] = word;
    }

    /** Negative for an outsider. */
    private int bitOf(dynamic value) {
        if (universe != null) {
            return universe.find(value);
        }
        int bit = Values.isInt(value) ? Values.intOf(value) : bitOfOtherInteger(value);
        return bit < bitCount ? bit : -1;
    }

    private static int bitOfOtherInteger(dynamic value) {
        if (Numbers.kindOf(value) > Numbers.BIG || Values.reference(value) instanceof Character) {
            return -1;
        }
        return (int) Numbers.castToDouble(value);
    }

    private static final class Bits extends Cursor {
        private final set universe;
        private final long[] words;
        private int index = -1;
        /** The bits of {@code words[index]} that are still to come. */
        private long rest;

        Bits(set universe, long[] words) {
            this.universe = universe;
            this.words = words;
        }

        @Override
        boolean advance() {
            while (rest == 0) {
                if (index + 1 == words.length) {
                    return false;
                }
                rest = words[++index];
            }
            int bit = 64 * index + Long.numberOfTrailingZeros(rest);
            rest &= rest - 1;
            current = universe == null ? Values.ofInt(bit) : universe.keyAt(bit);
            return true;
        }
    }
}
