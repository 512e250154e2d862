package java.util;

/**
 * The stable sort of objects.
 *
 * <p>A short range is sorted by binary insertion after its leading run. That makes the same comparisons as the JDK,
 * which shows when a comparator prints, counts or is inconsistent about ties.
 */
final class MergeSort {
    private static final int SHORT_RANGE = 32;

    private MergeSort() {}

    static void sort(Object[] array, int from, int to, Comparator<?> comparator) {
        int length = to - from;
        if (length < 2) return;
        Comparator<Object> order = NaturalOrder.ifNull(comparator);
        if (length < SHORT_RANGE) {
            insertionSort(array, from, to, order);
            return;
        }
        // Plain object arrays need no check of each element stored.
        Object[] work = new Object[length];
        System.arraycopy(array, from, work, 0, length);
        mergeSort(work, 0, length, new Object[length / 2], order);
        System.arraycopy(work, 0, array, from, length);
    }

    private static void mergeSort(Object[] array, int from, int to, Object[] spare, Comparator<Object> order) {
        if (to - from < SHORT_RANGE / 2) {
            insertionSort(array, from, to, order);
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(array, from, middle, spare, order);
        mergeSort(array, middle, to, spare, order);
        if (order.compare(array[middle], array[middle - 1]) >= 0) return;
        int leftLength = middle - from;
        System.arraycopy(array, from, spare, 0, leftLength);
        int left = 0;
        int right = middle;
        while (left < leftLength && right < to) {
            if (order.compare(array[right], spare[left]) < 0) {
                array[from++] = array[right++];
            } else {
                array[from++] = spare[left++];
            }
        }
        while (left < leftLength) array[from++] = spare[left++];
    }

    private static void insertionSort(Object[] array, int from, int to, Comparator<Object> order) {
        for (int end = straightenRun(array, from, to, order); end < to; end++) {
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
