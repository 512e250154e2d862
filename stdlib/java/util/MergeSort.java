package java.util;

/**
 * The stable sort of objects: Tim Peters's merge of natural runs, which gallops through long stretches of one run.
 *
 * <p>With his parameters it makes the JDK's comparisons, which shows when a comparator prints, counts or is
 * inconsistent.
 */
final class MergeSort {
    /** Shorter ranges are sorted by insertion alone. */
    private static final int SHORT_RANGE = 32;
    /** Galloping goes on for as long as it finds stretches of this length. */
    private static final int LONG_STRETCH = 7;
    /** Pending runs shrink at least as fast as Fibonacci's numbers. */
    private static final int MAX_PENDING = 50;

    private final Object[] array;
    private final Comparator<Object> order;
    private Object[] spare = new Object[0];
    /** How many elements in a row one run must give before galloping starts. */
    private int patience = LONG_STRETCH;

    private MergeSort(Object[] array, Comparator<Object> order) {
        this.array = array;
        this.order = order;
    }

    static void sort(Object[] array, int from, int to, Comparator<?> comparator) {
        int length = to - from;
        if (length < 2) return;
        Comparator<Object> order = NaturalOrder.ifNull(comparator);
        if (length < SHORT_RANGE) {
            extendRun(array, from, straightenRun(array, from, to, order), to, order);
            return;
        }
        // Plain object arrays need no check of each element stored.
        Object[] work = new Object[length];
        System.arraycopy(array, from, work, 0, length);
        new MergeSort(work, order).mergeRuns();
        System.arraycopy(work, 0, array, from, length);
    }

    private void mergeRuns() {
        // A length that gives a power of two of runs, or a few less, keeps the merges even.
        int shift = 0;
        while (array.length >> shift >= SHORT_RANGE) shift++;
        int minRun = (array.length - 1 >> shift) + 1;
        int[] starts = new int[MAX_PENDING];
        int count = 0;
        for (int from = 0; from < array.length; from = starts[count]) {
            int end = straightenRun(array, from, array.length, order);
            int wanted = array.length - from < minRun ? array.length : from + minRun;
            extendRun(array, from, end, wanted, order);
            starts[++count] = end > wanted ? end : wanted;
            count = collapse(starts, count, false);
        }
        collapse(starts, count, true);
    }

    /** Merges pending runs until one is left, or until each is longer than the next two. Gives their new number. */
    private int collapse(int[] starts, int count, boolean isLast) {
        for (; count > 1; count--) {
            int top = starts[count] - starts[count - 1];
            int second = starts[count - 1] - starts[count - 2];
            long third = count > 2 ? starts[count - 2] - starts[count - 3] : Long.MAX_VALUE / 2;
            long fourth = count > 3 ? starts[count - 3] - starts[count - 4] : Long.MAX_VALUE;
            if (!isLast && second > top && third > second + top && fourth > third + second) break;
            int middle = third < top ? count - 2 : count - 1;
            merge(starts[middle - 1], starts[middle], starts[middle + 1]);
            starts[middle] = starts[middle + 1];
            starts[count - 1] = starts[count];
        }
        return count;
    }

    /** Sets the shorter run aside, and fills its place from that end. The ends that are in place are left alone. */
    private void merge(int from, int middle, int to) {
        Object[] array = this.array;
        from += gallop(array[middle], true, array, from, middle - from, 1);
        if (from == middle) return;
        to -= gallop(array[middle - 1], false, array, to - 1, to - middle, -1);
        if (to == middle) return;

        int step = middle - from <= to - middle ? 1 : -1;
        int asideCount = step > 0 ? middle - from : to - middle;
        if (spare.length < asideCount) spare = new Object[asideCount + (asideCount >> 1)];
        Object[] spare = this.spare;
        System.arraycopy(array, step > 0 ? from : middle, spare, 0, asideCount);
        int aside = step > 0 ? 0 : asideCount - 1;
        int staying = step > 0 ? middle : middle - 1;
        int stayingCount = to - from - asideCount;
        // The gap that is being filled is always as long as what is left aside.
        int out = staying - step * asideCount;

        // By the trimming above, the run that stays gives the first element, and the other gives the last.
        array[out] = array[staying];
        out += step;
        staying += step;
        stayingCount--;
        int streak = 0;
        boolean wasAside = false;
        int gallops = -1;
        int longest = 0;
        while (stayingCount > 0 && asideCount > 1) {
            boolean isAside;
            if (gallops < 0) {
                Object left = step > 0 ? spare[aside] : array[staying];
                Object right = step > 0 ? array[staying] : spare[aside];
                isAside = order.compare(right, left) >= 0;
                streak = isAside == wasAside ? streak + 1 : 1;
                wasAside = isAside;
                if (streak >= patience) gallops = 0;
            } else {
                // The left run and the right one take turns. After a stretch of one, the other's element is due.
                boolean isLeft = (gallops++ & 1) == 0;
                isAside = isLeft != step > 0;
                int stretch;
                if (isAside) {
                    stretch = gallop(spare[aside], isLeft, array, staying, stayingCount, step);
                    move(array, staying, out, stretch, step);
                    staying += step * stretch;
                    stayingCount -= stretch;
                } else {
                    stretch = gallop(array[staying], isLeft, spare, aside, asideCount, step);
                    move(spare, aside, out, stretch, step);
                    aside += step * stretch;
                    asideCount -= stretch;
                }
                out += step * stretch;
                if (stayingCount == 0 || asideCount <= 1) break;
                longest = isLeft || stretch > longest ? stretch : longest;
                if (!isLeft && (isAside ? asideCount > 2 : stayingCount > 1)) {
                    patience--;
                    if (longest < LONG_STRETCH) {
                        patience = (patience < 0 ? 0 : patience) + 2;
                        gallops = -1;
                        streak = 0;
                    }
                }
            }
            if (isAside) {
                array[out] = spare[aside];
                aside += step;
                asideCount--;
            } else {
                array[out] = array[staying];
                staying += step;
                stayingCount--;
            }
            out += step;
        }
        if (asideCount == 0) throw new IllegalArgumentException("Comparison method violates its general contract!");
        if (patience < 1) patience = 1;
        move(array, staying, out, stayingCount, step);
        move(spare, aside, out + step * stayingCount, asideCount, step);
    }

    private void move(Object[] source, int first, int out, int count, int step) {
        if (count == 0) return;
        int back = step > 0 ? 0 : count - 1;
        System.arraycopy(source, first - back, array, out - back, count);
    }

    /**
     * How many of a run's elements, from {@code first} in the direction of {@code step}, are passed before the place of
     * a key from the other run. It probes at doubling distances, and then bisects.
     */
    private int gallop(Object key, boolean isLeftRun, Object[] run, int first, int count, int step) {
        int passed = 0;
        int limit = count;
        boolean isDoubling = true;
        for (int probe = 0; passed < limit; ) {
            int sign = order.compare(key, run[first + step * probe]);
            if ((isLeftRun ? sign >= 0 : sign > 0) == step > 0) {
                passed = probe + 1;
            } else {
                limit = probe;
                isDoubling = false;
            }
            probe = 2 * probe + 1;
            isDoubling &= probe > 0 && probe < limit;
            if (!isDoubling) probe = passed + limit - (step > 0 ? 0 : 1) >>> 1;
        }
        return passed;
    }

    /** Inserts the elements from {@code end} to {@code to} into the run before them. */
    private static void extendRun(Object[] array, int from, int end, int to, Comparator<Object> order) {
        for (; end < to; end++) {
            Object element = array[end];
            int low = from;
            int high = end;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (order.compare(element, array[middle]) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            for (int i = end; i > low; i--) array[i] = array[i - 1];
            array[low] = element;
        }
    }

    /** Finds the end of the rising or strictly falling run at the start, and makes it rise. */
    private static int straightenRun(Object[] array, int from, int to, Comparator<Object> order) {
        if (to - from < 2) return to;
        boolean falling = order.compare(array[from + 1], array[from]) < 0;
        int end = from + 2;
        while (end < to && (order.compare(array[end], array[end - 1]) < 0) == falling) end++;
        for (int low = from, high = end - 1; falling && low < high; low++, high--) {
            Object swapped = array[low];
            array[low] = array[high];
            array[high] = swapped;
        }
        return end;
    }
}
