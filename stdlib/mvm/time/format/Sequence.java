package mvm.time.format;

import java.time.format.Parsed;

/** Parts in a row. An optional one is left out whole if any of it cannot be written or read. */
final class Sequence extends Part {
    private final Part[] parts;
    private final boolean optional;

    Sequence(Part[] parts, boolean optional) {
        this.parts = parts;
        this.optional = optional;
    }

    Sequence asOptional() {
        return new Sequence(parts, true);
    }

    @Override
    boolean write(Writing out) {
        int start = out.text.length();
        out.optionalDepth += optional ? 1 : 0;
        for (Part part : parts) if (!part.write(out)) {
            out.text.setLength(start);
            break;
        }
        out.optionalDepth -= optional ? 1 : 0;
        return true;
    }

    @Override
    boolean read(Reading in) {
        int start = in.at;
        Parsed before = optional ? in.fields.copy() : null;
        for (Part part : parts) {
            if (!part.read(in)) {
                if (optional) {
                    in.fields = before;
                    in.at = start;
                }
                return optional;
            }
        }
        return true;
    }

    String contents() {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append(part);
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return optional ? "[" + contents() + "]" : "(" + contents() + ")";
    }
}
