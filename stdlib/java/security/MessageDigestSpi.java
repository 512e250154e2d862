package java.security;

import java.nio.ByteBuffer;

/** What the implementation of a hash function provides. */
public abstract class MessageDigestSpi {
    public MessageDigestSpi() {}

    protected abstract void engineUpdate(byte input);

    protected abstract void engineUpdate(byte[] input, int offset, int length);

    protected abstract byte[] engineDigest();

    protected abstract void engineReset();

    protected int engineGetDigestLength() {
        return 0;
    }

    protected void engineUpdate(ByteBuffer input) {
        byte[] rest = new byte[input.remaining()];
        input.get(rest);
        engineUpdate(rest, 0, rest.length);
    }

    protected int engineDigest(byte[] target, int offset, int room) throws DigestException {
        if (room < engineGetDigestLength()) {
            throw new DigestException("Length must be at least " + engineGetDigestLength());
        }
        if (offset < 0) {
            throw new DigestException("Buffer too short to store digest");
        }
        byte[] digest = engineDigest();
        if (room < digest.length) {
            throw new DigestException("partial digests not returned");
        }
        System.arraycopy(digest, 0, target, offset, digest.length);
        return digest.length;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
        return super.clone();
    }
}
