package java.time.zone;

import static java.util.Objects.requireNonNull;

import java.time.ZoneOffset;
import java.util.Arrays;

/** An offset, and its changes in the order of time. */
final class OffsetHistory {
    final ZoneOffset first;
    final ZoneOffsetTransition[] changes;

    OffsetHistory(ZoneOffset first, ZoneOffsetTransition... changes) {
        this.first = requireNonNull(first);
        this.changes = changes;
    }

    /** How many changes have happened by a second. */
    int countBy(long second) {
        int low = 0;
        int high = changes.length;
        while (low < high) {
            int middle = low + high >>> 1;
            if (changes[middle].epochSecond <= second) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    ZoneOffset offsetAt(long second) {
        int count = countBy(second);
        return count == 0 ? first : changes[count - 1].after;
    }

    boolean sameAs(OffsetHistory other) {
        return first.equals(other.first) && Arrays.equals(changes, other.changes);
    }
}
