package java.text;

import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;

/** Fills the places such as {@code {0,number}} in a message. */
public class MessageFormat extends Format {
    private Locale locale;
    private MessagePattern parts;
    /** For each place, and null where the argument's class decides. */
    private Format[] formats;

    public MessageFormat(String pattern) {
        this(pattern, NumberFormat.defaultLocale());
    }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        applyPattern(pattern);
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).format(arguments);
    }

    public Locale getLocale() {
        return locale;
    }

    public void setLocale(Locale locale) {
        this.locale = locale;
    }

    public void applyPattern(String pattern) {
        parts = new MessagePattern(pattern, locale);
        formats = parts.formats.toArray(new Format[0]);
    }

    public String toPattern() {
        StringBuilder pattern = new StringBuilder(MessagePattern.quote(parts.texts.get(0)));
        for (int i = 0; i < formats.length; i++) {
            pattern.append("{" + index(i) + MessagePattern.describe(formats[i], locale) + "}"
                    + MessagePattern.quote(parts.texts.get(i + 1)));
        }
        return pattern.toString();
    }

    private int index(int place) {
        return parts.indices.get(place);
    }

    private int argumentCount() {
        return formats.length == 0 ? 0 : Collections.max(parts.indices) + 1;
    }

    public Format[] getFormats() {
        return formats.clone();
    }

    public void setFormats(Format[] chosen) {
        System.arraycopy(chosen, 0, formats, 0, Math.min(chosen.length, formats.length));
    }

    public void setFormat(int place, Format format) {
        formats[place] = format;
    }

    public Format[] getFormatsByArgumentIndex() {
        Format[] result = new Format[argumentCount()];
        for (int i = 0; i < formats.length; i++) {
            result[index(i)] = formats[i];
        }
        return result;
    }

    public void setFormatsByArgumentIndex(Format[] chosen) {
        for (int i = 0; i < formats.length; i++) {
            formats[i] = index(i) < chosen.length ? chosen[index(i)] : formats[i];
        }
    }

    public void setFormatByArgumentIndex(int index, Format format) {
        for (int i = 0; i < formats.length; i++) {
            formats[i] = index(i) == index ? format : formats[i];
        }
    }

    @Override
    public final StringBuffer format(Object arguments, StringBuffer out, FieldPosition position) {
        return format((Object[]) arguments, out, position);
    }

    public final StringBuffer format(Object[] arguments, StringBuffer out, FieldPosition position) {
        out.append(parts.texts.get(0));
        for (int i = 0; i < formats.length; i++) {
            int start = out.length();
            if (arguments == null || index(i) >= arguments.length) {
                out.append("{" + index(i) + "}");
            } else {
                write(arguments[index(i)], formats[i], arguments, out, position instanceof FieldRecorder ? position
                        : new FieldPosition(0));
                if (position != null) {
                    position.written(Field.ARGUMENT, -1, index(i), start, out.length());
                }
            }
            out.append(parts.texts.get(i + 1));
        }
        return out;
    }

    private void write(Object value, Format format, Object[] arguments, StringBuffer out, FieldPosition position) {
        Format chosen = format != null ? format : value instanceof Number ? NumberFormat.getInstance(locale)
                : value instanceof Date ? DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale)
                : null;
        if (value == null || chosen == null) {
            out.append(value);
        } else if (chosen instanceof ChoiceFormat && chosen.format(value).contains("{")) {
            new MessageFormat(chosen.format(value), locale).format(arguments, out, position);
        } else {
            chosen.format(value, out, position);
        }
    }

    @Override
    public AttributedCharacterIterator formatToCharacterIterator(Object arguments) {
        return FieldRecorder.format(this, arguments);
    }

    public Object[] parse(String text, ParsePosition position) {
        if (text == null) {
            return new Object[0];
        }
        Object[] values = new Object[argumentCount()];
        int at = position.getIndex();
        for (int i = 0; text.startsWith(parts.texts.get(i), at); i++) {
            at += parts.texts.get(i).length();
            if (i == formats.length) {
                position.setIndex(at);
                return values;
            }
            int end = formats[i] == null ? readText(text, at, i, values) : readValue(text, at, i, values);
            if (end < 0) {
                break;
            }
            at = end;
        }
        position.setErrorIndex(at);
        return null;
    }

    /** Up to the text that follows the place. Gives the end, or -1. */
    private int readText(String text, int start, int place, Object[] values) {
        String next = parts.texts.get(place + 1);
        int end = next.isEmpty() ? text.length() : text.indexOf(next, start);
        if (end >= 0 && !text.substring(start, end).equals("{" + index(place) + "}")) {
            values[index(place)] = text.substring(start, end);
        }
        return end;
    }

    private int readValue(String text, int start, int place, Object[] values) {
        ParsePosition position = new ParsePosition(start);
        values[index(place)] = formats[place].parseObject(text, position);
        return position.getIndex() == start ? -1 : position.getIndex();
    }

    public Object[] parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Object[] values = parse(text, position);
        if (position.getIndex() == 0) {
            throw new ParseException("MessageFormat parse error!", position.getErrorIndex());
        }
        return values;
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    @Override
    public Object clone() {
        MessageFormat copy = (MessageFormat) super.clone();
        copy.formats = new Format[formats.length];
        for (int i = 0; i < formats.length; i++) {
            copy.formats[i] = formats[i] == null ? null : (Format) formats[i].clone();
        }
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MessageFormat that && getClass() == that.getClass()
                && Objects.equals(locale, that.locale) && parts.texts.equals(that.parts.texts)
                && parts.indices.equals(that.parts.indices) && Arrays.equals(formats, that.formats);
    }

    @Override
    public int hashCode() {
        return String.join("", parts.texts).hashCode();
    }

    /** Marks the text of an argument. */
    public static class Field extends Format.Field {
        public static final Field ARGUMENT = new Field("message argument field");

        protected Field(String name) {
            super(name);
        }
    }
}
