package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;
import mvm.Machine;

/** What can be thrown. It records where it was made as numbers, and turns them into names only when asked. */
public class Throwable implements Serializable {
    private static final int MAX_FRAMES = 1024;

    private final String message;
    private Throwable cause;
    private boolean causeIsSet;
    private boolean suppressible = true;
    private boolean traced = true;
    private Throwable[] suppressed;
    private int[] backtrace;
    private StackTraceElement[] frames;
    /** Lets a report notice that it has printed this one already. */
    private Report lastReport;

    public Throwable() {
        this((String) null);
    }

    public Throwable(String message) {
        this.message = message;
        fillInStackTrace();
    }

    public Throwable(String message, Throwable cause) {
        this(message, cause, true, true);
    }

    public Throwable(Throwable cause) {
        this(cause == null ? null : cause.toString(), cause, true, true);
    }

    protected Throwable(String message, Throwable cause, boolean suppressible, boolean traced) {
        this.message = message;
        this.cause = cause;
        this.causeIsSet = true;
        this.suppressible = suppressible;
        this.traced = traced;
        if (traced) {
            fillInStackTrace();
        }
    }

    public String getMessage() {
        return message;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    public Throwable getCause() {
        return cause;
    }

    public Throwable initCause(Throwable cause) {
        if (causeIsSet) {
            throw new IllegalStateException("Can't overwrite cause with " + (cause == null ? "a null" : cause), this);
        }
        if (cause == this) {
            throw new IllegalArgumentException("Self-causation not permitted", this);
        }
        this.cause = cause;
        causeIsSet = true;
        return this;
    }

    public final void addSuppressed(Throwable other) {
        if (other == this) {
            throw new IllegalArgumentException("Self-suppression not permitted", other);
        }
        if (other == null) {
            throw new NullPointerException("Cannot suppress a null exception.");
        }
        if (suppressible) {
            int count = suppressed == null ? 0 : suppressed.length;
            suppressed = copyOfSuppressed(count + 1);
            suppressed[count] = other;
        }
    }

    public final Throwable[] getSuppressed() {
        return copyOfSuppressed(suppressed == null ? 0 : suppressed.length);
    }

    private Throwable[] copyOfSuppressed(int length) {
        Throwable[] copy = new Throwable[length];
        for (int i = 0; suppressed != null && i < suppressed.length; i++) {
            copy[i] = suppressed[i];
        }
        return copy;
    }

    public Throwable fillInStackTrace() {
        backtrace = traced ? Machine.backtrace(MAX_FRAMES) : null;
        frames = null;
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        if (frames == null) {
            frames = StackTraceElement.of(backtrace, Machine.className(Machine.classOf(this)));
        }
        return (StackTraceElement[]) Machine.copy(frames);
    }

    public void setStackTrace(StackTraceElement[] frames) {
        for (int i = 0; i < frames.length; i++) {
            if (frames[i] == null) {
                throw new NullPointerException("stackTrace[" + i + "]");
            }
        }
        if (traced) {
            this.frames = (StackTraceElement[]) Machine.copy(frames);
        }
    }

    public void printStackTrace() {
        printStackTrace(System.err);
    }

    public void printStackTrace(PrintStream out) {
        new Report() {
            @Override
            void print(String line) {
                out.println(line);
            }
        }.printChain(this, "", "", null);
    }

    public void printStackTrace(PrintWriter out) {
        new Report() {
            @Override
            void print(String line) {
                out.println(line);
            }
        }.printChain(this, "", "", null);
    }

    @Override
    public String toString() {
        String name = Machine.className(Machine.classOf(this));
        String detail = getLocalizedMessage();
        return detail == null ? name : name.concat(": ").concat(detail);
    }

    /** Every program reaches this, so it does without {@link StringBuilder} and the collections. */
    private abstract static class Report {
        abstract void print(String line);

        /** {@code outer} is the trace of what {@code thrown} caused or was suppressed by. */
        final void printChain(Throwable thrown, String indent, String caption, StackTraceElement[] outer) {
            while (thrown != null && thrown.lastReport != this) {
                thrown.lastReport = this;
                StackTraceElement[] frames = thrown.getStackTrace();
                print(indent.concat(caption).concat(String.valueOf(thrown)));
                int shared = sharedFrames(frames, outer);
                for (int i = 0; i < frames.length - shared; i++) {
                    print(indent.concat("\tat ").concat(frames[i].toString()));
                }
                if (shared > 0) {
                    print(indent.concat("\t... ").concat(String.valueOf(shared)).concat(" more"));
                }
                for (int i = 0; thrown.suppressed != null && i < thrown.suppressed.length; i++) {
                    printChain(thrown.suppressed[i], indent.concat("\t"), "Suppressed: ", frames);
                }
                thrown = thrown.getCause();
                caption = "Caused by: ";
                outer = frames;
            }
            if (thrown != null) {
                print(indent.concat(caption).concat("[CIRCULAR REFERENCE: ").concat(thrown.toString()).concat("]"));
            }
        }

        private static int sharedFrames(StackTraceElement[] frames, StackTraceElement[] outer) {
            int count = 0;
            while (outer != null && count < frames.length && count < outer.length
                    && frames[frames.length - 1 - count].isSame(outer[outer.length - 1 - count])) {
                count++;
            }
            return count;
        }
    }
}
