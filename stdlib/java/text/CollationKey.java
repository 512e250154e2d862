package java.text;

import static java.util.Objects.requireNonNull;

/** A text prepared for being compared many times. */
public abstract class CollationKey implements Comparable<CollationKey> {
    private final String source;

    protected CollationKey(String source) {
        this.source = requireNonNull(source);
    }

    @Override
    public abstract int compareTo(CollationKey other);

    public abstract byte[] toByteArray();

    public String getSourceString() {
        return source;
    }
}
