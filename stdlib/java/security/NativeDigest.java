package java.security;

/** A hash that the natives work out. Its state is an array that they replace and never change. */
final class NativeDigest extends MessageDigest implements Cloneable {
    /** In the order of the natives' numbers. */
    private static final String[] NAMES = {
        "MD2", "MD5", "SHA-1", "SHA-224", "SHA-256", "SHA-384", "SHA-512", "SHA-512/224", "SHA-512/256",
        "SHA3-224", "SHA3-256", "SHA3-384", "SHA3-512"
    };
    private static final byte[] NEW_STATE = {};

    private final int number;
    private byte[] state = NEW_STATE;
    /** Small pieces of input wait here, to spare calls. */
    private byte[] waiting = new byte[512];
    private int waitingCount;

    NativeDigest(String algorithm) throws NoSuchAlgorithmException {
        super(algorithm);
        number = numberOf(algorithm);
    }

    private static int numberOf(String algorithm) throws NoSuchAlgorithmException {
        String wanted = algorithm.equalsIgnoreCase("SHA") ? "SHA-1" : algorithm;
        for (int i = 0; i < NAMES.length; i++) {
            if (NAMES[i].equalsIgnoreCase(wanted) || NAMES[i].replace("SHA-", "SHA").equalsIgnoreCase(wanted)) {
                return i;
            }
        }
        throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available");
    }

    private void absorbWaiting() {
        if (waitingCount > 0) {
            state = update(number, state, waiting, 0, waitingCount);
        }
        waitingCount = 0;
    }

    @Override
    protected void engineUpdate(byte input) {
        if (waitingCount == waiting.length) {
            absorbWaiting();
        }
        waiting[waitingCount++] = input;
    }

    @Override
    protected void engineUpdate(byte[] input, int offset, int length) {
        if (length == 0) {
            return;
        }
        if (offset < 0 || length < 0 || length > input.length - offset) {
            throw new ArrayIndexOutOfBoundsException();
        }
        if (length > waiting.length - waitingCount) {
            absorbWaiting();
            state = update(number, state, input, offset, length);
        } else {
            System.arraycopy(input, offset, waiting, waitingCount, length);
            waitingCount += length;
        }
    }

    @Override
    protected byte[] engineDigest() {
        absorbWaiting();
        byte[] digest = finish(number, state);
        engineReset();
        return digest;
    }

    @Override
    protected void engineReset() {
        state = NEW_STATE;
        waitingCount = 0;
    }

    @Override
    protected int engineGetDigestLength() {
        return finish(number, NEW_STATE).length;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
        NativeDigest copy = (NativeDigest) super.clone();
        copy.waiting = waiting.clone();
        return copy;
    }

    @Native("digest.update")
    private static native byte[] update(int number, byte[] state, byte[] input, int offset, int length);

    @Native("digest.finish")
    private static native byte[] finish(int number, byte[] state);
}
