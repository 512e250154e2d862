package mvm.time.format;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;

import java.time.format.TextStyle;
import mvm.text.LocaleData;

/** An offset such as {@code GMT+8} or {@code GMT+08:00}. */
final class GmtOffsetPart extends Part {
    private final TextStyle style;

    GmtOffsetPart(TextStyle style) {
        this.style = style;
    }

    @Override
    boolean write(Writing out) {
        if (out.lacks(OFFSET_SECONDS)) {
            return false;
        }
        out.text.append(LocaleData.text(out.formatter.getLocale(), "dates/gmt"));
        return new OffsetPart(style == TextStyle.FULL ? "+HH:MM:ss" : "+H:mm:ss", "").write(out);
    }

    @Override
    boolean read(Reading in) {
        int start = in.at;
        if (!in.skip(LocaleData.text(in.formatter.getLocale(), "dates/gmt"))) {
            return false;
        }
        int sign = in.skip("+") ? 1 : in.skip("-") ? -1 : 0;
        if (sign == 0) {
            return in.store(OFFSET_SECONDS, 0, start);
        }
        int size = 3600 * in.takeDigits(style == TextStyle.FULL ? 2 : Math.max(1, in.countDigits(2, '0')));
        for (int unit = 60; unit > 0 && size >= 0; unit /= 60) {
            int end = in.at;
            int part = in.skip(":") ? in.takeDigits(2) : -1;
            if (part < 0) {
                in.at = end;
                size = unit == 60 && style == TextStyle.FULL ? -1 : size;
                break;
            }
            size += unit * part;
        }
        return size < 0 ? in.failAt(start) : in.store(OFFSET_SECONDS, sign * size, start);
    }

    @Override
    public String toString() {
        return "LocalizedOffset(" + style + ")";
    }
}
