package java.text;

/** Asks a format where it wrote one field. */
public class FieldPosition {
    private final Format.Field attribute;
    private final int field;
    private int begin;
    private int end;
    private boolean found;

    public FieldPosition(int field) {
        this(null, field);
    }

    public FieldPosition(Format.Field attribute) {
        this(attribute, -1);
    }

    public FieldPosition(Format.Field attribute, int field) {
        this.attribute = attribute;
        this.field = field;
    }

    public Format.Field getFieldAttribute() {
        return attribute;
    }

    public int getField() {
        return field;
    }

    public int getBeginIndex() {
        return begin;
    }

    public void setBeginIndex(int index) {
        begin = index;
    }

    public int getEndIndex() {
        return end;
    }

    public void setEndIndex(int index) {
        end = index;
    }

    void reset() {
        setBeginIndex(0);
        setEndIndex(0);
        found = false;
    }

    /** Told by a format of each field that it writes, with the field's number or -1. */
    void written(Format.Field kind, int number, Object value, int start, int limit) {
        if (!found && (attribute == null ? number >= 0 && number == field : attribute == kind)) {
            setBeginIndex(start);
            setEndIndex(limit);
            found = start < limit;
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FieldPosition that && attribute == that.attribute && field == that.field
                && begin == that.begin && end == that.end;
    }

    @Override
    public int hashCode() {
        return field << 24 | begin << 16 | end;
    }

    @Override
    public String toString() {
        return getClass().getName() + "[field=" + field + ",attribute=" + attribute + ",beginIndex=" + begin
                + ",endIndex=" + end + "]";
    }
}
