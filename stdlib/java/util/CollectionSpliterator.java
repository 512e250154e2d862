package java.util;

import java.util.function.Consumer;

/** Binds to its collection at first use, fails as the collection's iterator does, and splits by copying half. */
final class CollectionSpliterator<T> implements Spliterator<T> {
    private final Collection<? extends T> source;
    private final int characteristics;
    private Iterator<? extends T> cursor;
    private int remaining;

    CollectionSpliterator(Collection<? extends T> source, int characteristics) {
        this.source = Objects.requireNonNull(source);
        this.characteristics = characteristics | ((characteristics & CONCURRENT) == 0 ? SIZED | SUBSIZED : 0);
    }

    private Iterator<? extends T> cursor() {
        if (cursor == null) {
            cursor = source.iterator();
            remaining = source.size();
        }
        return cursor;
    }

    public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (!cursor().hasNext()) return false;
        remaining--;
        action.accept(cursor.next());
        return true;
    }

    public Spliterator<T> trySplit() {
        Object[] half = new Object[(int) estimateSize() / 2];
        int count = 0;
        while (count < half.length && cursor.hasNext()) half[count++] = cursor.next();
        remaining -= count;
        if (count == 0) return null;
        // An array's spliterator can only claim the natural order.
        int lost = hasCharacteristics(SORTED) && getComparator() != null ? SORTED : 0;
        return Spliterators.spliterator(half, 0, count, characteristics & ~lost);
    }

    public long estimateSize() {
        cursor();
        return Math.max(remaining, 0);
    }

    public int characteristics() {
        return characteristics;
    }

    public Comparator<? super T> getComparator() {
        if (!hasCharacteristics(SORTED)) throw new IllegalStateException();
        return source instanceof SortedSet ? ((SortedSet<T>) source).comparator() : null;
    }
}
