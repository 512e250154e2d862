package java.time;

import static java.util.Objects.requireNonNull;

/** Tells the time, in no zone. */
public interface InstantSource {
    static InstantSource system() {
        return Clock.SystemSource.INSTANCE;
    }

    static InstantSource tick(InstantSource source, Duration tick) {
        return Clock.tick(requireNonNull(source, "source").withZone(ZoneOffset.UTC), tick);
    }

    static InstantSource fixed(Instant instant) {
        return Clock.fixed(instant, ZoneOffset.UTC);
    }

    static InstantSource offset(InstantSource source, Duration offset) {
        return Clock.offset(requireNonNull(source, "source").withZone(ZoneOffset.UTC), offset);
    }

    Instant instant();

    default long millis() {
        return instant().toEpochMilli();
    }

    default Clock withZone(ZoneId zone) {
        return new Clock.Derived(Clock.Kind.SOURCE, this, requireNonNull(zone, "zone"), null);
    }
}
