package java.text;

/** Orders texts by letters first, then by accents, then by case. */
public class RuleBasedCollator extends Collator {
    final CollationTable table;

    public RuleBasedCollator(String rules) throws ParseException {
        this(new CollationTable(rules));
    }

    RuleBasedCollator(CollationTable table) {
        this.table = table;
    }

    public String getRules() {
        return table.rules;
    }

    public CollationElementIterator getCollationElementIterator(String text) {
        return new CollationElementIterator(this, text);
    }

    public CollationElementIterator getCollationElementIterator(CharacterIterator text) {
        return getCollationElementIterator(StringCharacterIterator.textOf(text));
    }

    @Override
    public int compare(String a, String b) {
        return Integer.signum(key(a).compareTo(key(b)));
    }

    @Override
    public CollationKey getCollationKey(String text) {
        return text == null ? null : new Key(text, key(text));
    }

    /** The parts of each strength in turn, with a zero after each kind. */
    private String key(String text) {
        StringBuilder letters = new StringBuilder();
        StringBuilder accents = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        CollationElementIterator orders = getCollationElementIterator(text);
        for (int order = orders.next(); order != CollationElementIterator.NULLORDER; order = orders.next()) {
            boolean isLetter = order >>> 16 != 0;
            if (isLetter) {
                letters.append((char) Math.min((order >>> 16) + 1, 0xffff));
            }
            if (order >>> 8 != 0) {
                accents.append((char) ((order >> 8 & 0xff) + (isLetter ? 1 : 0x101)));
            }
            if (order >>> 8 != 0) {
                cases.append((char) ((order & 0xff) + 1));
            }
        }
        return letters + "\0" + (table.backwardAccents ? accents.reverse() : accents) + "\0" + cases
                + (getStrength() == IDENTICAL ? "\0" + decompose(text) : "");
    }

    @Override
    public boolean equals(Object other) {
        return super.equals(other) && getRules().equals(((RuleBasedCollator) other).getRules());
    }

    @Override
    public int hashCode() {
        return getRules().hashCode();
    }

    private static final class Key extends CollationKey {
        private final String key;

        Key(String source, String key) {
            super(source);
            this.key = key;
        }

        @Override
        public int compareTo(CollationKey other) {
            return Integer.signum(key.compareTo(((Key) other).key));
        }

        @Override
        public byte[] toByteArray() {
            byte[] bytes = new byte[2 * key.length()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (key.charAt(i / 2) >> (i % 2 == 0 ? 8 : 0));
            }
            return bytes;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key that && key.equals(that.key);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }
}
