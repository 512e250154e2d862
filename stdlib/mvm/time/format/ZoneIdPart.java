package mvm.time.format;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalQuery;
import java.time.zone.ZoneRulesProvider;

/** A zone by its identifier. */
class ZoneIdPart extends Part {
    /** Longer than any identifier of a region. */
    private static final int MAX_LENGTH = 64;

    private final TemporalQuery<ZoneId> query;
    private final String description;

    ZoneIdPart(TemporalQuery<ZoneId> query, String description) {
        this.query = query;
        this.description = description;
    }

    @Override
    boolean write(Writing out) {
        ZoneId zone = out.ask(query);
        if (zone != null) {
            out.text.append(name(zone, out));
        }
        return zone != null;
    }

    String name(ZoneId zone, Writing out) {
        return zone.getId();
    }

    @Override
    boolean read(Reading in) {
        if (in.sees("+") || in.sees("-")) {
            return readOffset(in, "");
        }
        String prefix = in.sees("UTC") ? "UTC" : in.sees("UT") ? "UT" : in.sees("GMT0") ? "" : in.sees("GMT") ? "GMT"
                : "";
        if (!prefix.isEmpty()) {
            return in.skip(prefix) && readOffset(in, prefix);
        }
        if (readName(in)) {
            return true;
        }
        if (in.sees("Z")) {
            in.fields.zone = ZoneOffset.UTC;
        }
        return in.skip("Z");
    }

    private static boolean readOffset(Reading in, String prefix) {
        Reading offset = new Reading(in.formatter, in.text, in.at);
        offset.strict = in.strict;
        if ((in.sees("+") || in.sees("-")) && OffsetPart.iso("Z").read(offset)) {
            long seconds = offset.fields.values.get(OFFSET_SECONDS);
            if (!OFFSET_SECONDS.range().isValidValue(seconds)) {
                return in.failAt(in.at - prefix.length());
            }
            in.fields.zone = ZoneId.ofOffset(prefix, ZoneOffset.ofTotalSeconds((int) seconds));
            in.at = offset.at;
            return true;
        }
        if (!prefix.isEmpty()) {
            in.fields.zone = ZoneId.of(prefix);
        }
        return !prefix.isEmpty();
    }

    /** Takes the longest name of a region that comes next. */
    boolean readName(Reading in) {
        int end = in.at;
        while (end - in.at < MAX_LENGTH && in.charAt(end) > ' ' && in.charAt(end) != ']') {
            end++;
        }
        String word = in.text.substring(in.at, end);
        String best = ZoneRulesProvider.systemRules(word) == null ? "" : word;
        if (best.isEmpty()) {
            for (String id : ZoneRulesProvider.getAvailableZoneIds()) {
                best = id.length() > best.length() && in.sees(id) ? id : best;
            }
        }
        if (best.isEmpty()) {
            return false;
        }
        in.fields.zone = ZoneId.of(best);
        return in.skip(best);
    }

    @Override
    public String toString() {
        return description;
    }
}
