package java.nio.channels;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.Objects;
import mvm.io.Streams;

/** Adapters between channels and streams. */
public final class Channels {
    private Channels() {}

    public static InputStream newInputStream(ReadableByteChannel channel) {
        Objects.requireNonNull(channel, "ch");
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) == 1 ? one[0] & 0xff : -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                ByteBuffer target = ByteBuffer.wrap(bytes, offset, length);
                return length == 0 ? 0 : channel.read(target);
            }

            @Override
            public int available() throws IOException {
                long left = channel instanceof SeekableByteChannel file ? file.size() - file.position() : 0;
                return (int) Math.max(0, Math.min(left, Integer.MAX_VALUE));
            }

            @Override
            public long skip(long count) throws IOException {
                if (!(channel instanceof SeekableByteChannel file)) {
                    return super.skip(count);
                }
                long start = file.position();
                long skipped = count > 0 ? Math.min(count, file.size() - start) : Math.max(count, -start);
                file.position(start + skipped);
                return skipped;
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }
        };
    }

    public static OutputStream newOutputStream(WritableByteChannel channel) {
        Objects.requireNonNull(channel, "ch");
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                ByteBuffer source = ByteBuffer.wrap(bytes, offset, length);
                while (source.hasRemaining()) {
                    if (channel.write(source) <= 0) {
                        throw new RuntimeException("no bytes written");
                    }
                }
            }

            @Override
            public void close() throws IOException {
                channel.close();
            }
        };
    }

    public static ReadableByteChannel newChannel(InputStream in) {
        return in.getClass() == FileInputStream.class ? ((FileInputStream) in).getChannel() : new Reading(in);
    }

    public static WritableByteChannel newChannel(OutputStream out) {
        return out.getClass() == FileOutputStream.class ? ((FileOutputStream) out).getChannel() : new Writing(out);
    }

    public static Reader newReader(ReadableByteChannel channel, CharsetDecoder decoder, int capacity) {
        return new InputStreamReader(newInputStream(channel), decoder.reset());
    }

    public static Reader newReader(ReadableByteChannel channel, Charset charset) {
        return newReader(channel, charset.newDecoder(), -1);
    }

    public static Reader newReader(ReadableByteChannel channel, String charset) {
        return newReader(channel, Charset.forName(Objects.requireNonNull(charset)));
    }

    public static Writer newWriter(WritableByteChannel channel, CharsetEncoder encoder, int capacity) {
        return new OutputStreamWriter(newOutputStream(channel), encoder.reset());
    }

    public static Writer newWriter(WritableByteChannel channel, Charset charset) {
        return newWriter(channel, charset.newEncoder(), -1);
    }

    public static Writer newWriter(WritableByteChannel channel, String charset) {
        return newWriter(channel, Charset.forName(Objects.requireNonNull(charset)));
    }

    private abstract static class OverStream extends AbstractInterruptibleChannel {
        private final Closeable stream;

        OverStream(Closeable stream) {
            this.stream = stream;
        }

        final byte[] chunkFor(ByteBuffer buffer) throws ClosedChannelException {
            if (!isOpen()) {
                throw new ClosedChannelException();
            }
            begin();
            end(true);
            return new byte[Math.min(buffer.remaining(), Streams.BUFFER_SIZE)];
        }

        @Override
        protected void implCloseChannel() throws IOException {
            stream.close();
        }
    }

    private static final class Reading extends OverStream implements ReadableByteChannel {
        private final InputStream in;

        Reading(InputStream in) {
            super(in);
            this.in = in;
        }

        @Override
        public int read(ByteBuffer target) throws IOException {
            byte[] chunk = chunkFor(target);
            if (target.isReadOnly()) {
                throw new IllegalArgumentException("Read-only buffer");
            }
            int total = 0;
            while (target.hasRemaining() && (total == 0 || in.availableAtOnce() > 0)) {
                int count = in.read(chunk, 0, Math.min(chunk.length, target.remaining()));
                if (count < 0) {
                    return total == 0 ? -1 : total;
                }
                target.put(chunk, 0, count);
                total += count;
            }
            return total;
        }
    }

    private static final class Writing extends OverStream implements WritableByteChannel {
        private final OutputStream out;

        Writing(OutputStream out) {
            super(out);
            this.out = out;
        }

        @Override
        public int write(ByteBuffer source) throws IOException {
            byte[] chunk = chunkFor(source);
            int total = source.remaining();
            while (source.hasRemaining()) {
                int count = Math.min(chunk.length, source.remaining());
                source.get(chunk, 0, count);
                out.write(chunk, 0, count);
            }
            return total;
        }
    }
}
