package java.time;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import mvm.time.Temporals;

/** A fixed difference from UTC, of at most 18 hours. */
public final class ZoneOffset extends ZoneId implements TemporalAccessor, TemporalAdjuster, Comparable<ZoneOffset>,
        Serializable {
    private static final int LIMIT = 18 * 3600;
    private static final int QUARTER_HOUR = 900;
    /** Whole quarters of an hour have one instance each. */
    private static final ZoneOffset[] QUARTERS = new ZoneOffset[2 * LIMIT / QUARTER_HOUR + 1];

    public static final ZoneOffset UTC = ofTotalSeconds(0);
    public static final ZoneOffset MIN = ofTotalSeconds(-LIMIT);
    public static final ZoneOffset MAX = ofTotalSeconds(LIMIT);

    private final int seconds;
    private ZoneRules rules;

    private ZoneOffset(int seconds) {
        this.seconds = seconds;
    }

    public static ZoneOffset of(String offsetId) {
        if (requireNonNull(offsetId, "offsetId").equals("Z")) {
            return UTC;
        }
        String id = offsetId.length() == 2 ? offsetId.charAt(0) + "0" + offsetId.charAt(1) : offsetId;
        int length = id.length();
        if (length < 3 || length == 4 || length == 8 || length > 9) {
            throw malformed("invalid format", id);
        }
        int stride = length == 6 || length == 9 ? 3 : 2;
        int[] parts = new int[3];
        for (int part = 0, at = 1; at < length; part++, at += stride) {
            if (part > 0 && stride == 3 && id.charAt(at - 1) != ':') {
                throw malformed("colon not found when expected", id);
            }
            int tens = id.charAt(at) - '0';
            int ones = id.charAt(at + 1) - '0';
            if (tens < 0 || tens > 9 || ones < 0 || ones > 9) {
                throw malformed("non numeric characters found", id);
            }
            parts[part] = (id.startsWith("-") ? -1 : 1) * (10 * tens + ones);
        }
        if (!id.startsWith("+") && !id.startsWith("-")) {
            throw malformed("plus/minus not found when expected", id);
        }
        return ofHoursMinutesSeconds(parts[0], parts[1], parts[2]);
    }

    private static DateTimeException malformed(String reason, String id) {
        return new DateTimeException("Invalid ID for ZoneOffset, " + reason + ": " + id);
    }

    public static ZoneOffset ofHours(int hours) {
        return ofHoursMinutesSeconds(hours, 0, 0);
    }

    public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
        return ofHoursMinutesSeconds(hours, minutes, 0);
    }

    public static ZoneOffset ofHoursMinutesSeconds(int hours, int minutes, int seconds) {
        checkPart("hours", hours, 18);
        if ((long) hours * minutes < 0 || (long) hours * seconds < 0) {
            String sign = hours > 0 ? "positive" : "negative";
            throw new DateTimeException("Zone offset minutes and seconds must be " + sign + " because hours is "
                    + sign);
        }
        if ((long) minutes * seconds < 0) {
            throw new DateTimeException("Zone offset minutes and seconds must have the same sign");
        }
        return ofTotalSeconds(3600 * hours + 60 * checkPart("minutes", minutes, 59)
                + checkPart("seconds", seconds, 59));
    }

    private static int checkPart(String part, int value, int limit) {
        if (value < -limit || value > limit) {
            throw new DateTimeException("Zone offset " + part + " not in valid range: value " + value
                    + " is not in the range " + -limit + " to " + limit);
        }
        return value;
    }

    public static ZoneOffset from(TemporalAccessor temporal) {
        return Temporals.obtain("ZoneOffset", temporal, TemporalQueries.offset());
    }

    public static ZoneOffset ofTotalSeconds(int seconds) {
        if (seconds < -LIMIT || seconds > LIMIT) {
            throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
        }
        if (seconds % QUARTER_HOUR != 0) {
            return new ZoneOffset(seconds);
        }
        int slot = (seconds + LIMIT) / QUARTER_HOUR;
        if (QUARTERS[slot] == null) {
            QUARTERS[slot] = new ZoneOffset(seconds);
        }
        return QUARTERS[slot];
    }

    public int getTotalSeconds() {
        return seconds;
    }

    @Override
    public String getId() {
        int size = Math.abs(seconds);
        return size == 0 ? "Z" : (seconds < 0 ? "-" : "+") + Temporals.digits(size / 3600, 2) + ":"
                + Temporals.digits(size / 60 % 60, 2) + (size % 60 == 0 ? "" : ":" + Temporals.digits(size % 60, 2));
    }

    @Override
    public ZoneRules getRules() {
        if (rules == null) {
            rules = ZoneRules.of(this);
        }
        return rules;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field == OFFSET_SECONDS || Temporals.supportsCustom(this, field);
    }

    @Override
    public long getLong(TemporalField field) {
        return field == OFFSET_SECONDS ? seconds : Temporals.custom(field).getFrom(this);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(OFFSET_SECONDS, seconds);
    }

    @Override
    public int compareTo(ZoneOffset other) {
        return other.seconds - seconds;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneOffset that && seconds == that.seconds;
    }

    @Override
    public int hashCode() {
        return seconds;
    }
}
