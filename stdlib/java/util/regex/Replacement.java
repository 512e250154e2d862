package java.util.regex;

/** Fills in the groups that a replacement names. */
final class Replacement {
    private final String template;
    private final Matcher match;
    private int at;

    private Replacement(String template, Matcher match) {
        this.template = template;
        this.match = match;
    }

    static String expand(String template, Matcher match) {
        return new Replacement(template, match).expand();
    }

    private String expand() {
        StringBuilder result = new StringBuilder();
        while (at < template.length()) {
            char c = template.charAt(at++);
            if (c == '$') {
                String group = match.group(reference());
                result.append(group == null ? "" : group);
            } else if (c != '\\') {
                result.append(c);
            } else if (at < template.length()) {
                result.append(template.charAt(at++));
            } else {
                throw new IllegalArgumentException("character to be escaped is missing");
            }
        }
        return result.toString();
    }

    /** The group that follows a dollar sign. A number goes on for as long as there is such a group. */
    private int reference() {
        if (at == template.length()) {
            throw new IllegalArgumentException("Illegal group reference: group index is missing");
        }
        if (isAt('{', '{')) {
            return named();
        }
        if (!isAt('0', '9')) {
            throw new IllegalArgumentException("Illegal group reference");
        }
        int group = template.charAt(at++) - '0';
        while (isAt('0', '9') && 10 * group + template.charAt(at) - '0' <= match.groupCount()) {
            group = 10 * group + template.charAt(at++) - '0';
        }
        return group;
    }

    private int named() {
        int start = ++at;
        while (isAt('a', 'z') || isAt('A', 'Z') || isAt('0', '9')) {
            at++;
        }
        String name = template.substring(start, at);
        if (name.isEmpty()) {
            throw new IllegalArgumentException("named capturing group has 0 length name");
        }
        if (!isAt('}', '}')) {
            throw new IllegalArgumentException("named capturing group is missing trailing '}'");
        }
        if (name.charAt(0) <= '9') {
            throw new IllegalArgumentException("capturing group name {" + name + "} starts with digit character");
        }
        at++;
        int group = match.pattern().groupNamed(name);
        if (group < 0) {
            throw new IllegalArgumentException("No group with name {" + name + "}");
        }
        return group;
    }

    private boolean isAt(char lowest, char highest) {
        return at < template.length() && template.charAt(at) >= lowest && template.charAt(at) <= highest;
    }
}
