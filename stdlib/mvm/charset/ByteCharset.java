package mvm.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import mvm.Text;

/** A charset of one byte a character, whose lower half is ASCII. */
final class ByteCharset extends Charset {
    private static final int HALF = 128;
    private static final char UNDEFINED = '\ufffd';

    private final String upperHalf;

    ByteCharset(String name, String upperHalf) {
        super(name);
        this.upperHalf = upperHalf;
    }

    private char charOf(byte value) {
        return value >= 0 ? (char) value : upperHalf.charAt(value + HALF);
    }

    /** Negative if there is none. */
    private int byteOf(char c) {
        if (c < HALF) {
            return c;
        }
        int index = c == UNDEFINED ? -1 : upperHalf.indexOf(c);
        return index < 0 ? index : HALF + index;
    }

    @Override
    public boolean contains(Charset other) {
        return equals(other) || other.name().equals("US-ASCII");
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                for (; in.hasRemaining(); in.take(1)) {
                    char c = charOf(in.get(in.position()));
                    if (c == UNDEFINED) {
                        return CoderResult.unmappableForLength(1);
                    }
                    if (!out.hasRemaining()) {
                        return CoderResult.OVERFLOW;
                    }
                    out.put(c);
                }
                return CoderResult.UNDERFLOW;
            }
        };
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new CharsetEncoder(new byte[] {'?'}, this, 1, 1) {
            @Override
            protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                for (; in.hasRemaining(); in.take(1)) {
                    int value = byteOf(in.charAt(0));
                    if (value < 0) {
                        char[] next = in.subSequence(0, Math.min(2, in.remaining())).toString().toCharArray();
                        return CoderResult.of(Codec.encodingObstacle(Text.ASCII, next, 0, next.length));
                    }
                    if (!out.hasRemaining()) {
                        return CoderResult.OVERFLOW;
                    }
                    out.put((byte) value);
                }
                return CoderResult.UNDERFLOW;
            }
        };
    }
}
