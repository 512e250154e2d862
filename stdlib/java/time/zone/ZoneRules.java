package java.time.zone;

import static mvm.time.Temporals.SECONDS_PER_DAY;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import mvm.time.CivilDays;

/** The offsets of a zone: a list of changes, and after it the rules of every year. */
public final class ZoneRules implements Serializable {
    private static final int MAX_OFFSET = 18 * 3600;
    private static final int MAX_YEAR = 999_999_999;

    private final OffsetHistory standard;
    private final OffsetHistory wall;
    private final ZoneOffsetTransitionRule[] rules;
    /** What the rules give for three years around the one last asked for. */
    private OffsetHistory recent;
    private long recentYear;

    ZoneRules(OffsetHistory standard, OffsetHistory wall, ZoneOffsetTransitionRule... rules) {
        this.standard = standard;
        this.wall = wall;
        this.rules = rules;
    }

    public static ZoneRules of(ZoneOffset offset) {
        return new ZoneRules(new OffsetHistory(offset), new OffsetHistory(offset));
    }

    public static ZoneRules of(ZoneOffset standard, ZoneOffset wall, List<ZoneOffsetTransition> standardChanges,
            List<ZoneOffsetTransition> changes, List<ZoneOffsetTransitionRule> rules) {
        if (rules.size() > 16) {
            throw new IllegalArgumentException("Too many transition rules");
        }
        return new ZoneRules(new OffsetHistory(standard, standardChanges.toArray(new ZoneOffsetTransition[0])),
                new OffsetHistory(wall, changes.toArray(new ZoneOffsetTransition[0])),
                rules.toArray(new ZoneOffsetTransitionRule[0]));
    }

    /** The changes just before and after a second. */
    private OffsetHistory around(long second) {
        if (rules.length == 0 || wall.changes.length == 0 || second < lastListed().epochSecond) {
            return wall;
        }
        long year = Math.min(CivilDays.gregorian(Math.floorDiv(second, SECONDS_PER_DAY)).year, MAX_YEAR - 1);
        if (recent == null || year != recentYear) {
            ZoneOffsetTransition[] changes = new ZoneOffsetTransition[3 * rules.length + 1];
            changes[0] = lastListed();
            int count = 1;
            for (int i = 0; i < 3 * rules.length; i++) {
                ZoneOffsetTransition change = rules[i % rules.length].createTransition((int) year - 1
                        + i / rules.length);
                if (change.epochSecond > changes[0].epochSecond) {
                    changes[count++] = change;
                }
            }
            recent = new OffsetHistory(changes[0].before, Arrays.copyOf(changes, count));
            recentYear = year;
        }
        return recent;
    }

    private ZoneOffsetTransition lastListed() {
        return wall.changes[wall.changes.length - 1];
    }

    private ZoneOffsetTransition firstAfter(long second) {
        OffsetHistory history = around(second);
        int count = history.countBy(second);
        return count < history.changes.length ? history.changes[count] : null;
    }

    /** The first change that is not yet over on local clocks. */
    ZoneOffsetTransition firstUnfinished(long localSecond) {
        ZoneOffsetTransition change = firstAfter(localSecond - MAX_OFFSET - 1);
        while (change != null && change.localEnd() <= localSecond) {
            change = firstAfter(change.epochSecond);
        }
        return change;
    }

    ZoneOffset offsetAt(long second) {
        return around(second).offsetAt(second);
    }

    ZoneOffset standardOffsetAt(long second) {
        return standard.offsetAt(second);
    }

    public boolean isFixedOffset() {
        return standard.first.equals(wall.first) && standard.changes.length + wall.changes.length + rules.length == 0;
    }

    public ZoneOffset getOffset(Instant instant) {
        return wall.changes.length == 0 ? wall.first : offsetAt(instant.getEpochSecond());
    }

    public ZoneOffset getOffset(LocalDateTime dateTime) {
        if (wall.changes.length == 0) {
            return wall.first;
        }
        long local = dateTime.toEpochSecond(ZoneOffset.UTC);
        ZoneOffsetTransition change = firstUnfinished(local);
        return change == null ? offsetAt(local + MAX_OFFSET) : change.before;
    }

    public List<ZoneOffset> getValidOffsets(LocalDateTime dateTime) {
        ZoneOffsetTransition change = getTransition(dateTime);
        return change == null ? List.of(getOffset(dateTime)) : change.isGap() ? List.of()
                : List.of(change.before, change.after);
    }

    public ZoneOffsetTransition getTransition(LocalDateTime dateTime) {
        if (wall.changes.length == 0) {
            return null;
        }
        long local = dateTime.toEpochSecond(ZoneOffset.UTC);
        ZoneOffsetTransition change = firstUnfinished(local);
        return change != null && change.localStart() <= local ? change : null;
    }

    public ZoneOffset getStandardOffset(Instant instant) {
        return standard.changes.length == 0 ? standard.first : standard.offsetAt(instant.getEpochSecond());
    }

    public Duration getDaylightSavings(Instant instant) {
        return Duration.ofSeconds(getOffset(instant).getTotalSeconds() - getStandardOffset(instant).getTotalSeconds());
    }

    public boolean isDaylightSavings(Instant instant) {
        return !getOffset(instant).equals(getStandardOffset(instant));
    }

    public boolean isValidOffset(LocalDateTime dateTime, ZoneOffset offset) {
        ZoneOffsetTransition change = getTransition(dateTime);
        return change == null ? getOffset(dateTime).equals(offset) : change.isValidOffset(offset);
    }

    public ZoneOffsetTransition nextTransition(Instant instant) {
        return wall.changes.length == 0 ? null : firstAfter(instant.getEpochSecond());
    }

    public ZoneOffsetTransition previousTransition(Instant instant) {
        if (wall.changes.length == 0) {
            return null;
        }
        long second = instant.getNano() > 0 ? instant.getEpochSecond() : instant.getEpochSecond() - 1;
        OffsetHistory history = around(second);
        int count = history.countBy(second);
        return count == 0 ? null : history.changes[count - 1];
    }

    public List<ZoneOffsetTransition> getTransitions() {
        return List.of(wall.changes);
    }

    public List<ZoneOffsetTransitionRule> getTransitionRules() {
        return List.of(rules);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneRules that && standard.sameAs(that.standard) && wall.sameAs(that.wall)
                && Arrays.equals(rules, that.rules);
    }

    @Override
    public int hashCode() {
        return wall.first.hashCode() ^ wall.changes.length;
    }

    @Override
    public String toString() {
        return "ZoneRules[currentStandardOffset=" + standard.offsetAt(Long.MAX_VALUE) + "]";
    }
}
