package java.util.zip;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The fields that an entry's local header shares with its record in the central directory. */
final class ZipHeaders {
    // The flags of an entry.
    static final int ENCRYPTED = 1;
    static final int SIZES_FOLLOW = 8;
    static final int UTF_8 = 0x800;

    static final int END64_SIGNATURE = 0x06064b50;
    static final int END64_LENGTH = 56;
    static final int LOCATOR_SIGNATURE = 0x07064b50;
    static final int LOCATOR_LENGTH = 20;

    private ZipHeaders() {}

    static long unsigned(int number) {
        return number & 0xffffffffL;
    }

    /** Reads from the flags, at the position, to the size. */
    static void read(ByteBuffer header, ZipEntry entry) {
        entry.flags = header.getChar();
        entry.method = header.getChar();
        entry.dosTime = unsigned(header.getInt());
        entry.crc = unsigned(header.getInt());
        entry.compressedSize = unsigned(header.getInt());
        entry.size = unsigned(header.getInt());
    }

    static String text(byte[] bytes, int offset, int length, int flags, Charset charset) {
        Charset actual = (flags & UTF_8) != 0 ? StandardCharsets.UTF_8 : charset;
        String text = new String(bytes, offset, length, actual);
        try {
            return text.indexOf('\ufffd') < 0 ? text
                    : actual.newDecoder().decode(ByteBuffer.wrap(bytes, offset, length)).toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("malformed input in the name or comment of an entry", e);
        }
    }

    static byte[] bytes(String text, Charset charset) {
        try {
            ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text == null ? "" : text));
            return Arrays.copyOf(bytes.array(), Math.min(bytes.limit(), ZipEntry.MAX_LENGTH));
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("unmappable character in " + text, e);
        }
    }

    static void checkEqual(String what, long expected, long actual) throws ZipException {
        if (expected != actual) {
            throw new ZipException("invalid entry " + what + " (expected " + expected + " but got " + actual
                    + " bytes)");
        }
    }

    static void checkCrc(String what, long expected, long actual) throws ZipException {
        if (expected != actual) {
            throw new ZipException("invalid entry " + what + " (expected 0x" + Long.toHexString(expected)
                    + " but got 0x" + Long.toHexString(actual) + ")");
        }
    }
}
