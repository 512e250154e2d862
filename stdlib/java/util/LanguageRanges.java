package java.util;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;

/** Matches language tags against ranges, as RFC 4647 has it. */
final class LanguageRanges {
    private static final Map<String, String> RENAMED = Map.of("iw", "he", "he", "iw", "ji", "yi", "yi", "ji", "in",
            "id", "id", "in");

    private LanguageRanges() {}

    static String checked(String range, double weight) {
        String lower = Locales.lower(range);
        if (weight < 0 || weight > 1) {
            throw new IllegalArgumentException("weight=" + weight);
        }
        String[] subtags = LocaleParts.subtags(lower);
        for (int i = 0; i < subtags.length; i++) {
            if (!subtags[i].equals("*") && !LocaleParts.consists(subtags[i], 1, 8, true, i > 0)) {
                throw new IllegalArgumentException("range=" + lower);
            }
        }
        return lower;
    }

    static List<Locale.LanguageRange> parse(String text) {
        String list = Locales.lower(text.replace(" ", ""));
        Map<String, Locale.LanguageRange> ranges = new LinkedHashMap<>();
        for (String item : list.substring(list.startsWith("accept-language:") ? list.indexOf(':') + 1 : 0).split(",")) {
            int mark = item.indexOf(";q=");
            String range = mark < 0 ? item : item.substring(0, mark);
            double weight = mark < 0 ? 1 : weight(item.substring(mark + 3), range);
            ranges.putIfAbsent(range, new Locale.LanguageRange(range, weight));
            String language = LocaleParts.subtags(range)[0];
            if (RENAMED.containsKey(language)) {
                String other = RENAMED.get(language) + range.substring(language.length());
                ranges.putIfAbsent(other, new Locale.LanguageRange(other, weight));
            }
        }
        List<Locale.LanguageRange> sorted = new ArrayList<>(ranges.values());
        sorted.sort((a, b) -> Double.compare(b.getWeight(), a.getWeight()));
        return sorted;
    }

    private static double weight(String text, String range) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("weight=\"" + text + "\" for language range \"" + range + "\"");
        }
    }

    static List<Locale.LanguageRange> mapEquivalents(List<Locale.LanguageRange> ranges, Map<String, List<String>> map) {
        Map<String, List<String>> byPrefix = new HashMap<>();
        if (map != null) {
            map.forEach((prefix, others) -> byPrefix.put(Locales.lower(prefix), others));
        }
        List<Locale.LanguageRange> result = new ArrayList<>();
        for (Locale.LanguageRange range : ranges) {
            String prefix = range.getRange();
            while (!prefix.isEmpty() && !byPrefix.containsKey(prefix)) {
                prefix = shortened(prefix);
            }
            List<String> others = prefix.isEmpty() ? List.of("") : byPrefix.get(prefix);
            for (String other : others == null ? List.<String>of() : others) {
                result.add(new Locale.LanguageRange(other + range.getRange().substring(prefix.length()),
                        range.getWeight()));
            }
        }
        return result;
    }

    private static String shortened(String range) {
        return range.substring(0, Math.max(0, range.lastIndexOf('-')));
    }

    static <E> List<E> filter(List<Locale.LanguageRange> ranges, Collection<E> items, Function<E, String> tagOf,
            Locale.FilteringMode mode) {
        if (ranges.isEmpty() || items.isEmpty()) {
            return new ArrayList<>();
        }
        boolean extended = mode == Locale.FilteringMode.EXTENDED_FILTERING;
        for (Locale.LanguageRange range : ranges) {
            extended |= mode == Locale.FilteringMode.AUTOSELECT_FILTERING && isExtended(range.getRange());
        }
        Map<String, E> found = new LinkedHashMap<>();
        Set<String> refused = new HashSet<>();
        for (Locale.LanguageRange range : ranges) {
            String pattern = extended ? range.getRange() : basicForm(range.getRange(), mode);
            for (E item : items) {
                String tag = Locales.lower(tagOf.apply(item));
                if (pattern == null || !(extended ? matchesExtended(pattern, tag) : matchesBasic(pattern, tag))) {
                    continue;
                }
                if (range.getWeight() == 0) {
                    refused.add(tag);
                } else {
                    found.putIfAbsent(tag, item);
                }
            }
        }
        found.keySet().removeAll(refused);
        return new ArrayList<>(found.values());
    }

    private static boolean isExtended(String range) {
        return range.startsWith("*-") || range.contains("-*");
    }

    /** Null if the range is to be ignored. */
    private static String basicForm(String range, Locale.FilteringMode mode) {
        if (!isExtended(range)) {
            return range;
        }
        if (mode == Locale.FilteringMode.REJECT_EXTENDED_RANGES) {
            throw new IllegalArgumentException("An extended range \"" + range
                    + "\" found in REJECT_EXTENDED_RANGES mode.");
        }
        return mode != Locale.FilteringMode.MAP_EXTENDED_RANGES ? null : range.startsWith("*") ? "*"
                : range.replace("-*", "");
    }

    private static boolean matchesBasic(String range, String tag) {
        return range.equals("*") || (tag + "-").startsWith(range + "-");
    }

    private static boolean matchesExtended(String range, String tag) {
        String[] wanted = LocaleParts.subtags(range);
        String[] subtags = LocaleParts.subtags(tag);
        int at = 1;
        for (int i = 1; i < wanted.length; i++) {
            if (wanted[i].equals("*")) {
                continue;
            }
            while (at < subtags.length && !subtags[at].equals(wanted[i]) && subtags[at].length() > 1) {
                at++;
            }
            if (at == subtags.length || !subtags[at++].equals(wanted[i])) {
                return false;
            }
        }
        return wanted[0].equals("*") || wanted[0].equals(subtags[0]);
    }

    static <E> E lookup(List<Locale.LanguageRange> ranges, Collection<E> items, Function<E, String> tagOf) {
        requireNonNull(items);
        for (Locale.LanguageRange range : ranges) {
            for (String pattern = range.getRange(); range.getWeight() > 0
                    && pattern.length() > 1; pattern = shortened(pattern)) {
                for (E item : items) {
                    String tag = Locales.lower(tagOf.apply(item));
                    if (matchesWhole(pattern, tag) && !isRefused(ranges, tag)) {
                        return item;
                    }
                }
            }
        }
        return null;
    }

    private static boolean matchesWhole(String range, String tag) {
        return range.contains("*") ? tag.matches(range.replace("*", "[a-z0-9]*")) : range.equals(tag);
    }

    private static boolean isRefused(List<Locale.LanguageRange> ranges, String tag) {
        for (Locale.LanguageRange range : ranges) {
            if (range.getWeight() == 0 && matchesWhole(range.getRange(), tag)) {
                return true;
            }
        }
        return false;
    }
}
