package java.nio.charset;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.util.HashMap;
import java.util.Map;
import mvm.charset.Codec;

/** Why a coder stopped. */
public class CoderResult {
    public static final CoderResult UNDERFLOW = new CoderResult(false, 0);
    public static final CoderResult OVERFLOW = new CoderResult(false, 0);

    /** Programs compare results by identity. */
    private static final Map<Long, CoderResult> ERRORS = new HashMap<>();

    private final boolean isUnmappable;
    /** 0 if this is no error. */
    private final int length;

    private CoderResult(boolean isUnmappable, int length) {
        this.isUnmappable = isUnmappable;
        this.length = length;
    }

    private static CoderResult error(boolean isUnmappable, int length) {
        if (length <= 0) {
            throw new IllegalArgumentException("Non-positive length");
        }
        long key = isUnmappable ? -length : length;
        if (!ERRORS.containsKey(key)) {
            ERRORS.put(key, new CoderResult(isUnmappable, length));
        }
        return ERRORS.get(key);
    }

    public static CoderResult malformedForLength(int length) {
        return error(false, length);
    }

    public static CoderResult unmappableForLength(int length) {
        return error(true, length);
    }

    /** From one of {@link Codec}'s obstacles. */
    static CoderResult of(int obstacle) {
        return obstacle == Codec.NO_INPUT ? UNDERFLOW : obstacle == Codec.NO_ROOM ? OVERFLOW
                : error(obstacle % 2 == 1, obstacle / 2);
    }

    public boolean isUnderflow() {
        return this == UNDERFLOW;
    }

    public boolean isOverflow() {
        return this == OVERFLOW;
    }

    public boolean isError() {
        return length > 0;
    }

    public boolean isMalformed() {
        return isError() && !isUnmappable;
    }

    public boolean isUnmappable() {
        return isUnmappable;
    }

    public int length() {
        if (!isError()) {
            throw new UnsupportedOperationException();
        }
        return length;
    }

    public void throwException() throws CharacterCodingException {
        if (!isError()) {
            throw isUnderflow() ? new BufferUnderflowException() : new BufferOverflowException();
        }
        throw isUnmappable ? new UnmappableCharacterException(length) : new MalformedInputException(length);
    }

    @Override
    public String toString() {
        if (!isError()) {
            return isUnderflow() ? "UNDERFLOW" : "OVERFLOW";
        }
        return (isUnmappable ? "UNMAPPABLE[" : "MALFORMED[") + length + "]";
    }
}
