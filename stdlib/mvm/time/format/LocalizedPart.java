package mvm.time.format;

import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Objects;

/** The layout that the formatter's locale has for a date, a time or both. */
final class LocalizedPart extends Part {
    private final FormatStyle dateStyle;
    private final FormatStyle timeStyle;
    private Locale lastLocale;
    private Part lastLayout;

    LocalizedPart(FormatStyle dateStyle, FormatStyle timeStyle) {
        this.dateStyle = dateStyle;
        this.timeStyle = timeStyle;
    }

    private Part layout(Locale locale) {
        if (locale != lastLocale) {
            lastLayout = new DateTimeFormatterBuilder()
                    .appendPattern(DateTimeFormatterBuilder.getLocalizedDateTimePattern(dateStyle, timeStyle,
                    IsoChronology.INSTANCE, locale)).parts();
            lastLocale = locale;
        }
        return lastLayout;
    }

    @Override
    boolean write(Writing out) {
        return layout(out.formatter.getLocale()).write(out);
    }

    @Override
    boolean read(Reading in) {
        return layout(in.formatter.getLocale()).read(in);
    }

    @Override
    public String toString() {
        return "Localized(" + Objects.toString(dateStyle, "") + "," + Objects.toString(timeStyle, "") + ")";
    }
}
