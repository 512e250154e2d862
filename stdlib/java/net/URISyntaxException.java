package java.net;

import java.util.Objects;

/** Text is no URI. */
public class URISyntaxException extends Exception {
    private final String input;
    private final String reason;
    private final int index;

    public URISyntaxException(String input, String reason) {
        this(input, reason, -1);
    }

    public URISyntaxException(String input, String reason, int index) {
        this.input = Objects.requireNonNull(input);
        this.reason = Objects.requireNonNull(reason);
        if (index < -1) {
            throw new IllegalArgumentException();
        }
        this.index = index;
    }

    public String getInput() {
        return input;
    }

    public String getReason() {
        return reason;
    }

    public int getIndex() {
        return index;
    }

    @Override
    public String getMessage() {
        return index < 0 ? reason + ": " + input : reason + " at index " + index + ": " + input;
    }
}
