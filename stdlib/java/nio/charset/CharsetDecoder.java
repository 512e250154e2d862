package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns bytes into characters, a buffer at a time. */
public abstract class CharsetDecoder {
    private final Charset charset;
    private final float averageCharsPerByte;
    private final float maxCharsPerByte;
    private String replacement = "\ufffd";
    private final Coding<ByteBuffer, CharBuffer> coding = new Coding<ByteBuffer, CharBuffer>() {
        @Override
        CoderResult loop(ByteBuffer in, CharBuffer out) {
            return decodeLoop(in, out);
        }

        @Override
        CoderResult flushState(CharBuffer out) {
            return implFlush(out);
        }

        @Override
        boolean putReplacement(CharBuffer out) {
            boolean fits = out.remaining() >= replacement.length();
            if (fits) {
                out.put(replacement);
            }
            return fits;
        }

        @Override
        CharBuffer allocate(int capacity) {
            return CharBuffer.allocate(capacity);
        }
    };

    protected CharsetDecoder(Charset charset, float averageCharsPerByte, float maxCharsPerByte) {
        Coding.checkRatios(averageCharsPerByte, maxCharsPerByte, "CharsPerByte");
        Coding.checkReplacement(replacement.length(), maxCharsPerByte);
        this.charset = charset;
        this.averageCharsPerByte = averageCharsPerByte;
        this.maxCharsPerByte = maxCharsPerByte;
    }

    protected abstract CoderResult decodeLoop(ByteBuffer in, CharBuffer out);

    protected CoderResult implFlush(CharBuffer out) {
        return CoderResult.UNDERFLOW;
    }

    protected void implReset() {}

    protected void implReplaceWith(String replacement) {}

    protected void implOnMalformedInput(CodingErrorAction action) {}

    protected void implOnUnmappableCharacter(CodingErrorAction action) {}

    public final Charset charset() {
        return charset;
    }

    public final float averageCharsPerByte() {
        return averageCharsPerByte;
    }

    public final float maxCharsPerByte() {
        return maxCharsPerByte;
    }

    public final String replacement() {
        return replacement;
    }

    public final CharsetDecoder replaceWith(String replacement) {
        if (replacement == null) {
            throw new IllegalArgumentException("Null replacement");
        }
        Coding.checkReplacement(replacement.length(), maxCharsPerByte);
        this.replacement = replacement;
        implReplaceWith(replacement);
        return this;
    }

    public CodingErrorAction malformedInputAction() {
        return coding.onMalformed;
    }

    public CodingErrorAction unmappableCharacterAction() {
        return coding.onUnmappable;
    }

    public final CharsetDecoder onMalformedInput(CodingErrorAction action) {
        coding.onMalformed = Coding.checked(action);
        implOnMalformedInput(action);
        return this;
    }

    public final CharsetDecoder onUnmappableCharacter(CodingErrorAction action) {
        coding.onUnmappable = Coding.checked(action);
        implOnUnmappableCharacter(action);
        return this;
    }

    public final CoderResult decode(ByteBuffer in, CharBuffer out, boolean isLast) {
        return coding.convert(in, out, isLast);
    }

    public final CharBuffer decode(ByteBuffer in) throws CharacterCodingException {
        if (in.hasRemaining()) {
            reset();
        }
        return coding.convertAll(in, averageCharsPerByte);
    }

    public final CoderResult flush(CharBuffer out) {
        return coding.flush(out);
    }

    public final CharsetDecoder reset() {
        implReset();
        coding.reset();
        return this;
    }

    public boolean isAutoDetecting() {
        return false;
    }

    public boolean isCharsetDetected() {
        throw new UnsupportedOperationException();
    }

    public Charset detectedCharset() {
        throw new UnsupportedOperationException();
    }
}
