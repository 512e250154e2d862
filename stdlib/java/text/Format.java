package java.text;

import java.io.Serializable;
import mvm.Machine;

/** Turns objects into text, and back. */
public abstract class Format implements Serializable, Cloneable {
    protected Format() {}

    public abstract StringBuffer format(Object value, StringBuffer out, FieldPosition position);

    public abstract Object parseObject(String text, ParsePosition position);

    public final String format(Object value) {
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
