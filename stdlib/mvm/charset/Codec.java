package mvm.charset;

/**
 * The natives that convert between arrays, by the number of an encoding. A conversion goes as far as it can, and gives
 * the index reached in its input times 2^32, plus the one reached in its output.
 */
public final class Codec {
    public static final int UTF_8 = 0;

    // Why a conversion stopped. Any other obstacle is twice the length of an error, plus 1 if it is only unmappable.
    public static final int NO_INPUT = 0;
    public static final int NO_ROOM = 1;

    private Codec() {}

    @Native("encoding.decode_into")
    static native long decode(int encoding, byte[] bytes, int from, int to, char[] chars, int at, int end);

    @Native("encoding.encode_into")
    static native long encode(int encoding, char[] chars, int from, int to, byte[] bytes, int at, int end);

    @Native("encoding.decoding_obstacle")
    static native int decodingObstacle(int encoding, byte[] bytes, int from, int to);

    @Native("encoding.encoding_obstacle")
    static native int encodingObstacle(int encoding, char[] chars, int from, int to);
}
