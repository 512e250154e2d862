package java.util;

import mvm.Text;

/** Joins texts with a separator, between a prefix and a suffix. */
public final class StringJoiner {
    private final String separator;
    private final String prefix;
    private final String suffix;
    private String emptyValue;
    private String[] parts = new String[8];
    private int count;
    private int partsLength;

    public StringJoiner(CharSequence separator) {
        this(separator, "", "");
    }

    public StringJoiner(CharSequence separator, CharSequence prefix, CharSequence suffix) {
        this.separator = separator.toString();
        this.prefix = prefix.toString();
        this.suffix = suffix.toString();
    }

    public StringJoiner setEmptyValue(CharSequence text) {
        emptyValue = text.toString();
        return this;
    }

    public StringJoiner add(CharSequence part) {
        if (count == parts.length) {
            String[] larger = new String[2 * count];
            System.arraycopy(parts, 0, larger, 0, count);
            parts = larger;
        }
        String text = String.valueOf(part);
        partsLength += count == 0 ? text.length() : separator.length() + text.length();
        parts[count++] = text;
        return this;
    }

    public StringJoiner merge(StringJoiner other) {
        return other.count == 0 ? this : add(Text.join(other.parts, other.count, other.separator));
    }

    public int length() {
        return count == 0 && emptyValue != null ? emptyValue.length() : prefix.length() + partsLength + suffix.length();
    }

    @Override
    public String toString() {
        if (count == 0 && emptyValue != null) {
            return emptyValue;
        }
        String joined = Text.join(parts, count, separator);
        return prefix.isEmpty() && suffix.isEmpty() ? joined : prefix.concat(joined).concat(suffix);
    }
}
