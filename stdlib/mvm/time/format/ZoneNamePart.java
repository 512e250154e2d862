package mvm.time.format;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import mvm.time.ZoneNames;

/** A zone by what the locale calls it. */
final class ZoneNamePart extends ZoneIdPart {
    private final TextStyle style;
    private final boolean generic;
    private final Set<String> preferred = new HashSet<>();

    ZoneNamePart(TextStyle style, boolean generic, Set<ZoneId> preferredZones) {
        super(TemporalQueries.zone(), "ZoneText(" + style + ")");
        this.style = requireNonNull(style, "textStyle").asNormal();
        this.generic = generic;
        for (ZoneId zone : preferredZones) {
            preferred.add(zone.getId());
        }
    }

    @Override
    String name(ZoneId zone, Writing out) {
        String name = style == TextStyle.NARROW ? null : ZoneNames.find(zone.getId(), kind(zone, out.value),
                style == TextStyle.FULL, out.formatter.getLocale().tableKey());
        return name == null ? zone.getId() : name;
    }

    private int kind(ZoneId zone, TemporalAccessor value) {
        Instant instant = value.isSupported(INSTANT_SECONDS) ? Instant.ofEpochSecond(value.getLong(INSTANT_SECONDS))
                : null;
        if (instant == null && value.isSupported(EPOCH_DAY) && value.isSupported(NANO_OF_DAY)
                && zone.getRules().getTransition(LocalDateTime.from(value)) == null) {
            instant = LocalDateTime.from(value).atZone(zone).toInstant();
        }
        return generic || instant == null ? ZoneNames.GENERIC : zone.getRules().isDaylightSavings(instant)
                ? ZoneNames.DAYLIGHT : ZoneNames.STANDARD;
    }

    @Override
    boolean readName(Reading in) {
        int start = in.at;
        String best = "";
        String bestZone = null;
        for (Map.Entry<String, String[]> row : ZoneNames.rows(in.formatter.getLocale().tableKey()).entrySet()) {
            for (int i = style == TextStyle.FULL ? 0 : 1; style != TextStyle.NARROW
                    && i < row.getValue().length; i += 2) {
                String name = row.getValue()[i];
                boolean wins = name.length() > best.length() || name.length() == best.length()
                        && preferred.contains(row.getKey());
                if (wins && in.sees(name)) {
                    best = name;
                    bestZone = row.getKey();
                }
            }
        }
        if (super.readName(in) && in.at - start > best.length() || bestZone == null) {
            return in.at > start;
        }
        in.fields.zone = ZoneId.of(bestZone);
        in.at = start + best.length();
        return true;
    }
}
