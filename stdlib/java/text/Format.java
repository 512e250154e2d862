package java.text;

/** Turns objects of some kind into text. */
public abstract class Format implements Cloneable {
    protected Format() {}

    public abstract String format(Object value);

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }
}
