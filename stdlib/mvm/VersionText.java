package mvm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a {@link Runtime.Version}; null where it has none. */
public final class VersionText {
    private static final Pattern FORM = Pattern.compile("([1-9][0-9]*(?:(?:\\.0)*\\.[1-9][0-9]*)*)"
            + "(?:-([a-zA-Z0-9]+))?(?:(\\+)(0|[1-9][0-9]*)?)?(?:-([-a-zA-Z0-9.]+))?");

    final String text;
    final List<Integer> numbers = new ArrayList<>();
    final String pre;
    final Integer build;
    final String note;

    public VersionText(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Invalid version string: '" + text + "'");
        }
        this.text = text;
        for (String number : Text.split(parts.group(1), '.')) {
            numbers.add(Integer.valueOf(number));
        }
        pre = parts.group(2);
        build = parts.group(4) == null ? null : Integer.valueOf(parts.group(4));
        note = parts.group(5);
        if (parts.group(3) != null && build == null && (note == null || pre != null)) {
            throw new IllegalArgumentException(
                    "'+' found with " + (note == null ? "neither build or optional" : "pre-release and optional")
                    + " components: '" + text + "'");
        }
    }

    int number(int index) {
        return index < numbers.size() ? numbers.get(index) : 0;
    }

    int compareTo(VersionText other, boolean withNote) {
        int order = 0;
        for (int i = 0; order == 0 && i < numbers.size() && i < other.numbers.size(); i++) {
            order = number(i) - other.number(i);
        }
        order = order != 0 ? order : numbers.size() - other.numbers.size();
        order = order != 0 ? order : Comparator.nullsLast(VersionText::comparePre).compare(pre, other.pre);
        order = order != 0 ? order : Comparator.nullsFirst(Integer::compare).compare(build, other.build);
        return order != 0 || !withNote ? order : Comparator.nullsFirst(String::compareTo).compare(note, other.note);
    }

    /** Numbers go by value, and before words. */
    private static int comparePre(String first, String second) {
        boolean isNumber = first.matches("\\d+");
        if (isNumber != second.matches("\\d+")) {
            return isNumber ? -1 : 1;
        }
        return isNumber ? new BigInteger(first).compareTo(new BigInteger(second)) : first.compareTo(second);
    }
}
