package java.nio.charset;

import java.nio.Buffer;
import mvm.io.Streams;

/** What an encoder and a decoder share: the order in which they may be called, and their treatment of errors. */
abstract class Coding<I extends Buffer, O extends Buffer> {
    private static final String[] STAGES = {"RESET", "CODING", "CODING_END", "FLUSHED"};
    private static final int RESET = 0;
    private static final int CODING = 1;
    private static final int ENDING = 2;
    private static final int FLUSHED = 3;

    CodingErrorAction onMalformed = CodingErrorAction.REPORT;
    CodingErrorAction onUnmappable = CodingErrorAction.REPORT;
    private int stage = RESET;

    abstract CoderResult loop(I in, O out);

    abstract CoderResult flushState(O out);

    /** Gives false if there is no room. */
    abstract boolean putReplacement(O out);

    abstract O allocate(int capacity);

    static CodingErrorAction checked(CodingErrorAction action) {
        if (action == null) {
            throw new IllegalArgumentException("Null action");
        }
        return action;
    }

    static void checkRatios(float average, float most, String unit) {
        if (!(average > 0)) {
            throw new IllegalArgumentException("Non-positive average" + unit);
        }
        if (!(most > 0)) {
            throw new IllegalArgumentException("Non-positive max" + unit);
        }
        if (average > most) {
            throw new IllegalArgumentException("average" + unit + " exceeds max" + unit);
        }
    }

    static void checkReplacement(int length, float most) {
        if (length == 0) {
            throw new IllegalArgumentException("Empty replacement");
        }
        if (length > most) {
            throw new IllegalArgumentException("Replacement too long");
        }
    }

    private void demand(boolean isAllowed, int next) {
        if (!isAllowed) {
            throw new IllegalStateException("Current state = " + STAGES[stage] + ", new state = " + STAGES[next]);
        }
    }

    final void reset() {
        stage = RESET;
    }

    final void checkIdle() {
        demand(stage == RESET || stage == FLUSHED, CODING);
    }

    final CoderResult convert(I in, O out, boolean isLast) {
        int next = isLast ? ENDING : CODING;
        demand(stage <= next, next);
        stage = next;
        while (true) {
            CoderResult result;
            try {
                result = loop(in, out);
            } catch (RuntimeException e) {
                throw new CoderMalfunctionError(e);
            }
            if (result.isUnderflow() && isLast && in.hasRemaining()) {
                result = CoderResult.malformedForLength(in.remaining());
            }
            CodingErrorAction action = result.isMalformed() ? onMalformed : onUnmappable;
            if (!result.isError() || action == CodingErrorAction.REPORT) {
                return result;
            }
            if (action == CodingErrorAction.REPLACE && !putReplacement(out)) {
                return CoderResult.OVERFLOW;
            }
            in.position(in.position() + result.length());
        }
    }

    final CoderResult flush(O out) {
        demand(stage >= ENDING, FLUSHED);
        CoderResult result = stage == FLUSHED ? CoderResult.UNDERFLOW : flushState(out);
        stage = result.isUnderflow() ? FLUSHED : stage;
        return result;
    }

    /** Converts all the input of a coder that has just been reset. */
    final O convertAll(I in, float ratio) throws CharacterCodingException {
        O out = allocate((int) (in.remaining() * ratio));
        boolean isConverted = !in.hasRemaining();
        while (stage != FLUSHED && (!isConverted || stage == ENDING)) {
            CoderResult result = isConverted ? flush(out) : convert(in, out, true);
            if (result.isError()) {
                result.throwException();
            }
            isConverted |= result.isUnderflow();
            if (result.isOverflow()) {
                O larger = allocate(Streams.grown(0, out.capacity(), out.capacity() + 1));
                larger.putRest(out.flip());
                out = larger;
            }
        }
        out.flip();
        return out;
    }
}
