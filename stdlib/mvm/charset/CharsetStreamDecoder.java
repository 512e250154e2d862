package mvm.charset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;

/** Decodes a stream with any decoder. */
public final class CharsetStreamDecoder extends StreamDecoder {
    private final CharsetDecoder decoder;

    public CharsetStreamDecoder(CharsetDecoder decoder) {
        if (decoder == null) {
            throw new NullPointerException("charset decoder");
        }
        this.decoder = decoder;
        lookAhead = reports(decoder) ? 2 : lookAhead;
    }

    /** An error must then not come before the characters in front of it have been read. */
    private static boolean reports(CharsetDecoder decoder) {
        return decoder.malformedInputAction() == CodingErrorAction.REPORT
                || decoder.unmappableCharacterAction() == CodingErrorAction.REPORT;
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
