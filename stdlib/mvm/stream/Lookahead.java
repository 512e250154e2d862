package mvm.stream;

import java.util.NoSuchElementException;

/** The half of a stream's iterator that knows whether an element is waiting in the {@link Flow}. */
abstract class Lookahead {
    /** Null at the end. */
    private Step source;
    private boolean waiting;

    Lookahead(Step source) {
        this.source = source;
    }

    public final boolean hasNext() {
        if (!waiting && source != null) {
            waiting = source.advance();
            if (!waiting) source = null;
        }
        return waiting;
    }

    final void consume() {
        if (!hasNext()) throw new NoSuchElementException();
        waiting = false;
    }
}
