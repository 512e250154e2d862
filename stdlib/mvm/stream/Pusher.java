package mvm.stream;

import java.util.ArrayDeque;

/**
 * The stage of {@code mapMulti}, whose function cannot be paused between the elements that it gives. For each of them
 * this runs the later stages from inside that function, until they ask for another element and find none.
 *
 * <p>The class is not final, so that only a program which makes one reaches its methods.
 */
class Pusher implements Step {
    private final Flow flow;
    /** Calls the function for one element. */
    Step upstream;
    private Step downstream;
    private Sink sink;
    private boolean isWaiting;
    private boolean wasAskedInVain;
    boolean hasEnded;

    Pusher(Flow flow) {
        this.flow = flow;
    }

    public boolean advance() {
        wasAskedInVain = !isWaiting;
        isWaiting = false;
        return !wasAskedInVain;
    }

    /** Passes on the element that is in the flow. */
    void push() {
        isWaiting = true;
        pump();
    }

    private void pump() {
        wasAskedInVain = false;
        while (!hasEnded && downstream.advance()) hasEnded = !sink.accept();
        // A stage that gave up without asking, as a full limit does, wants no more.
        hasEnded |= !wasAskedInVain;
    }

    /** A step that expands one element, and gives what comes out of {@code last} to {@code sink}. */
    Step into(Step last, Sink sink) {
        this.sink = sink;
        return () -> {
            if (downstream == null) {
                downstream = last;
                pump();
            }
            return !hasEnded && upstream.advance() && !hasEnded;
        };
    }

    void drain(Step last, Sink sink) {
        Step all = into(last, sink);
        while (all.advance()) continue;
    }

    /** For an operation that must pull: keeps what comes out of {@code last} for one element, and yields that. */
    Step buffered(Step last) {
        ArrayDeque<Flow> kept = new ArrayDeque<>();
        Step expand = into(last, () -> {
            Flow copy = new Flow();
            copy.copy(flow);
            return kept.add(copy);
        });
        return () -> {
            while (kept.isEmpty() && !hasEnded) hasEnded = !expand.advance();
            if (kept.isEmpty()) return false;
            flow.copy(kept.poll());
            return true;
        };
    }
}
