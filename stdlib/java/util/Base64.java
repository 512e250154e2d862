package java.util;

/** The Base64 encodings of RFC 4648 and RFC 2045. */
public final class Base64 {
    private static final String LETTERS_AND_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final String BASIC = LETTERS_AND_DIGITS + "+/";
    private static final String URL_SAFE = LETTERS_AND_DIGITS + "-_";
    private static final int MIME_LINE = 76;

    private Base64() {}

    public static Encoder getEncoder() {
        return new Encoder(BASIC, false, true);
    }

    public static Encoder getUrlEncoder() {
        return new Encoder(URL_SAFE, false, true);
    }

    public static Encoder getMimeEncoder() {
        return new Encoder(BASIC, true, true);
    }

    public static Decoder getDecoder() {
        return new Decoder(BASIC, false);
    }

    public static Decoder getUrlDecoder() {
        return new Decoder(URL_SAFE, false);
    }

    public static Decoder getMimeDecoder() {
        return new Decoder(BASIC, true);
    }

    /** Turns bytes into text. */
    public static final class Encoder {
        private final String alphabet;
        private final boolean breaksLines;
        private final boolean pads;

        private Encoder(String alphabet, boolean breaksLines, boolean pads) {
            this.alphabet = alphabet;
            this.breaksLines = breaksLines;
            this.pads = pads;
        }

        public Encoder withoutPadding() {
            return new Encoder(alphabet, breaksLines, false);
        }

        public byte[] encode(byte[] bytes) {
            return encodeToString(bytes).getBytes();
        }

        public String encodeToString(byte[] bytes) {
            StringBuilder text = new StringBuilder();
            for (int start = 0; start < bytes.length; start += 3) {
                if (breaksLines && start > 0 && start % ((MIME_LINE / 4) * 3) == 0) text.append("\r\n");
                int count = Math.min(3, bytes.length - start);
                int group = 0;
                for (int i = 0; i < count; i++) group |= (bytes[start + i] & 0xff) << (16 - 8 * i);
                for (int i = 0; i <= count; i++) text.append(alphabet.charAt((group >> (18 - 6 * i)) & 63));
                for (int i = count; pads && i < 3; i++) text.append('=');
            }
            return text.toString();
        }
    }

    /** Turns text back into bytes. */
    public static final class Decoder {
        private final String alphabet;
        private final boolean skipsOthers;

        private Decoder(String alphabet, boolean skipsOthers) {
            this.alphabet = alphabet;
            this.skipsOthers = skipsOthers;
        }

        public byte[] decode(String text) {
            return decode(text.getBytes());
        }

        public byte[] decode(byte[] text) {
            byte[] bytes = new byte[text.length];
            int count = 0;
            int pending = 0;
            int pendingBits = 0;
            int at = 0;
            for (; at < text.length && text[at] != '='; at++) {
                int digit = alphabet.indexOf(text[at]);
                if (digit < 0 && skipsOthers) continue;
                if (digit < 0) throw new IllegalArgumentException(
                    "Illegal base64 character " + Integer.toString(text[at], 16)
                );
                pending = (pending << 6) | digit;
                pendingBits += 6;
                if (pendingBits >= 8) {
                    pendingBits -= 8;
                    bytes[count++] = (byte) (pending >> pendingBits);
                }
            }
            if (pendingBits == 6) throw new IllegalArgumentException("Last unit does not have enough valid bits");
            if (at < text.length) checkPadding(text, at, pendingBits / 2);
            return Arrays.copyOf(bytes, count);
        }

        private void checkPadding(byte[] text, int start, int length) {
            int end = start + length;
            if (length == 0 || end > text.length || text[end - 1] != '=') {
                throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
            }
            for (int at = end; at < text.length; at++) {
                if (!skipsOthers || alphabet.indexOf(text[at]) >= 0) {
                    throw new IllegalArgumentException("Input byte array has incorrect ending byte at " + at);
                }
            }
        }
    }
}
