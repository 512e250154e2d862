package java.time;

/** How far a local time is ahead of UTC. */
public final class ZoneOffset extends ZoneId {
    public static final ZoneOffset UTC = new ZoneOffset(0);

    private static final int MAX_SECONDS = 18 * 3600;

    private final int seconds;

    private ZoneOffset(int seconds) {
        this.seconds = seconds;
    }

    public static ZoneOffset ofHours(int hours) {
        return ofHoursMinutes(hours, 0);
    }

    public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
        return ofTotalSeconds(Math.toIntExact(3600L * hours + 60L * minutes));
    }

    public static ZoneOffset ofTotalSeconds(int seconds) {
        if (seconds < -MAX_SECONDS || seconds > MAX_SECONDS) {
            throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
        }
        return seconds == 0 ? UTC : new ZoneOffset(seconds);
    }

    public int getTotalSeconds() {
        return seconds;
    }

    @Override
    int offsetSeconds() {
        return seconds;
    }

    @Override
    public String getId() {
        return seconds == 0 ? "Z" : (seconds < 0 ? "-" : "+") + LocalTime.ofSecondOfDay(Math.abs(seconds));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneOffset offset && seconds == offset.seconds;
    }

    @Override
    public int hashCode() {
        return seconds;
    }
}
