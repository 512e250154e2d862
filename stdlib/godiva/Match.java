package godiva;

/** The superclass of every class with {@code pattern} methods. The compiler gives it the member {@code substring}. */
public class Match {
    /** The position in the subject that the running or the last match has reached. */
    public int pos;
    /** Neither backtracking nor the search for a match resumes left of this position. An action may assign it. */
    public int start;

    /** The call that {@code pos} and {@code substring} describe. */
    Attempt describedAttempt;
    /** The call whose action is running. */
    Attempt actingAttempt;
    /** The call that is about to start another pattern at its own position. */
    Attempt callingAttempt;

    public Match() {}
}
