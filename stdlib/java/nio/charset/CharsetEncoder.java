package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns characters into bytes, a buffer at a time. */
public abstract class CharsetEncoder {
    private final Charset charset;
    private final float averageBytesPerChar;
    private final float maxBytesPerChar;
    private byte[] replacement;
    private final Coding<CharBuffer, ByteBuffer> coding = new Coding<CharBuffer, ByteBuffer>() {
        @Override
        CoderResult loop(CharBuffer in, ByteBuffer out) {
            return encodeLoop(in, out);
        }

        @Override
        CoderResult flushState(ByteBuffer out) {
            return implFlush(out);
        }

        @Override
        boolean putReplacement(ByteBuffer out) {
            boolean fits = out.remaining() >= replacement.length;
            if (fits) {
                out.put(replacement);
            }
            return fits;
        }

        @Override
        ByteBuffer allocate(int capacity) {
            return ByteBuffer.allocate(capacity);
        }
    };

    /** For the library's own, whose replacement needs no check. */
    CharsetEncoder(byte[] replacement, Charset charset, float averageBytesPerChar, float maxBytesPerChar) {
        Coding.checkRatios(averageBytesPerChar, maxBytesPerChar, "BytesPerChar");
        this.charset = charset;
        this.averageBytesPerChar = averageBytesPerChar;
        this.maxBytesPerChar = maxBytesPerChar;
        this.replacement = replacement;
    }

    protected CharsetEncoder(Charset charset, float averageBytesPerChar, float maxBytesPerChar) {
        this(charset, averageBytesPerChar, maxBytesPerChar, new byte[] {'?'});
    }

    protected CharsetEncoder(Charset charset, float averageBytesPerChar, float maxBytesPerChar, byte[] replacement) {
        this(replacement, charset, averageBytesPerChar, maxBytesPerChar);
        replaceWith(replacement);
    }

    protected abstract CoderResult encodeLoop(CharBuffer in, ByteBuffer out);

    protected CoderResult implFlush(ByteBuffer out) {
        return CoderResult.UNDERFLOW;
    }

    protected void implReset() {}

    protected void implReplaceWith(byte[] replacement) {}

    protected void implOnMalformedInput(CodingErrorAction action) {}

    protected void implOnUnmappableCharacter(CodingErrorAction action) {}

    public final Charset charset() {
        return charset;
    }

    public final float averageBytesPerChar() {
        return averageBytesPerChar;
    }

    public final float maxBytesPerChar() {
        return maxBytesPerChar;
    }

    public final byte[] replacement() {
        return replacement.clone();
    }

    public final CharsetEncoder replaceWith(byte[] replacement) {
        if (replacement == null) {
            throw new IllegalArgumentException("Null replacement");
        }
        Coding.checkReplacement(replacement.length, maxBytesPerChar);
        if (!isLegalReplacement(replacement)) {
            throw new IllegalArgumentException("Illegal replacement");
        }
        this.replacement = replacement.clone();
        implReplaceWith(this.replacement);
        return this;
    }

    public boolean isLegalReplacement(byte[] bytes) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()));
        return !decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
    }

    public CodingErrorAction malformedInputAction() {
        return coding.onMalformed;
    }

    public CodingErrorAction unmappableCharacterAction() {
        return coding.onUnmappable;
    }

    public final CharsetEncoder onMalformedInput(CodingErrorAction action) {
        coding.onMalformed = Coding.checked(action);
        implOnMalformedInput(action);
        return this;
    }

    public final CharsetEncoder onUnmappableCharacter(CodingErrorAction action) {
        coding.onUnmappable = Coding.checked(action);
        implOnUnmappableCharacter(action);
        return this;
    }

    public final CoderResult encode(CharBuffer in, ByteBuffer out, boolean isLast) {
        return coding.convert(in, out, isLast);
    }

    public final ByteBuffer encode(CharBuffer in) throws CharacterCodingException {
        if (in.hasRemaining()) {
            reset();
        }
        return coding.convertAll(in, averageBytesPerChar);
    }

    public final CoderResult flush(ByteBuffer out) {
        return coding.flush(out);
    }

    public final CharsetEncoder reset() {
        implReset();
        coding.reset();
        return this;
    }

    public boolean canEncode(char c) {
        return canEncode(String.valueOf(c));
    }

    public boolean canEncode(CharSequence text) {
        coding.checkIdle();
        CodingErrorAction onMalformed = coding.onMalformed;
        CodingErrorAction onUnmappable = coding.onUnmappable;
        try {
            onMalformedInput(CodingErrorAction.REPORT).onUnmappableCharacter(CodingErrorAction.REPORT);
            encode(CharBuffer.wrap(text.toString().toCharArray()));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        } finally {
            onMalformedInput(onMalformed).onUnmappableCharacter(onUnmappable).reset();
        }
    }
}
