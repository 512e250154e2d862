package godiva;

/**
 * The state of one call of a pattern, which the compiler turns into code with a label for each point of choice.
 *
 * <p>The code keeps captures and counters in numbered slots. A stack of triples records both the choices left open and
 * the slots' earlier values, so that going back to a choice restores them.
 */
final class Attempt {
    /** What {@link #backtrack} gives when no choice is left. */
    private static final int EXHAUSTED = -1;

    final String subject;
    /** Where the match begins. */
    int begin;
    /** Where the match has got to; after {@link #backtrack}, where the choice was made. */
    int position;
    /** After {@link #backtrack}, the number that was saved with the choice. */
    int saved;

    private final Match match;
    /** The call from ordinary code that led to this one. It keeps {@code cut} for all. */
    private final Attempt root;
    private int cut;
    private final int groupCount;
    /** Starts with the beginning and end of each group. */
    private final int[] slots;
    private int[] stack;
    private int depth;
    /** The suspended patterns that this one has called. */
    private list callees;
    private Attempt interrupted;

    /** Without a {@code match} it serves to find the captures of a {@code scan} rule. */
    Attempt(Match match, String subject, int groupCount, int slotCount) {
        Attempt caller = match == null ? null : match.callingAttempt;
        this.match = match;
        this.subject = subject;
        this.groupCount = groupCount;
        slots = new int[slotCount];
        root = caller == null ? this : caller.root;
        if (caller != null) {
            match.callingAttempt = null;
            begin = caller.position;
        }
    }

    /** What {@code match.substring} describes. */
    static Attempt describedBy(Match match) {
        return match.describedAttempt == null ? new Attempt(null, "", 0, 0) : match.describedAttempt;
    }

    String text() {
        return subject.substring(begin, Math.max(begin, position));
    }

    String capture(int group) {
        return group < 0 || group >= groupCount ? "" : subject.substring(slots[2 * group], slots[2 * group + 1]);
    }

    /** What the call produces. Another pattern that calls it has no use for that. */
    String result() {
        return root == this ? text() : "";
    }

    /** Moves on to the next place where a match could begin, if there is one. */
    boolean search() {
        if (root != this || begin == subject.length()) {
            return false;
        }
        begin = Math.max(Texts.after(subject, begin), cut);
        return begin <= subject.length();
    }

    int slot(int slot) {
        return slots[slot];
    }

    void setSlot(int slot, int value) {
        choose(~slot, 0, slots[slot]);
        slots[slot] = value;
    }

    /** Ends a group that began at the position in a slot. */
    void close(int group, int opening, int at) {
        setSlot(2 * group, slots[opening]);
        setSlot(2 * group + 1, at);
    }

    /** Leaves a choice open. */
    void choose(int label, int at, int number) {
        if (stack == null || depth == stack.length) {
            grow();
        }
        stack[depth] = label;
        stack[depth + 1] = at;
        stack[depth + 2] = number;
        depth += 3;
    }

    private void grow() {
        int[] larger = new int[Math.max(12, 2 * depth)];
        if (depth > 0) {
            System.arraycopy(stack, 0, larger, 0, depth);
        }
        stack = larger;
    }

    /** Goes back to the latest choice that is not cut off, and gives its label. */
    int backtrack() {
        while (depth > 0) {
            depth -= 3;
            int label = stack[depth];
            if (label < 0) {
                slots[~label] = stack[depth + 2];
            } else if (stack[depth + 1] >= root.cut) {
                position = stack[depth + 1];
                saved = stack[depth + 2];
                return label;
            }
        }
        return EXHAUSTED;
    }

    /** Makes the next pattern that starts match at the given position. */
    void beforeCall(int at) {
        position = at;
        match.callingAttempt = this;
    }

    /** Leaves open the choice of resuming a callee that has matched, and gives the end of its match. */
    int afterCall(int label, Object callee) {
        if (callees == null) {
            callees = new list();
        }
        callees.insert(Values.ofReference(callee));
        match.callingAttempt = null;
        // The callee knows best which of its own choices are cut off.
        choose(label, Integer.MAX_VALUE, 0);
        return match.pos;
    }

    Object takeCallee() {
        return Values.reference(callees.removeLast());
    }

    /** Lets {@code pos}, {@code start} and {@code substring} describe this call. */
    void publish(int at) {
        position = at;
        match.pos = at;
        match.describedAttempt = this;
    }

    void beforeAction(int at) {
        publish(at);
        interrupted = match.actingAttempt;
        if (interrupted != null) {
            interrupted.root.cut = match.start;
        }
        match.actingAttempt = this;
        match.start = root.cut;
    }

    void afterAction() {
        root.cut = match.start;
        match.actingAttempt = interrupted;
        if (interrupted != null) {
            match.start = interrupted.root.cut;
        }
    }
}
