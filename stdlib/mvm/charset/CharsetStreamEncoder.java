package mvm.charset;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** Encodes text for a stream with any encoder. */
public final class CharsetStreamEncoder extends StreamEncoder {
    private final CharsetEncoder encoder;

    public CharsetStreamEncoder(CharsetEncoder encoder) {
        if (encoder == null) {
            throw new NullPointerException("charset encoder");
        }
        this.encoder = encoder;
        worthEncoding = 1;
    }

    @Override
    Charset charset() {
        return encoder.charset();
    }

    @Override
    int encode(char[] chars, int end, boolean isLast, OutputStream out) throws IOException {
        CharBuffer in = CharBuffer.wrap(chars, 0, end);
        while (true) {
            ByteBuffer room = ByteBuffer.wrap(bytes, count, bytes.length - count);
            CoderResult result = encoder.encode(in, room, isLast);
            if (isLast && result.isUnderflow()) {
                result = encoder.flush(room);
            }
            count = room.position();
            if (result.isUnderflow()) {
                return in.position();
            }
            if (result.isError()) {
                result.throwException();
            }
            emit(out);
        }
    }
}
