package mvm.charset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes a stream with any decoder. */
public final class CharsetStreamDecoder extends StreamDecoder {
    private final CharsetDecoder decoder;

    public CharsetStreamDecoder(CharsetDecoder decoder) {
        if (decoder == null) {
            throw new NullPointerException("charset decoder");
        }
        this.decoder = decoder;
    }

    @Override
    Charset charset() {
        return decoder.charset();
    }

    @Override
    void announce(InputStream source) {}

    @Override
    int decode(char[] chars, int from, int to, boolean isLast) throws IOException {
        if (start == end && !isLast) {
            return 0;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, start, end - start);
        CharBuffer out = CharBuffer.wrap(chars, from, to - from);
        CoderResult result = decoder.decode(in, out, isLast);
        start = in.position();
        if (isLast) {
            decoder.reset();
        }
        if (result.isError()) {
            result.throwException();
        }
        return out.position() - from;
    }
}
