package java.util;

import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import mvm.time.ShortZoneIds;

/** A zone of the system's data, or a fixed offset such as {@code GMT+5:30}. */
final class SystemTimeZone extends TimeZone {
    /** The old classes know no history before 1900, and use today's standard offset there. */
    private static final long FIRST_MILLIS = -2_208_988_800_000L;

    private final ZoneRules rules;
    /** What {@link #setRawOffset} has added. */
    private int shift;

    private SystemTimeZone(String id, ZoneRules rules) {
        setID(id);
        this.rules = rules;
    }

    /** Null if there is no such zone. */
    static TimeZone find(String id) {
        String alias = ShortZoneIds.find(id);
        if (alias != null && alias.startsWith("-")) {
            return new SystemTimeZone(id, ZoneOffset.of(alias).getRules());
        }
        ZoneRules rules = ZoneRulesProvider.systemRules(alias == null ? id : alias);
        return rules != null ? new SystemTimeZone(id, rules) : id.startsWith("GMT+") || id.startsWith("GMT-")
                ? custom(id) : null;
    }

    private static TimeZone custom(String id) {
        int colon = id.indexOf(':');
        String digits = colon > 4 && colon <= 6 && colon == id.length() - 3
                ? id.substring(4, colon) + id.substring(colon + 1) : id.substring(4);
        if (!LocaleParts.consists(digits, 1, 4, false, true)) {
            return null;
        }
        int number = Integer.parseInt(digits) * (digits.length() > 2 ? 1 : 100);
        if (number / 100 > 23 || number % 100 > 59) {
            return null;
        }
        int millis = (number / 100 * 60 + number % 100) * 60_000;
        TimeZone zone = new SystemTimeZone(id.substring(0, 4) + offsetName(millis).substring(4),
                ZoneOffset.UTC.getRules());
        zone.setRawOffset(id.startsWith("GMT-") ? -millis : millis);
        return zone;
    }

    @Override
    public int getOffset(long millis) {
        return millis < FIRST_MILLIS ? getRawOffset()
                : 1000 * rules.offsetAt(Math.floorDiv(millis, 1000)).getTotalSeconds() + shift;
    }

    @Override
    int standardOffset(long millis) {
        return millis < FIRST_MILLIS ? getRawOffset() : 1000 * rules.standardOffsetAt(Math.floorDiv(millis, 1000))
                .getTotalSeconds() + shift;
    }

    /** A skipped time has the earlier offset, and a repeated one the later. */
    @Override
    long instantNear(long localMillis) {
        long local = Math.floorDiv(localMillis - shift, 1000);
        ZoneOffsetTransition change = rules.firstUnfinished(local);
        if (change == null || change.localStart() > local) {
            return localMillis - 1000L * (change == null ? rules.offsetAt(local + 86_400) : change.before)
                    .getTotalSeconds() - shift;
        }
        return 1000 * change.epochSecond - (change.isGap() ? 1 : 0);
    }

    @Override
    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) {
        return getOffset(SimpleTimeZone.localMillis(era, year, month, day, dayOfWeek, millis) - getRawOffset());
    }

    @Override
    public int getRawOffset() {
        return 1000 * rules.standardOffsetAt(System.currentTimeMillis() / 1000).getTotalSeconds() + shift;
    }

    @Override
    public void setRawOffset(int offset) {
        shift += offset - getRawOffset();
    }

    @Override
    public int getDSTSavings() {
        int savings = 0;
        for (ZoneOffsetTransitionRule rule : rules.getTransitionRules()) {
            savings = Math.max(savings, rule.getOffsetAfter().getTotalSeconds() - rule.getOffsetBefore()
                    .getTotalSeconds());
        }
        return 1000 * savings;
    }

    @Override
    public boolean useDaylightTime() {
        return getDSTSavings() != 0;
    }

    @Override
    public boolean inDaylightTime(Date date) {
        return getOffset(date.getTime()) != standardOffset(date.getTime());
    }

    @Override
    public boolean hasSameRules(TimeZone other) {
        return other instanceof SystemTimeZone that ? (rules.isFixedOffset() ? that.rules.isFixedOffset()
                : rules.equals(that.rules)) && getRawOffset() == that.getRawOffset() : super.hasSameRules(other)
                && rules.isFixedOffset();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SystemTimeZone that && getID().equals(that.getID()) && rules.equals(that.rules)
                && shift == that.shift;
    }

    @Override
    public int hashCode() {
        return getID().hashCode();
    }

    @Override
    public String toString() {
        return "sun.util.calendar.ZoneInfo[id=\"" + getID() + "\",offset=" + getRawOffset() + ",dstSavings="
                + getDSTSavings() + ",useDaylight=" + useDaylightTime() + (rules.isFixedOffset()
                ? ",transitions=0,lastRule=null]" : "]");
    }
}
