package java.lang;

import java.util.stream.IntStream;
import mvm.stream.IntPipeline;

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
        return IntPipeline.over(this);
    }

    default IntStream codePoints() {
        return IntPipeline.codePoints(this);
    }

    static int compare(CharSequence a, CharSequence b) {
        for (int i = 0, common = Math.min(a.length(), b.length()); i < common; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return a.charAt(i) - b.charAt(i);
            }
        }
        return a.length() - b.length();
    }
}
