package java.time.temporal;

/** A rule that leads from one date or time to another. */
public interface TemporalAdjuster {
    Temporal adjustInto(Temporal temporal);
}
