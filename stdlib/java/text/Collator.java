package java.text;

import java.util.Comparator;
import java.util.Locale;
import mvm.Machine;

/** Orders texts as the readers of a language expect. */
public abstract class Collator implements Comparator<Object>, Cloneable {
    public static final int PRIMARY = 0;
    public static final int SECONDARY = 1;
    public static final int TERTIARY = 2;
    public static final int IDENTICAL = 3;
    public static final int NO_DECOMPOSITION = 0;
    public static final int CANONICAL_DECOMPOSITION = 1;
    public static final int FULL_DECOMPOSITION = 2;

    private int strength = TERTIARY;
    private int decomposition = CANONICAL_DECOMPOSITION;

    protected Collator() {}

    public static Collator getInstance() {
        return getInstance(Locale.getDefault());
    }

    public static Collator getInstance(Locale locale) {
        Collator collator = new RuleBasedCollator(CollationTable.of(locale));
        collator.setDecomposition(NO_DECOMPOSITION);
        return collator;
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public abstract int compare(String a, String b);

    public abstract CollationKey getCollationKey(String text);

    @Override
    public int compare(Object a, Object b) {
        return compare((String) a, (String) b);
    }

    public boolean equals(String a, String b) {
        return compare(a, b) == 0;
    }

    public int getStrength() {
        return strength;
    }

    public void setStrength(int strength) {
        if (strength < PRIMARY || strength > IDENTICAL) {
            throw new IllegalArgumentException("Incorrect comparison level.");
        }
        this.strength = strength;
    }

    public int getDecomposition() {
        return decomposition;
    }

    public void setDecomposition(int mode) {
        if (mode < NO_DECOMPOSITION || mode > FULL_DECOMPOSITION) {
            throw new IllegalArgumentException("Wrong decomposition mode.");
        }
        decomposition = mode;
    }

    String decompose(String text) {
        return decomposition == NO_DECOMPOSITION ? text : Normalizer.normalize(text, decomposition == FULL_DECOMPOSITION
                ? Normalizer.Form.NFKD : Normalizer.Form.NFD);
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Collator that && getClass() == that.getClass() && strength == that.strength
                && decomposition == that.decomposition;
    }

    @Override
    public abstract int hashCode();
}
