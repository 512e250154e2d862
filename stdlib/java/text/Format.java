package java.text;

import java.io.Serializable;
import mvm.Machine;

/**
 * Turns objects into text, and back. Here, in {@link NumberFormat} and in {@link DateFormat}, a subclass overrides
 * either the forms that take a position, as the JDK demands, or the short ones: each is defined by the other.
 */
public abstract class Format implements Serializable, Cloneable {
    protected Format() {}

    public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
        return out.append(format(value));
    }

    /** A format that only writes accepts no text. */
    public Object parseObject(String text, ParsePosition position) {
        position.setErrorIndex(position.getIndex());
        return null;
    }

    public String format(Object value) {
        return format(value, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public AttributedCharacterIterator formatToCharacterIterator(Object value) {
        return new AttributedString(format(value)).getIterator();
    }

    public Object parseObject(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Object value = parseObject(text, position);
        if (position.getIndex() == 0) {
            throw new ParseException("Format.parseObject(String) failed", position.getErrorIndex());
        }
        return value;
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }

    /** A kind of part of a formatted text. */
    public static class Field extends AttributedCharacterIterator.Attribute {
        protected Field(String name) {
            super(name);
        }
    }
}
