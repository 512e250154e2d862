package godiva;

import java.math.BigInteger;

/**
 * Distinct keys in the order of their insertion: what sets and tables are made of.
 *
 * <p>Entries are only ever appended. A removed one keeps its key and is stamped with the number of its removal, until
 * {@link #rebuild} moves the others to new arrays. So a cursor can go on seeing the keys as they were when it began
 * without copying them.
 */
abstract class Keys {
    private dynamic[] keys;
    /** For each entry its hash, then one more than the next entry of its bucket, or minus its stamp if removed. */
    private int[] links;
    /** One more than the first entry of each bucket; null while there are no entries. */
    private int[] buckets;
    private int used;
    private int removed;
    /** All entries before this one are removed. */
    private int first;

    Keys() {}

    public int size() {
        return used - removed;
    }

    /** The entry that holds a key, or -1. */
    final int find(dynamic key) {
        return find(key, hash(key));
    }

    final int find(dynamic key, int hash) {
        int[] buckets = this.buckets;
        if (buckets == null) {
            return -1;
        }
        int[] links = this.links;
        int entry = buckets[hash & buckets.length - 1] - 1;
        while (entry >= 0 && (links[2 * entry] != hash || keys[entry] != key && !areEqual(key, keys[entry]))) {
            entry = links[2 * entry + 1] - 1;
        }
        return entry;
    }

    /** Makes an entry for a key that has none. */
    final int append(dynamic key, int hash) {
        if (buckets == null || used == keys.length) {
            rebuild();
        }
        int entry = used++;
        int bucket = hash & buckets.length - 1;
        keys[entry] = key;
        links[2 * entry] = hash;
        links[2 * entry + 1] = buckets[bucket];
        buckets[bucket] = entry + 1;
        return entry;
    }

    void remove(dynamic key) {
        int entry = find(key);
        if (entry < 0) {
            return;
        }
        int bucket = links[2 * entry] & buckets.length - 1;
        int previous = buckets[bucket] - 1;
        if (previous == entry) {
            buckets[bucket] = links[2 * entry + 1];
        } else {
            while (links[2 * previous + 1] != entry + 1) {
                previous = links[2 * previous + 1] - 1;
            }
            links[2 * previous + 1] = links[2 * entry + 1];
        }
        links[2 * entry + 1] = -++removed;
        while (first < used && isRemoved(first)) {
            first++;
        }
        if (removed > size() + 8) {
            rebuild();
        }
    }

    void clear() {
        keys = null;
        links = buckets = null;
        used = removed = first = 0;
    }

    /** Gives this empty collection the entries of another, at the same numbers. */
    final void copyEntries(Keys other) {
        if (other.buckets != null) {
            keys = other.keys.clone();
            links = other.links.clone();
            buckets = other.buckets.clone();
            used = other.used;
            removed = other.removed;
            first = other.first;
        }
    }

    /** Files the entries anew, after their keys were replaced by copies. */
    final void rehash() {
        for (int entry = first; entry < used; entry++) {
            if (!isRemoved(entry)) {
                links[2 * entry] = hash(keys[entry]);
            }
        }
        rebuild();
    }

    final dynamic keyAt(int entry) {
        return keys[entry];
    }

    final Entries keyCursor() {
        return new Entries(this, keys);
    }

    /** Lets a subclass {@link #compact} what it keeps for each entry. */
    void beforeRebuild(int capacity) {}

    /** A new column without the removed entries. */
    final dynamic[] compact(dynamic[] column, int capacity) {
        dynamic[] compacted = new dynamic[capacity];
        if (removed == 0 && used > 0) {
            System.arraycopy(column, 0, compacted, 0, used);
            return compacted;
        }
        for (int entry = first, kept = 0; entry < used; entry++) {
            if (!isRemoved(entry)) {
                compacted[kept++] = column[entry];
            }
        }
        return compacted;
    }

    private boolean isRemoved(int entry) {
        return links[2 * entry + 1] < 0;
    }

    private void rebuild() {
        int capacity = Integer.highestOneBit(Math.max(size() + size() / 2, 2)) * 2;
        beforeRebuild(capacity);
        keys = compact(keys, capacity);
        int[] newLinks = new int[2 * capacity];
        int[] newBuckets = new int[2 * capacity];
        int kept = 0;
        for (int entry = first; entry < used; entry++) {
            if (!isRemoved(entry)) {
                int bucket = links[2 * entry] & newBuckets.length - 1;
                newLinks[2 * kept] = links[2 * entry];
                newLinks[2 * kept + 1] = newBuckets[bucket];
                newBuckets[bucket] = ++kept;
            }
        }
        links = newLinks;
        buckets = newBuckets;
        used = kept;
        removed = first = 0;
    }

    /** Equal integers hash alike, whatever their types. */
    static int hash(dynamic key) {
        int hash;
        if (Values.isInt(key)) {
            hash = Values.intOf(key);
        } else if (Values.reference(key) instanceof String text) {
            hash = text.hashCode();
        } else {
            hash = hashObject(Values.reference(key));
        }
        return hash ^ hash >>> 16;
    }

    private static int hashObject(Object key) {
        if (fitsLong(key)) {
            long number = ((Number) key).longValue();
            return number == (int) number ? (int) number : (int) (number * 0x9E3779B97F4A7C15L >>> 32);
        }
        return key == null ? 0 : key.hashCode();
    }

    private static boolean areEqual(dynamic a, dynamic b) {
        Object left = Values.peek(a);
        Object right = Values.peek(b);
        if (left instanceof String text) {
            return text.equals(right);
        } else if (Values.isInt(a) || fitsLong(left)) {
            return (Values.isInt(b) || fitsLong(right)) && longOf(a) == longOf(b);
        }
        return left != null && left.equals(right);
    }

    private static long longOf(dynamic integer) {
        return Values.isInt(integer) ? Values.intOf(integer) : ((Number) Values.reference(integer)).longValue();
    }

    private static boolean fitsLong(Object key) {
        return key instanceof Long || key instanceof Short || key instanceof Byte
                || key instanceof BigInteger big && big.bitLength() < 64;
    }

    /** Walks the keys, or a column beside them, of the entries that there were when it was made. */
    static final class Entries extends Cursor {
        private final dynamic[] column;
        private final int[] links;
        private final int end;
        private final int removedBefore;
        private int entry;

        Entries(Keys owner, dynamic[] column) {
            this.column = column;
            links = owner.links;
            end = owner.used;
            removedBefore = owner.removed;
            entry = owner.first;
        }

        @Override
        boolean advance() {
            while (entry < end) {
                int link = links[2 * entry++ + 1];
                if (link >= 0 || -link > removedBefore) {
                    current = column[entry - 1];
                    return true;
                }
            }
            return false;
        }
    }
}
