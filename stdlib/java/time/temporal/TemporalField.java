package java.time.temporal;

/** A part of a date or time. Every one is a {@link ChronoField}. */
public sealed interface TemporalField permits ChronoField {}
