package mvm.time.format;

import static java.util.Objects.requireNonNull;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParseException;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;

/** A formatter behind the interface of {@code java.text}. */
final class ClassicFormat extends Format {
    private final DateTimeFormatter formatter;
    private final TemporalQuery<?> query;

    ClassicFormat(DateTimeFormatter formatter, TemporalQuery<?> query) {
        this.formatter = formatter;
        this.query = query;
    }

    @Override
    public StringBuffer format(Object value, StringBuffer out, FieldPosition position) {
        requireNonNull(out, "out");
        requireNonNull(position, "position");
        if (!(requireNonNull(value, "value") instanceof TemporalAccessor temporal)) {
            throw new IllegalArgumentException("Format target must implement TemporalAccessor");
        }
        position.setBeginIndex(0);
        position.setEndIndex(0);
        try {
            return out.append(formatter.format(temporal));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    @Override
    public Object parseObject(String text) throws ParseException {
        try {
            return formatter.parse(text, query);
        } catch (DateTimeParseException e) {
            throw new ParseException(e.getMessage(), e.getErrorIndex());
        }
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        try {
            return formatter.parse(text, position).query(query);
        } catch (DateTimeException | IndexOutOfBoundsException e) {
            position.setErrorIndex(Math.max(position.getErrorIndex(), 0));
            return null;
        }
    }
}
