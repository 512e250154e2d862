package java.time.zone;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A source of zones. The system's zone data is always there, and a program may add its own. */
public abstract class ZoneRulesProvider {
    private static final Map<String, ZoneRules> SYSTEM_RULES = new HashMap<>();
    private static final Map<String, ZoneRulesProvider> ADDED = new HashMap<>();

    protected ZoneRulesProvider() {}

    public static Set<String> getAvailableZoneIds() {
        Set<String> ids = new HashSet<>(Arrays.asList(systemIds().split(" ")));
        ids.addAll(ADDED.keySet());
        return Collections.unmodifiableSet(ids);
    }

    public static ZoneRules getRules(String zoneId, boolean forCaching) {
        ZoneRulesProvider provider = ADDED.get(requireNonNull(zoneId, "zoneId"));
        ZoneRules rules = provider != null ? provider.provideRules(zoneId, forCaching) : systemRules(zoneId);
        if (rules == null && provider == null) {
            throw new ZoneRulesException("Unknown time-zone ID: " + zoneId);
        }
        return rules;
    }

    /** The system's data has one version, which is called "system". */
    public static NavigableMap<String, ZoneRules> getVersions(String zoneId) {
        ZoneRulesProvider provider = ADDED.get(requireNonNull(zoneId, "zoneId"));
        return provider != null ? provider.provideVersions(zoneId)
                : new TreeMap<>(Map.of("system", getRules(zoneId, false)));
    }

    public static void registerProvider(ZoneRulesProvider provider) {
        for (String zoneId : requireNonNull(provider, "provider").provideZoneIds()) {
            if (systemRules(requireNonNull(zoneId, "zoneId")) != null || ADDED.putIfAbsent(zoneId, provider) != null) {
                throw new ZoneRulesException("Unable to register zone as one already registered with that ID: " + zoneId
                        + ", currently loading from provider: " + provider);
            }
        }
    }

    public static boolean refresh() {
        boolean changed = false;
        for (ZoneRulesProvider provider : new HashSet<>(ADDED.values())) {
            changed |= provider.provideRefresh();
        }
        return changed;
    }

    protected abstract Set<String> provideZoneIds();

    protected abstract ZoneRules provideRules(String zoneId, boolean forCaching);

    protected abstract NavigableMap<String, ZoneRules> provideVersions(String zoneId);

    protected boolean provideRefresh() {
        return false;
    }

    /** Null if the system has no such zone. */
    static ZoneRules systemRules(String id) {
        ZoneRules rules = SYSTEM_RULES.get(id);
        long[] history = rules == null ? history(id) : null;
        if (history != null) {
            rules = decode(history);
            SYSTEM_RULES.put(id, rules);
        }
        return rules;
    }

    private static ZoneRules decode(long[] history) {
        ZoneOffsetTransitionRule[] rules = new ZoneOffsetTransitionRule[(int) history[0]];
        int at = 1;
        for (int i = 0; i < rules.length; i++, at += 7) {
            rules[i] = ZoneOffsetTransitionRule.of(Month.of((int) history[at]), (int) history[at + 1],
                    DayOfWeek.of((int) history[at + 2]), LocalTime.ofSecondOfDay(history[at + 3]), false,
                    ZoneOffsetTransitionRule.TimeDefinition.WALL, offset(history[at + 4]), offset(history[at + 5]),
                    offset(history[at + 6]));
        }
        return new ZoneRules(column(history, at, 2), column(history, at, 1), rules);
    }

    private static OffsetHistory column(long[] history, int start, int column) {
        ZoneOffsetTransition[] changes = new ZoneOffsetTransition[history.length / 3];
        int count = 0;
        for (int at = start + 3; at < history.length; at += 3) {
            if (history[at + column] != history[at - 3 + column]) {
                changes[count++] = new ZoneOffsetTransition(history[at], offset(history[at - 3 + column]),
                        offset(history[at + column]));
            }
        }
        return new OffsetHistory(offset(history[start + column]), Arrays.copyOf(changes, count));
    }

    private static ZoneOffset offset(long seconds) {
        return ZoneOffset.ofTotalSeconds((int) seconds);
    }

    /** Sorted, with blanks between them. */
    @Native("zone.ids")
    static native String systemIds();

    /** The number of yearly rules, seven numbers for each, and then the start and the two offsets of each span. */
    @Native("zone.history")
    private static native long[] history(String id);
}
