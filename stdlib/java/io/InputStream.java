package java.io;

import mvm.Ranges;

/** A source of bytes. */
public abstract class InputStream implements Closeable {
    private static final int CHUNK_SIZE = 8192;

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException {
        return read(bytes, 0, bytes.length);
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.checkSlice(offset, length, bytes.length);
        for (int count = 0; count < length; count++) {
            int value = read();
            if (value < 0) {
                return count == 0 ? -1 : count;
            }
            bytes[offset + count] = (byte) value;
        }
        return length;
    }

    public byte[] readAllBytes() throws IOException {
        return readNBytes(Integer.MAX_VALUE);
    }

    public byte[] readNBytes(int length) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        copyTo(all, length);
        return all.toByteArray();
    }

    public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
        byte[] found = readNBytes(length);
        System.arraycopy(found, 0, bytes, offset, found.length);
        return found.length;
    }

    public long transferTo(OutputStream out) throws IOException {
        return copyTo(out, Long.MAX_VALUE);
    }

    public long skip(long count) throws IOException {
        return copyTo(OutputStream.nullOutputStream(), count);
    }

    private long copyTo(OutputStream out, long limit) throws IOException {
        byte[] chunk = new byte[CHUNK_SIZE];
        long total = 0;
        while (total < limit) {
            int count = read(chunk, 0, (int) Math.min(CHUNK_SIZE, limit - total));
            if (count < 0) {
                break;
            }
            out.write(chunk, 0, count);
            total += count;
        }
        return total;
    }

    public int available() throws IOException {
        return 0;
    }

    public boolean markSupported() {
        return false;
    }

    public void mark(int limit) {}

    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {}
}
