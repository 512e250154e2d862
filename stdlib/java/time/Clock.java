package java.time;

import static java.util.Objects.requireNonNull;
import static mvm.time.Temporals.NANOS_PER_SECOND;

import java.io.Serializable;
import java.util.Objects;

/** Tells the time in a zone. */
public abstract class Clock implements InstantSource {
    protected Clock() {}

    public static Clock systemUTC() {
        return SystemSource.UTC;
    }

    public static Clock systemDefaultZone() {
        return system(ZoneId.systemDefault());
    }

    public static Clock system(ZoneId zone) {
        return requireNonNull(zone, "zone") == ZoneOffset.UTC ? systemUTC()
                : new Derived(Kind.SYSTEM, SystemSource.INSTANCE, zone, null);
    }

    public static Clock tickMillis(ZoneId zone) {
        return tick(system(zone), Duration.ofMillis(1));
    }

    public static Clock tickSeconds(ZoneId zone) {
        return tick(system(zone), Duration.ofSeconds(1));
    }

    public static Clock tickMinutes(ZoneId zone) {
        return tick(system(zone), Duration.ofMinutes(1));
    }

    public static Clock tick(Clock base, Duration tick) {
        requireNonNull(base, "base");
        if (requireNonNull(tick, "tick").isNegative()) {
            throw new IllegalArgumentException("Tick duration must not be negative");
        }
        long nanos = tick.toNanos();
        if (nanos % 1_000_000 != 0 && NANOS_PER_SECOND % nanos != 0) {
            throw new IllegalArgumentException("Invalid tick duration");
        }
        return nanos <= 1 ? base : new Derived(Kind.TICK, base, base.getZone(), tick);
    }

    public static Clock fixed(Instant instant, ZoneId zone) {
        return new Derived(Kind.FIXED, null, requireNonNull(zone, "zone"), requireNonNull(instant, "instant"));
    }

    public static Clock offset(Clock base, Duration offset) {
        requireNonNull(base, "base");
        return requireNonNull(offset, "offset").isZero() ? base
                : new Derived(Kind.OFFSET, base, base.getZone(), offset);
    }

    public abstract ZoneId getZone();

    @Override
    public abstract Clock withZone(ZoneId zone);

    @Override
    public abstract Instant instant();

    @Override
    public long millis() {
        return instant().toEpochMilli();
    }

    enum Kind { SYSTEM, SOURCE, FIXED, OFFSET, TICK }

    static final class SystemSource implements InstantSource {
        static final InstantSource INSTANCE = new SystemSource();
        static final Clock UTC = new Derived(Kind.SYSTEM, INSTANCE, ZoneOffset.UTC, null);

        @Override
        public Instant instant() {
            return Instant.now();
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return system(zone);
        }

        @Override
        public String toString() {
            return "SystemInstantSource";
        }
    }

    /** All the clocks that the factories make. */
    static final class Derived extends Clock implements Serializable {
        private final Kind kind;
        private final InstantSource source;
        private final ZoneId zone;
        /** The instant of a fixed clock, or the duration of an offset or a tick. */
        private final Object setting;

        Derived(Kind kind, InstantSource source, ZoneId zone, Object setting) {
            this.kind = kind;
            this.source = source;
            this.zone = zone;
            this.setting = setting;
        }

        @Override
        public ZoneId getZone() {
            return zone;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return requireNonNull(zone, "zone").equals(this.zone) ? this
                    : new Derived(kind, setting instanceof Duration ? source.withZone(zone) : source, zone, setting);
        }

        @Override
        public Instant instant() {
            Instant now = kind == Kind.FIXED ? (Instant) setting : source.instant();
            if (!(setting instanceof Duration length)) {
                return now;
            }
            if (kind == Kind.OFFSET) {
                return now.plus(length);
            }
            if (length.getNano() % 1_000_000 != 0) {
                return now.minusNanos(now.getNano() % length.getNano());
            }
            return Instant.ofEpochMilli(now.toEpochMilli() - Math.floorMod(now.toEpochMilli(), length.toMillis()));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Derived that && kind == that.kind && Objects.equals(source, that.source)
                    && zone.equals(that.zone) && Objects.equals(setting, that.setting);
        }

        @Override
        public int hashCode() {
            return kind == Kind.SYSTEM ? zone.hashCode() + 1 : (source == null ? zone : source).hashCode()
                    ^ (setting == null ? zone : setting).hashCode();
        }

        @Override
        public String toString() {
            return switch (kind) {
                case SYSTEM -> "SystemClock[" + zone + "]";
                case SOURCE -> "SourceClock[" + source + "," + zone + "]";
                case FIXED -> "FixedClock[" + setting + "," + zone + "]";
                default -> (kind == Kind.TICK ? "TickClock[" : "OffsetClock[") + source + "," + setting + "]";
            };
        }
    }
}
