package mvm.time.format;

import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import mvm.text.LocaleData;

/** A field by the names of its values, or in digits where it has none. */
final class TextPart extends Part {
    private final TemporalField field;
    private final TextStyle style;
    /** Null if the names are the locale's. */
    private final Map<Long, String> ownNames;
    private Locale lastLocale;
    private Map<Long, String> lastNames;

    TextPart(TemporalField field, TextStyle style, Map<Long, String> ownNames) {
        this.field = field;
        this.style = style;
        this.ownNames = ownNames;
    }

    private Map<Long, String> names(TextStyle style, Locale locale) {
        if (ownNames != null) {
            return ownNames;
        }
        if (style == this.style && locale == lastLocale) {
            return lastNames;
        }
        String[] list = field instanceof ChronoField || field == IsoFields.QUARTER_OF_YEAR
                ? LocaleData.list(locale, "dates/" + field + "." + style) : null;
        Map<Long, String> names = new LinkedHashMap<>();
        for (int i = 0; list != null && i < list.length; i++) {
            names.put(field.range().getMinimum() + i, list[i]);
        }
        if (style == this.style) {
            lastNames = names;
            lastLocale = locale;
        }
        return names;
    }

    private Part digits() {
        return new NumberPart(field, 1, NumberPart.MAX_DIGITS, SignStyle.NORMAL);
    }

    @Override
    boolean write(Writing out) {
        if (out.lacks(field)) {
            return false;
        }
        String name = names(style, out.formatter.getLocale()).get(out.value.getLong(field));
        if (name == null) {
            return digits().write(out);
        }
        out.text.append(name);
        return true;
    }

    @Override
    boolean read(Reading in) {
        Map.Entry<Long, String> best = null;
        boolean named = false;
        for (TextStyle tried : in.strict ? new TextStyle[] {style} : TextStyle.values()) {
            for (Map.Entry<Long, String> name : names(tried, in.formatter.getLocale()).entrySet()) {
                named = true;
                if (in.sees(name.getValue())
                        && (best == null || name.getValue().length() >= best.getValue().length())) {
                    best = name;
                }
            }
        }
        if (best == null) {
            return !(named && in.strict) && digits().read(in);
        }
        int start = in.at;
        in.at += best.getValue().length();
        return in.store(field, best.getKey(), start);
    }

    @Override
    public String toString() {
        return "Text(" + field + (style == TextStyle.FULL ? "" : "," + style) + ")";
    }
}
