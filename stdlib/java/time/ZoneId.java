package java.time;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mvm.time.DefaultZone;
import mvm.time.ShortZoneIds;
import mvm.time.Temporals;
import mvm.time.ZoneNames;

/** A time zone: a fixed offset, or a region with a history of offsets. */
public abstract class ZoneId implements Serializable {
    public static final Map<String, String> SHORT_IDS = new ShortZoneIds();

    ZoneId() {}

    public static ZoneId systemDefault() {
        return DefaultZone.id();
    }

    public static Set<String> getAvailableZoneIds() {
        return new HashSet<>(ZoneRulesProvider.getAvailableZoneIds());
    }

    public static ZoneId of(String zoneId, Map<String, String> aliases) {
        String alias = requireNonNull(aliases, "aliases").get(requireNonNull(zoneId, "zoneId"));
        return of(alias == null ? zoneId : alias);
    }

    public static ZoneId of(String zoneId) {
        if (requireNonNull(zoneId, "zoneId").length() < 2 || zoneId.startsWith("+") || zoneId.startsWith("-")) {
            return ZoneOffset.of(zoneId);
        }
        int length = zoneId.startsWith("UTC") || zoneId.startsWith("GMT") ? 3 : zoneId.startsWith("UT") ? 2 : 0;
        if (length == zoneId.length()) {
            return ofOffset(zoneId, ZoneOffset.UTC);
        }
        if (length == 0 || !zoneId.startsWith("+", length) && !zoneId.startsWith("-", length)) {
            return ZoneRegion.named(zoneId);
        }
        try {
            return ofOffset(zoneId.substring(0, length), ZoneOffset.of(zoneId.substring(length)));
        } catch (DateTimeException e) {
            throw new DateTimeException("Invalid ID for offset-based ZoneId: " + zoneId, e);
        }
    }

    public static ZoneId ofOffset(String prefix, ZoneOffset offset) {
        requireNonNull(offset, "offset");
        if (requireNonNull(prefix, "prefix").isEmpty()) {
            return offset;
        }
        if (!prefix.equals("GMT") && !prefix.equals("UTC") && !prefix.equals("UT")) {
            throw new IllegalArgumentException("prefix should be GMT, UTC or UT, is: " + prefix);
        }
        return new ZoneRegion(offset.getTotalSeconds() == 0 ? prefix : prefix + offset, offset.getRules());
    }

    public static ZoneId from(TemporalAccessor temporal) {
        return Temporals.obtain("ZoneId", temporal, TemporalQueries.zone());
    }

    public abstract String getId();

    public abstract ZoneRules getRules();

    public String getDisplayName(TextStyle style, Locale locale) {
        String key = requireNonNull(locale, "locale").tableKey();
        String name = style == TextStyle.NARROW ? null
                : ZoneNames.find(getId(), ZoneNames.GENERIC, style.asNormal() == TextStyle.FULL, key);
        return name == null ? getId() : name;
    }

    /** The short name at an instant, or the identifier if there is no name or the instant is out of range. */
    String abbreviation(long epochSecond, String locale) {
        if (epochSecond < Instant.MIN.getEpochSecond()) {
            return getId();
        }
        boolean daylight = getRules().isDaylightSavings(Instant.ofEpochSecond(epochSecond));
        String name = ZoneNames.find(getId(), daylight ? ZoneNames.DAYLIGHT : ZoneNames.STANDARD, false, locale);
        return name == null ? getId() : name;
    }

    public ZoneId normalized() {
        return getRules().isFixedOffset() ? getRules().getOffset(Instant.EPOCH) : this;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneId that && getId().equals(that.getId());
    }

    @Override
    public int hashCode() {
        return getId().hashCode();
    }

    @Override
    public String toString() {
        return getId();
    }
}
