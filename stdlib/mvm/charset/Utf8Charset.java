package mvm.charset;

/** The default charset, whose streams need no decoder, encoder or buffer objects. */
public final class Utf8Charset extends NativeCharset {
    public Utf8Charset() {
        super("UTF-8", Codec.UTF_8, 1.1f, 3);
    }

    @Override
    StreamDecoder newStreamDecoder() {
        return new StreamDecoder();
    }

    @Override
    StreamEncoder newStreamEncoder() {
        return new StreamEncoder();
    }
}
