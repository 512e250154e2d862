package java.lang;

import java.util.stream.IntStream;

/** A readable sequence of UTF-16 units. */
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    @Override
    String toString();

    default boolean isEmpty() {
        return length() == 0;
    }

    default IntStream chars() {
        int[] units = new int[length()];
        for (int i = 0; i < units.length; i++) {
            units[i] = charAt(i);
        }
        return IntStream.of(units);
    }

    default IntStream codePoints() {
        int[] points = new int[Character.codePointCount(this, 0, length())];
        int at = 0;
        for (int i = 0; i < points.length; i++) {
            points[i] = Character.codePointAt(this, at);
            at += Character.charCount(points[i]);
        }
        return IntStream.of(points);
    }

    static int compare(CharSequence a, CharSequence b) {
        return a.toString().compareTo(b.toString());
    }
}
