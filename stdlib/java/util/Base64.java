package java.util;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import mvm.Ranges;
import mvm.Text;
import mvm.io.Streams;

/** The Base64 encodings of RFC 4648 and RFC 2045. */
public class Base64 {
    private static final int MIME_LINE = 76;
    private static final Encoder ENCODER = new Encoder(false, 0, null, true);
    private static final Encoder URL_ENCODER = new Encoder(true, 0, null, true);
    private static final Encoder MIME_ENCODER = new Encoder(false, MIME_LINE, new byte[] {'\r', '\n'}, true);
    private static final Decoder DECODER = new Decoder(false, false);
    private static final Decoder URL_DECODER = new Decoder(true, false);
    private static final Decoder MIME_DECODER = new Decoder(false, true);

    private Base64() {}

    public static Encoder getEncoder() {
        return ENCODER;
    }

    public static Encoder getUrlEncoder() {
        return URL_ENCODER;
    }

    public static Encoder getMimeEncoder() {
        return MIME_ENCODER;
    }

    public static Encoder getMimeEncoder(int lineLength, byte[] separator) {
        for (byte value : separator) {
            if (DECODER.isDigit(value) || value == '=') {
                throw new IllegalArgumentException("Illegal base64 line separator character 0x"
                        + Integer.toString(value, 16));
            }
        }
        return lineLength < 4 ? ENCODER : new Encoder(false, lineLength / 4 * 4, separator.clone(), true);
    }

    public static Decoder getDecoder() {
        return DECODER;
    }

    public static Decoder getUrlDecoder() {
        return URL_DECODER;
    }

    public static Decoder getMimeDecoder() {
        return MIME_DECODER;
    }

    private static int deliver(byte[] result, byte[] target, String action) {
        if (target.length < result.length) {
            throw new IllegalArgumentException("Output byte array is too small for " + action + " all input bytes");
        }
        System.arraycopy(result, 0, target, 0, result.length);
        return result.length;
    }

    private static byte[] restOf(ByteBuffer buffer) {
        byte[] rest = new byte[buffer.remaining()];
        buffer.get(buffer.position(), rest);
        return rest;
    }

    /** Gives no padding. */
    @Native("base64.encode")
    private static native byte[] toDigits(byte[] bytes, int offset, int count, boolean isUrlSafe);

    /** Null unless the first {@code count} are digits that make whole bytes. */
    @Native("base64.decode")
    private static native byte[] fromDigits(byte[] digits, int count, boolean isUrlSafe);

    /** Turns bytes into text. */
    public static class Encoder {
        private final boolean isUrlSafe;
        /** 0 if lines are not broken. */
        private final int lineLength;
        private final byte[] separator;
        private final boolean pads;

        private Encoder(boolean isUrlSafe, int lineLength, byte[] separator, boolean pads) {
            this.isUrlSafe = isUrlSafe;
            this.lineLength = lineLength;
            this.separator = separator;
            this.pads = pads;
        }

        public Encoder withoutPadding() {
            return pads ? new Encoder(isUrlSafe, lineLength, separator, false) : this;
        }

        /** Goes on from text that has {@code earlier} digits. */
        private byte[] encode(byte[] bytes, int count, long earlier) {
            byte[] digits = toDigits(bytes, 0, count, isUrlSafe);
            int padding = pads ? -digits.length & 3 : 0;
            if (lineLength == 0 && padding == 0) {
                return digits;
            }
            ByteArrayOutputStream text = new ByteArrayOutputStream(digits.length + padding);
            for (int at = 0, length; at < digits.length; at += length) {
                int column = lineLength == 0 ? 0 : (int) ((earlier + at) % lineLength);
                if (lineLength > 0 && column == 0 && earlier + at > 0) {
                    text.writeBytes(separator);
                }
                length = lineLength == 0 ? digits.length : Math.min(digits.length - at, lineLength - column);
                text.write(digits, at, length);
            }
            while (padding-- > 0) {
                text.write('=');
            }
            return text.toByteArray();
        }

        public byte[] encode(byte[] bytes) {
            return encode(bytes, bytes.length, 0);
        }

        public int encode(byte[] bytes, byte[] target) {
            return deliver(encode(bytes), target, "encoding");
        }

        public ByteBuffer encode(ByteBuffer bytes) {
            byte[] text = encode(restOf(bytes));
            bytes.position(bytes.limit());
            return ByteBuffer.wrap(text);
        }

        public String encodeToString(byte[] bytes) {
            byte[] text = encode(bytes);
            return Text.decode(text, 0, text.length, Text.LATIN_1);
        }

        public OutputStream wrap(OutputStream target) {
            return new FilterOutputStream(Objects.requireNonNull(target)) {
                /** The bytes that do not yet make a group of three. Null once closed. */
                private byte[] odd = {};
                private long digitCount;

                @Override
                public void write(int value) throws IOException {
                    write(new byte[] {(byte) value}, 0, 1);
                }

                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    if (odd == null) {
                        throw new IOException("Stream is closed");
                    }
                    if (offset < 0 || length < 0 || length > bytes.length - offset) {
                        throw new ArrayIndexOutOfBoundsException();
                    }
                    byte[] all = Streams.resized(odd, odd.length, odd.length + length);
                    System.arraycopy(bytes, offset, all, odd.length, length);
                    int whole = all.length / 3 * 3;
                    odd = Arrays.copyOfRange(all, whole, all.length);
                    if (whole > 0) {
                        out.write(encode(all, whole, digitCount));
                    }
                    digitCount += whole / 3 * 4L;
                }

                @Override
                public void close() throws IOException {
                    byte[] last = odd;
                    odd = null;
                    if (last == null) {
                        return;
                    }
                    try (OutputStream closing = out) {
                        if (last.length > 0) {
                            closing.write(encode(last, last.length, digitCount));
                        }
                    }
                }
            };
        }
    }

    /** Turns text back into bytes. */
    public static class Decoder {
        private final boolean isUrlSafe;
        private final boolean skipsOthers;

        private Decoder(boolean isUrlSafe, boolean skipsOthers) {
            this.isUrlSafe = isUrlSafe;
            this.skipsOthers = skipsOthers;
        }

        private boolean isDigit(int c) {
            return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9'
                    || (isUrlSafe ? c == '-' || c == '_' : c == '+' || c == '/');
        }

        public byte[] decode(String text) {
            return decode(Text.encode(text, Text.LATIN_1));
        }

        public byte[] decode(byte[] text) {
            int end = text.length;
            while (text.length % 4 == 0 && end > 0 && end > text.length - 2 && text[end - 1] == '=') {
                end--;
            }
            byte[] bytes = fromDigits(text, end, isUrlSafe);
            return bytes != null ? bytes : decodeIrregular(text);
        }

        /** Skips what a MIME decoder ignores, or says what is wrong. */
        private byte[] decodeIrregular(byte[] text) {
            if (text.length == 1 && !skipsOthers) {
                throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
            }
            byte[] digits = new byte[text.length];
            int count = 0;
            int at = 0;
            for (; at < text.length && text[at] != '='; at++) {
                if (isDigit(text[at])) {
                    digits[count++] = text[at];
                } else if (!skipsOthers) {
                    throw new IllegalArgumentException("Illegal base64 character " + Integer.toString(text[at], 16));
                }
            }
            boolean isPadded = at < text.length;
            if (isPadded && (count % 4 == 0 || count % 4 == 2 && (++at == text.length || text[at] != '='))) {
                throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
            }
            if (count % 4 == 1) {
                throw new IllegalArgumentException("Last unit does not have enough valid bits");
            }
            while (++at < text.length) {
                if (!skipsOthers || isDigit(text[at])) {
                    throw new IllegalArgumentException("Input byte array has incorrect ending byte at "
                            + (skipsOthers ? at + 1 : at));
                }
            }
            return fromDigits(digits, count, isUrlSafe);
        }

        public int decode(byte[] text, byte[] target) {
            return deliver(decode(text), target, "decoding");
        }

        public ByteBuffer decode(ByteBuffer text) {
            byte[] bytes = decode(restOf(text));
            text.position(text.limit());
            return ByteBuffer.wrap(bytes);
        }

        public InputStream wrap(InputStream source) {
            return new Decoding(this, Objects.requireNonNull(source));
        }
    }

    /** Reads no more of its source than it needs. */
    private static final class Decoding extends InputStream {
        private static final int MAX_GROUPS = 1024;

        private final Decoder decoder;
        private InputStream source;
        private ByteArrayInputStream decoded = new ByteArrayInputStream(new byte[0]);
        private boolean hasEnded;

        Decoding(Decoder decoder, InputStream source) {
            this.decoder = decoder;
            this.source = source;
        }

        private boolean fill(int wanted) throws IOException {
            if (source == null) {
                throw new IOException("Stream is closed");
            }
            if (decoded.available() > 0 || hasEnded) {
                return decoded.available() > 0;
            }
            byte[] digits = new byte[4 * Math.min(MAX_GROUPS, (wanted - 1) / 3 + 1)];
            int count = 0;
            while (count < digits.length && !hasEnded) {
                int c = source.read();
                hasEnded = c < 0 || c == '=';
                if (decoder.isDigit(c)) {
                    digits[count++] = (byte) c;
                } else if (!hasEnded && !decoder.skipsOthers) {
                    throw new IOException("Illegal base64 character 0x" + Integer.toHexString(c));
                }
                if (c == '=' && (count % 4 < 2 || count % 4 == 2 && source.read() != '=')) {
                    throw new IOException("Illegal base64 ending sequence");
                }
            }
            if (count % 4 == 1) {
                throw new IOException("Base64 stream has one un-decoded dangling byte.");
            }
            decoded = new ByteArrayInputStream(fromDigits(digits, count, decoder.isUrlSafe));
            return count > 0;
        }

        @Override
        public int read() throws IOException {
            return fill(1) ? decoded.read() : -1;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            Ranges.checkSlice(offset, length, bytes.length);
            int total = 0;
            while (total < length && fill(length - total)) {
                total += decoded.read(bytes, offset + total, length - total);
            }
            return total == 0 && length > 0 ? -1 : total;
        }

        @Override
        public int available() throws IOException {
            return Streams.whileOpen(source).available();
        }

        @Override
        public void close() throws IOException {
            if (source != null) {
                source.close();
            }
            source = null;
        }
    }
}
