package godiva;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** A walk over dynamic values. As an {@code Iterator} it gives them to Java code. */
abstract class Cursor implements Iterator<Object> {
    /** The value that the last successful {@link #advance} reached. */
    dynamic current;
    private boolean lookedAhead;

    abstract boolean advance();

    /** The results of {@code @value}, or null if only a {@code gen()} method could give them. */
    static Cursor over(dynamic value) {
        Object object = Values.peek(value);
        if (object instanceof list elements) {
            return elements.cursor();
        } else if (object instanceof set members) {
            return members.cursor();
        } else if (object instanceof table entries) {
            return entries.valueCursor();
        } else if (object instanceof Iterable<?> iterable) {
            return new Iteration(iterable.iterator());
        } else if (object instanceof String text) {
            return new Elements(text.toCharArray());
        } else if (AnyArray.length(object) >= 0) {
            return new Elements(object);
        }
        return Numbers.kindOf(value) <= Numbers.BIG ? new Count(value) : null;
    }

    @Override
    public final boolean hasNext() {
        lookedAhead = lookedAhead || advance();
        return lookedAhead;
    }

    @Override
    public final Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        lookedAhead = false;
        return Values.toObject(current);
    }

    private static final class Iteration extends Cursor {
        private final Iterator<?> iterator;

        Iteration(Iterator<?> iterator) {
            this.iterator = iterator;
        }

        @Override
        boolean advance() {
            if (!iterator.hasNext()) {
                return false;
            }
            current = Values.ofObject(iterator.next());
            return true;
        }
    }

    private static final class Elements extends Cursor {
        private final Object array;
        private final int length;
        private int index;

        Elements(Object array) {
            this.array = array;
            length = AnyArray.length(array);
        }

        @Override
        boolean advance() {
            if (index == length) {
                return false;
            }
            current = AnyArray.get(array, index++);
            return true;
        }
    }

    /** Counts in the type of its limit. */
    private static final class Count extends Cursor {
        private final int kind;
        private final long limit;
        private long next;

        Count(dynamic limit) {
            kind = Numbers.kindOf(limit);
            this.limit = kind == Numbers.BIG ? saturated(limit) : Numbers.castToLong(limit);
        }

        private static long saturated(dynamic big) {
            double size = Numbers.castToDouble(big);
            return Math.abs(size) < 0x1p62 ? Numbers.castToLong(big) : (long) size;
        }

        @Override
        boolean advance() {
            if (next >= limit) {
                return false;
            }
            current = kind == Numbers.INT ? Values.ofInt((int) next) : Values.ofReference(next);
            if (kind == Numbers.BIG) {
                current = Values.ofReference(Numbers.castToBigint(current));
            }
            next++;
            return true;
        }
    }
}
