package mvm.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import mvm.Text;

/** UTF-16 or UTF-32 that may start with a byte-order mark. Only UTF-16 writes one. */
public final class MarkedCharset extends NativeCharset {
    private static final String MARK = "\ufeff";
    private static final int UNMARKED = -1;

    /** The encoding that a reversed mark chooses. */
    private final int reversed;
    private final int unitSize;

    public MarkedCharset(String name, int encoding, int reversed, int unitSize) {
        super(name, encoding, unitSize, 4);
        this.reversed = reversed;
        this.unitSize = unitSize;
    }

    private boolean writesMark() {
        return unitSize == 2;
    }

    private int markedEncoding(byte[] bytes, int offset) {
        if (Text.decode(bytes, offset, unitSize, encoding).equals(MARK)) {
            return encoding;
        }
        return Text.decode(bytes, offset, unitSize, reversed).equals(MARK) ? reversed : UNMARKED;
    }

    @Override
    String decodeBytes(byte[] bytes, int offset, int count) {
        int marked = count < unitSize ? UNMARKED : markedEncoding(bytes, offset);
        return marked == UNMARKED ? super.decodeBytes(bytes, offset, count)
                : Text.decode(bytes, offset + unitSize, count - unitSize, marked);
    }

    @Override
    byte[] encodeText(String text) {
        return super.encodeText(writesMark() && !text.isEmpty() ? MARK.concat(text) : text);
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new Decoder() {
            private boolean hasStarted;

            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                if (!hasStarted && in.remaining() >= unitSize) {
                    hasStarted = true;
                    int marked = markedEncoding(in.array, in.start());
                    chosen = marked == UNMARKED ? encoding : marked;
                    in.take(marked == UNMARKED ? 0 : unitSize);
                }
                return super.decodeLoop(in, out);
            }

            @Override
            protected void implReset() {
                hasStarted = false;
            }
        };
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new Encoder() {
            private boolean hasStarted;

            @Override
            protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                if (!hasStarted && writesMark() && in.hasRemaining()) {
                    if (out.remaining() < unitSize) {
                        return CoderResult.OVERFLOW;
                    }
                    out.put(Text.encode(MARK, encoding));
                    hasStarted = true;
                }
                return super.encodeLoop(in, out);
            }

            @Override
            protected void implReset() {
                hasStarted = false;
            }
        };
    }
}
