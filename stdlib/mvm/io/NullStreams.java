package mvm.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import mvm.Ranges;

/** The streams that hold nothing and keep nothing, but know when they are closed. */
public final class NullStreams {
    private NullStreams() {}

    private static void checkOpen(boolean isClosed) throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
    }

    public static final class Input extends InputStream {
        private boolean isClosed;

        @Override
        public int read() throws IOException {
            checkOpen(isClosed);
            return -1;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            Ranges.checkSlice(offset, length, bytes.length);
            return length == 0 ? 0 : read();
        }

        @Override
        public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
            Ranges.checkSlice(offset, length, bytes.length);
            return available();
        }

        @Override
        public long skip(long count) throws IOException {
            return available();
        }

        @Override
        public void skipNBytes(long count) throws IOException {
            checkOpen(isClosed);
            super.skipNBytes(count);
        }

        @Override
        public int available() throws IOException {
            checkOpen(isClosed);
            return 0;
        }

        @Override
        public void close() {
            isClosed = true;
        }
    }

    public static final class Output extends OutputStream {
        private boolean isClosed;

        @Override
        public void write(int value) throws IOException {
            checkOpen(isClosed);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            Ranges.checkSlice(offset, length, bytes.length);
            checkOpen(isClosed);
        }

        @Override
        public void close() {
            isClosed = true;
        }
    }

    public static final class TextInput extends Reader {
        private boolean isClosed;

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            Ranges.checkSlice(offset, length, chars.length);
            checkOpen(isClosed);
            return length == 0 ? 0 : -1;
        }

        @Override
        public boolean ready() throws IOException {
            checkOpen(isClosed);
            return false;
        }

        @Override
        public long skip(long count) throws IOException {
            checkOpen(isClosed);
            return 0;
        }

        @Override
        public void close() {
            isClosed = true;
        }
    }

    public static final class TextOutput extends Writer {
        private boolean isClosed;

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
            Ranges.checkSlice(offset, length, chars.length);
            checkOpen(isClosed);
        }

        @Override
        public void flush() throws IOException {
            checkOpen(isClosed);
        }

        @Override
        public void close() {
            isClosed = true;
        }
    }
}
