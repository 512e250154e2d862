package java.util.regex;

/** A regular expression is malformed. */
public class PatternSyntaxException extends IllegalArgumentException {
    private final String description;
    private final String pattern;
    private final int index;

    public PatternSyntaxException(String description, String pattern, int index) {
        this.description = description;
        this.pattern = pattern;
        this.index = index;
    }

    public String getDescription() {
        return description;
    }

    public String getPattern() {
        return pattern;
    }

    public int getIndex() {
        return index;
    }

    @Override
    public String getMessage() {
        boolean canPoint = index >= 0 && pattern != null && index < pattern.length();
        return description + (index < 0 ? "" : " near index " + index) + "\n" + pattern
                + (canPoint ? "\n" + " ".repeat(index) + "^" : "");
    }
}
