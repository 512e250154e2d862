package mvm.time;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.function.Supplier;

/** The default zone, kept apart from {@link java.util.TimeZone} so that {@code java.time} does not need that class. */
public final class DefaultZone {
    /** Null unless the program has set one. */
    public static Supplier<ZoneId> chosen;
    private static ZoneId system;

    private DefaultZone() {}

    public static ZoneId id() {
        if (chosen != null) {
            return chosen.get();
        }
        if (system == null) {
            system = find(systemName());
        }
        return system;
    }

    private static ZoneId find(String name) {
        String alias = ShortZoneIds.find(name);
        try {
            return ZoneId.of(alias == null ? name : alias);
        } catch (DateTimeException e) {
            return ZoneId.of("GMT");
        }
    }

    @Native("zone.system")
    public static native String systemName();
}
