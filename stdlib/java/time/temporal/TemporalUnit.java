package java.time.temporal;

import java.time.Duration;

/** A unit of time. Every one is a {@link ChronoUnit}. */
public sealed interface TemporalUnit permits ChronoUnit {
    Duration getDuration();
}
