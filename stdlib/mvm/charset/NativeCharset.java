package mvm.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import mvm.Text;

/** A charset that the natives convert. */
public class NativeCharset extends Charset {
    private static final int CHUNK_SIZE = 256;

    final int encoding;
    final float averageBytesPerChar;
    final float maxBytesPerChar;

    public NativeCharset(String name, int encoding, float averageBytesPerChar, float maxBytesPerChar) {
        super(name);
        this.encoding = encoding;
        this.averageBytesPerChar = averageBytesPerChar;
        this.maxBytesPerChar = maxBytesPerChar;
    }

    private boolean isWide() {
        return encoding >= Text.UTF_16_BIG_ENDIAN && encoding <= Text.UTF_32_LITTLE_ENDIAN;
    }

    @Override
    public boolean contains(Charset other) {
        boolean isUnicode = encoding == Text.UTF_8 || isWide() || name().equals("GB18030");
        return equals(other) || other.name().equals("US-ASCII")
                || isUnicode && (other instanceof NativeCharset || other instanceof ByteCharset);
    }

    @Override
    String decodeBytes(byte[] bytes, int offset, int count) {
        return Text.decode(bytes, offset, count, encoding);
    }

    @Override
    byte[] encodeText(String text) {
        return Text.encode(text, encoding);
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new Decoder();
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new Encoder();
    }

    class Decoder extends CharsetDecoder {
        int chosen = encoding;

        Decoder() {
            super(NativeCharset.this, 1 / (isWide() ? averageBytesPerChar : Math.min(2, (int) averageBytesPerChar)), 1);
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            int count;
            do {
                CharBuffer target = out.hasArray() ? out : CharBuffer.allocate(Math.min(out.remaining(), CHUNK_SIZE));
                long reached = Codec.decode(chosen, in.array, in.start(), in.end(), target.array, target.start(),
                        target.end());
                count = (int) reached - target.start();
                if (target == out) {
                    out.take(count);
                } else {
                    out.put(target.array, 0, count);
                }
                in.take((int) (reached >> 32) - in.start());
            } while (count > 0 && !out.hasArray());
            return CoderResult.of(Codec.decodingObstacle(chosen, in.array, in.start(), in.end()));
        }
    }

    class Encoder extends CharsetEncoder {
        Encoder() {
            super(Text.encode(isWide() ? "\ufffd" : "?", encoding), NativeCharset.this, averageBytesPerChar,
                    maxBytesPerChar);
        }

        @Override
        protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
            out.checkWritable();
            while (true) {
                CharBuffer source = in;
                if (in.array == null) {
                    source = CharBuffer.allocate(Math.min(in.remaining(), CHUNK_SIZE));
                    in.get(in.position(), source.array);
                }
                long reached = Codec.encode(encoding, source.array, source.start(), source.end(), out.array,
                        out.start(), out.end());
                int stop = (int) (reached >> 32);
                int obstacle = Codec.encodingObstacle(encoding, source.array, stop, source.end());
                boolean hasSeenAll = source.remaining() == in.remaining();
                in.take(stop - source.start());
                out.filled((int) reached - out.start());
                if (hasSeenAll || obstacle != Codec.NO_INPUT) {
                    return CoderResult.of(obstacle);
                }
            }
        }
    }
}
