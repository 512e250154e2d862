package java.text;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The directions of a paragraph's characters, by Unicode's algorithm. Odd levels run from right to left. */
public final class Bidi {
    public static final int DIRECTION_LEFT_TO_RIGHT = 0;
    public static final int DIRECTION_RIGHT_TO_LEFT = 1;
    public static final int DIRECTION_DEFAULT_LEFT_TO_RIGHT = -2;
    public static final int DIRECTION_DEFAULT_RIGHT_TO_LEFT = -1;

    private final String text;
    private final int base;
    private final byte[] levels;
    /** The start of each run of one level, and then the length. */
    private final int[] runs;

    public Bidi(String paragraph, int flags) {
        this(paragraph, levelsOf(given(paragraph, "paragraph"), flags));
    }

    public Bidi(AttributedCharacterIterator paragraph) {
        this(StringCharacterIterator.textOf(given(paragraph, "paragraph")), DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    }

    public Bidi(char[] text, int start, byte[] embeddings, int embeddingsStart, int length, int flags) {
        this(slice(text, start, length), embeddings == null ? null : slice(embeddings, embeddingsStart, length), flags);
    }

    private Bidi(String text, byte[] embeddings, int flags) {
        this(text, embeddings == null ? levelsOf(text, flags) : embeddedLevels(text, embeddings, flags));
    }

    private Bidi(String text, byte[] levelsAndBase) {
        this.text = text;
        base = levelsAndBase[text.length()];
        levels = Arrays.copyOf(levelsAndBase, text.length());
        runs = IntStream.rangeClosed(0, Math.max(1, text.length())).filter(i -> i == 0 || i >= text.length()
                || levelsAndBase[i] != levelsAndBase[i - 1]).map(i -> Math.min(i, text.length())).toArray();
    }

    private static <V> V given(V value, String name) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is null");
        }
        return value;
    }

    private static void checkRange(int start, int count, int length) {
        if (start < 0 || count < 0 || count > length - start) {
            throw new IllegalArgumentException("bad range: " + start + " length: " + count + " for length: " + length);
        }
    }

    private static String slice(char[] text, int start, int length) {
        checkRange(start, length, given(text, "text").length);
        return String.valueOf(text, start, length);
    }

    private static byte[] slice(byte[] levels, int start, int length) {
        checkRange(start, length, levels.length);
        return Arrays.copyOfRange(levels, start, start + length);
    }

    /** Says the embeddings with Unicode's control characters, and leaves those out of the result. */
    private static byte[] embeddedLevels(String text, byte[] embeddings, int flags) {
        int base = levelsOf(text, flags)[text.length()];
        StringBuilder marked = new StringBuilder();
        int[] places = new int[text.length()];
        int open = 0;
        for (int i = 0; i < text.length(); i++) {
            if (i == 0 || embeddings[i] != embeddings[i - 1]) {
                int level = Math.abs(embeddings[i]);
                marked.append("\u202c".repeat(open));
                open = Math.max(0, level - base);
                for (int step = base + 1; step <= level; step++) {
                    marked.append((step == level && embeddings[i] < 0 ? "\u202d\u202e" : "\u202a\u202b")
                            .charAt(step % 2));
                }
            }
            places[i] = marked.length();
            marked.append(text.charAt(i));
        }
        byte[] all = levelsOf(marked.toString(), base);
        byte[] levels = new byte[text.length() + 1];
        for (int i = 0; i <= places.length; i++) {
            levels[i] = all[i < places.length ? places[i] : marked.length()];
        }
        return levels;
    }

    public Bidi createLineBidi(int start, int limit) {
        checkRange(start, limit - start, getLength());
        byte[] line = Arrays.copyOfRange(levels, start, limit + 1);
        // Blanks at the end of a line take the base level.
        for (int i = limit; i == limit || i >= start && Character.isWhitespace(text.charAt(i)); i--) {
            line[i - start] = (byte) base;
        }
        return new Bidi(text.substring(start, limit), line);
    }

    private boolean allHaveParity(int parity) {
        for (int run = 0; run < getRunCount(); run++) {
            if (getRunLevel(run) % 2 != parity) {
                return false;
            }
        }
        return true;
    }

    public boolean isLeftToRight() {
        return allHaveParity(0) && baseIsLeftToRight();
    }

    public boolean isRightToLeft() {
        return allHaveParity(1) && !baseIsLeftToRight();
    }

    public boolean isMixed() {
        return !isLeftToRight() && !isRightToLeft();
    }

    public int getLength() {
        return levels.length;
    }

    public boolean baseIsLeftToRight() {
        return base == 0;
    }

    public int getBaseLevel() {
        return base;
    }

    public int getLevelAt(int offset) {
        return offset < 0 || offset >= levels.length ? base : levels[offset];
    }

    public int getRunCount() {
        return levels.length == 0 ? 0 : runs.length - 1;
    }

    private int bound(int run, int side) {
        return runs.length == 2 ? runs[side] : runs[Objects.checkIndex(run, runs.length - 1) + side];
    }

    public int getRunLevel(int run) {
        return getLevelAt(getRunStart(run));
    }

    public int getRunStart(int run) {
        return bound(run, 0);
    }

    public int getRunLimit(int run) {
        return bound(run, 1);
    }

    public static boolean requiresBidi(char[] text, int start, int limit) {
        checkRange(start, limit - start, text.length);
        for (byte level : levelsOf(String.valueOf(text, start, limit - start), 0)) {
            if (level != 0) {
                return true;
            }
        }
        return false;
    }

    public static void reorderVisually(byte[] levels, int levelStart, Object[] objects, int objectStart, int count) {
        checkRange(objectStart, count, objects.length);
        byte[] own = slice(levels, levelStart, count);
        List<Object> items = Arrays.asList(objects).subList(objectStart, objectStart + count);
        for (int level = IntStream.range(0, count).map(i -> own[i]).max().orElse(0); level > 0; level--) {
            for (int start = 0, end = 0; start < count; start = ++end) {
                while (end < count && own[end] >= level) {
                    end++;
                }
                Collections.reverse(items.subList(start, end));
            }
        }
    }

    @Override
    public String toString() {
        return "Bidi[baseLevel: " + base + " length: " + getLength() + " levels: " + Arrays.toString(levels) + "]";
    }

    /** The level of each character, and then the base level. */
    @Native("locale.bidi_levels")
    private static native byte[] levelsOf(String text, int base);
}
