package java.text;

import java.util.Arrays;

/** Walks the orders that a collator gives to a text. */
public final class CollationElementIterator {
    public static final int NULLORDER = -1;

    private final RuleBasedCollator collator;
    private int[] orders;
    /** For each order, where its characters start; and then the length of the text. */
    private int[] offsets;
    private int count;
    private int index;

    CollationElementIterator(RuleBasedCollator collator, String text) {
        this.collator = collator;
        setText(text);
    }

    public void setText(CharacterIterator text) {
        setText(StringCharacterIterator.textOf(text));
    }

    public void setText(String source) {
        String text = collator.decompose(source);
        orders = new int[text.length() + 1];
        offsets = new int[orders.length];
        count = index = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = collator.table.unitEnd(text, start);
            for (int order : collator.table.ordersOf(text.substring(start, end))) {
                if (count + 1 == orders.length) {
                    orders = Arrays.copyOf(orders, 2 * orders.length);
                    offsets = Arrays.copyOf(offsets, orders.length);
                }
                offsets[count] = start;
                orders[count++] = order;
            }
        }
        offsets[count] = text.length();
    }

    private int masked(int order) {
        return order & (collator.getStrength() == Collator.PRIMARY ? 0xffff0000
                : collator.getStrength() == Collator.SECONDARY ? 0xffffff00 : -1);
    }

    public void reset() {
        index = 0;
    }

    public int next() {
        return index == count ? NULLORDER : masked(orders[index++]);
    }

    public int previous() {
        return index == 0 ? NULLORDER : masked(orders[--index]);
    }

    public int getOffset() {
        int next = index;
        while (next > 0 && next < count && offsets[next] == offsets[index - 1]) {
            next++;
        }
        return offsets[next];
    }

    public void setOffset(int offset) {
        index = 0;
        for (int i = 1; i <= count && offsets[i] <= offset; i++) {
            index = offsets[i] > offsets[index] ? i : index;
        }
    }

    public int getMaxExpansion(int order) {
        int longest = 1;
        for (int[] group : collator.table.orders.values()) {
            longest = group[group.length - 1] == order ? Math.max(longest, group.length) : longest;
        }
        return longest;
    }

    public static final int primaryOrder(int order) {
        return order >>> 16;
    }

    public static final short secondaryOrder(int order) {
        return (short) (order >> 8 & 0xff);
    }

    public static final short tertiaryOrder(int order) {
        return (short) (order & 0xff);
    }
}
