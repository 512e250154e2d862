package mvm.time.format;

import java.time.DateTimeException;

/** A part with filling before it, up to a width. */
final class PaddedPart extends Part {
    private final Part inner;
    private final int width;
    private final char filler;

    PaddedPart(Part inner, int width, char filler) {
        this.inner = inner;
        this.width = width;
        this.filler = filler;
    }

    @Override
    boolean write(Writing out) {
        int start = out.text.length();
        if (!inner.write(out)) {
            return false;
        }
        int length = out.text.length() - start;
        if (length > width) {
            throw new DateTimeException("Cannot print as output of " + length + " characters exceeds pad width of "
                    + width);
        }
        out.text.insert(start, String.valueOf(filler).repeat(width - length));
        return true;
    }

    @Override
    boolean read(Reading in) {
        int start = in.at;
        int end = Math.min(start + width, in.text.length());
        if (start == in.text.length() || in.strict && end < start + width) {
            return false;
        }
        Reading window = new Reading(in.formatter, in.text.substring(0, end), start);
        window.caseSensitive = in.caseSensitive;
        window.strict = in.strict;
        window.fields = in.fields;
        while (window.skip(String.valueOf(filler))) {
            continue;
        }
        int afterFilling = window.at;
        boolean fits = inner.read(window);
        in.fields = window.fields;
        in.at = window.at;
        return in.strict && (!fits || in.at != end) ? in.failAt(start + afterFilling) : fits;
    }

    @Override
    public String toString() {
        return "Pad(" + inner + "," + width + (filler == ' ' ? ")" : ",'" + filler + "')");
    }
}
