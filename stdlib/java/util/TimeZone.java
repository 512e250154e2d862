package java.util;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRulesProvider;
import mvm.Machine;
import mvm.time.ClassicTimes;
import mvm.time.DefaultZone;
import mvm.time.ShortZoneIds;
import mvm.time.Temporals;
import mvm.time.ZoneNames;

/** A zone as the old classes of dates know it, with offsets in milliseconds. */
public abstract class TimeZone implements Serializable, Cloneable {
    public static final int SHORT = 0;
    public static final int LONG = 1;

    private static TimeZone chosen;

    private String id;

    public TimeZone() {}

    public abstract int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis);

    public abstract void setRawOffset(int offset);

    public abstract int getRawOffset();

    public abstract boolean useDaylightTime();

    public abstract boolean inDaylightTime(Date date);

    public int getOffset(long millis) {
        return getRawOffset() + (inDaylightTime(new Date(millis)) ? getDSTSavings() : 0);
    }

    /** The offset at an instant without what daylight saving adds. */
    int standardOffset(long millis) {
        return getRawOffset();
    }

    /** An instant whose offsets are those with which a local time is to be read. */
    long instantNear(long localMillis) {
        return localMillis - getRawOffset();
    }

    public String getID() {
        return id;
    }

    public void setID(String id) {
        this.id = requireNonNull(id);
    }

    public int getDSTSavings() {
        return useDaylightTime() ? 3_600_000 : 0;
    }

    public boolean observesDaylightTime() {
        return useDaylightTime() || inDaylightTime(new Date());
    }

    public boolean hasSameRules(TimeZone other) {
        return other != null && getRawOffset() == other.getRawOffset() && useDaylightTime() == other.useDaylightTime();
    }

    public final String getDisplayName() {
        return getDisplayName(false, LONG);
    }

    public final String getDisplayName(Locale locale) {
        return getDisplayName(false, LONG, locale);
    }

    public final String getDisplayName(boolean daylight, int style) {
        return getDisplayName(daylight, style, Locale.getDefault(Locale.Category.DISPLAY));
    }

    public String getDisplayName(boolean daylight, int style, Locale locale) {
        if (style != SHORT && style != LONG) {
            throw new IllegalArgumentException("Illegal style: " + style);
        }
        return name(daylight, style == LONG, locale.tableKey());
    }

    String name(boolean daylight, boolean full, String locale) {
        String alias = ShortZoneIds.find(getID());
        // The three fixed offsets among the old names are called after regions that have them all year.
        String region = alias == null ? getID() : alias.equals("-05:00") ? "America/Panama" : alias.equals("-07:00")
                ? "America/Phoenix" : alias.equals("-10:00") ? "Pacific/Honolulu" : alias;
        String name = ZoneNames.find(region, daylight ? ZoneNames.DAYLIGHT : ZoneNames.STANDARD, full, locale);
        return name != null ? name : offsetName(getRawOffset() + (daylight ? getDSTSavings() : 0));
    }

    static String offsetName(int millis) {
        int minutes = Math.abs(millis / 60_000);
        return (millis / 60_000 < 0 ? "GMT-" : "GMT+") + Temporals.digits(minutes / 60, 2) + ":"
                + Temporals.digits(minutes % 60, 2);
    }

    public static TimeZone getTimeZone(String id) {
        TimeZone zone = SystemTimeZone.find(id);
        return zone == null ? SystemTimeZone.find("GMT") : zone;
    }

    public static TimeZone getTimeZone(ZoneId zone) {
        String id = zone.getId();
        return getTimeZone(id.equals("Z") ? "UTC" : zone instanceof ZoneOffset ? "GMT".concat(id) : id);
    }

    public ZoneId toZoneId() {
        return ZoneId.of(getID(), ZoneId.SHORT_IDS);
    }

    public static String[] getAvailableIDs() {
        TreeSet<String> ids = new TreeSet<>(ZoneId.SHORT_IDS.keySet());
        ids.addAll(Arrays.asList(ZoneRulesProvider.systemIds().split(" ")));
        return ids.toArray(new String[0]);
    }

    public static String[] getAvailableIDs(int rawOffset) {
        List<String> ids = new ArrayList<>();
        for (String id : getAvailableIDs()) {
            if (getTimeZone(id).getRawOffset() == rawOffset) {
                ids.add(id);
            }
        }
        return ids.toArray(new String[0]);
    }

    public static TimeZone getDefault() {
        return (TimeZone) shared().clone();
    }

    /** The default, which the caller must not change. */
    static TimeZone shared() {
        if (chosen == null) {
            chosen = getTimeZone(DefaultZone.systemName());
        }
        return chosen;
    }

    public static void setDefault(TimeZone zone) {
        chosen = zone == null ? null : (TimeZone) zone.clone();
        DefaultZone.chosen = () -> shared().toZoneId();
        ClassicTimes.installed = new CalendarTimes();
        ClassicTimes.hasChosenZone = true;
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }
}
