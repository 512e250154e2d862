package java.io;

import java.nio.charset.Charset;
import mvm.Ranges;
import mvm.Text;

/** Decodes a stream of bytes. */
public class InputStreamReader extends Reader {
    private static final int BUFFER_SIZE = 8192;

    private final InputStream source;
    private int encoding;
    private byte[] bytes = new byte[BUFFER_SIZE];
    /** How many bytes of an incomplete character the last read ended with. */
    private int leftOver;
    private String decoded = "";
    private int position;

    public InputStreamReader(InputStream source) {
        if (source == null) {
            throw new NullPointerException();
        }
        this.source = source;
    }

    public InputStreamReader(InputStream source, Charset charset) {
        this(source);
        encoding = charset.encoding();
    }

    public InputStreamReader(InputStream source, String charset) throws UnsupportedEncodingException {
        this(source, Charset.forEncodingName(charset));
    }

    private boolean fill(int wanted) throws IOException {
        if (bytes == null) {
            throw new IOException("Stream closed");
        }
        if (wanted > bytes.length) {
            byte[] larger = new byte[wanted];
            System.arraycopy(bytes, 0, larger, 0, leftOver);
            bytes = larger;
        }
        while (position == decoded.length()) {
            int count = source.read(bytes, leftOver, bytes.length - leftOver);
            if (count < 0 && leftOver == 0) {
                return false;
            }
            int end = leftOver + Math.max(0, count);
            int complete = count < 0 ? end : completeLength(end);
            decoded = Text.decode(bytes, 0, complete, encoding);
            position = 0;
            if (encoding == Text.UTF_16_MARKED && complete > 0) {
                encoding = isLittleEndian() ? Text.UTF_16_LITTLE_ENDIAN : Text.UTF_16_BIG_ENDIAN;
            }
            leftOver = end - complete;
            System.arraycopy(bytes, complete, bytes, 0, leftOver);
        }
        return true;
    }

    private boolean isLittleEndian() {
        return encoding == Text.UTF_16_LITTLE_ENDIAN
                || encoding == Text.UTF_16_MARKED && bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe;
    }

    /** How many of the first {@code end} bytes can be decoded without seeing more. */
    private int completeLength(int end) {
        if (encoding == Text.UTF_32_BIG_ENDIAN || encoding == Text.UTF_32_LITTLE_ENDIAN) {
            return end & ~3;
        }
        if (encoding >= Text.UTF_16_BIG_ENDIAN && encoding <= Text.UTF_16_MARKED) {
            int even = end & ~1;
            boolean halfPair = even > 0 && (bytes[even - (isLittleEndian() ? 1 : 2)] & 0xfc) == 0xd8;
            return halfPair ? even - 2 : even;
        }
        for (int back = 1; encoding == Text.UTF_8 && back <= 3 && back <= end && bytes[end - back] < 0; back++) {
            int unit = bytes[end - back] & 0xff;
            if (unit >= 0xc0) {
                return back < (unit >= 0xf0 ? 4 : unit >= 0xe0 ? 3 : 2) ? end - back : end;
            }
        }
        return end;
    }

    @Override
    public int read() throws IOException {
        return fill(1) ? decoded.charAt(position++) : -1;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, chars.length);
        if (length > 0 && !fill(length)) {
            return -1;
        }
        int count = Math.min(length, decoded.length() - position);
        decoded.getChars(position, position += count, chars, offset);
        return count;
    }

    @Override
    public boolean ready() throws IOException {
        return position < decoded.length() || source.available() > 0;
    }

    @Override
    public void close() throws IOException {
        bytes = null;
        source.close();
    }
}
