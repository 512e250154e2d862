package java.time.zone;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** A change of a zone's offset, which skips local times or repeats them. */
public final class ZoneOffsetTransition implements Comparable<ZoneOffsetTransition>, Serializable {
    final long epochSecond;
    final ZoneOffset before;
    final ZoneOffset after;

    ZoneOffsetTransition(long epochSecond, ZoneOffset before, ZoneOffset after) {
        this.epochSecond = epochSecond;
        this.before = before;
        this.after = after;
    }

    public static ZoneOffsetTransition of(LocalDateTime transition, ZoneOffset before, ZoneOffset after) {
        requireNonNull(transition, "transition");
        if (requireNonNull(before, "before").equals(requireNonNull(after, "after"))) {
            throw new IllegalArgumentException("Offsets must not be equal");
        }
        if (transition.getNano() != 0) {
            throw new IllegalArgumentException("Nano-of-second must be zero");
        }
        return new ZoneOffsetTransition(transition.toEpochSecond(before), before, after);
    }

    public Instant getInstant() {
        return Instant.ofEpochSecond(epochSecond);
    }

    public long toEpochSecond() {
        return epochSecond;
    }

    public LocalDateTime getDateTimeBefore() {
        return LocalDateTime.ofEpochSecond(epochSecond, 0, before);
    }

    public ZoneOffset getOffsetBefore() {
        return before;
    }

    public LocalDateTime getDateTimeAfter() {
        return LocalDateTime.ofEpochSecond(epochSecond, 0, after);
    }

    public ZoneOffset getOffsetAfter() {
        return after;
    }

    public Duration getDuration() {
        return Duration.ofSeconds(after.getTotalSeconds() - before.getTotalSeconds());
    }

    public boolean isGap() {
        return after.getTotalSeconds() > before.getTotalSeconds();
    }

    public boolean isOverlap() {
        return after.getTotalSeconds() < before.getTotalSeconds();
    }

    public boolean isValidOffset(ZoneOffset offset) {
        return !isGap() && (before.equals(offset) || after.equals(offset));
    }

    /** The first local second that is skipped or repeated. */
    long localStart() {
        return epochSecond + Math.min(before.getTotalSeconds(), after.getTotalSeconds());
    }

    long localEnd() {
        return epochSecond + Math.max(before.getTotalSeconds(), after.getTotalSeconds());
    }

    @Override
    public int compareTo(ZoneOffsetTransition other) {
        return Long.compare(epochSecond, other.epochSecond);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneOffsetTransition that && epochSecond == that.epochSecond
                && before.equals(that.before) && after.equals(that.after);
    }

    @Override
    public int hashCode() {
        return getDateTimeBefore().hashCode() ^ before.hashCode() ^ Integer.rotateLeft(after.hashCode(), 16);
    }

    @Override
    public String toString() {
        return "Transition[" + (isGap() ? "Gap" : "Overlap") + " at " + getDateTimeBefore() + before + " to " + after
                + "]";
    }
}
