package java.util.zip;

import java.nio.ByteBuffer;

/** Expands bytes in the format of zlib, or bare deflate data. */
public class Inflater {
    private final ZlibStream stream = new ZlibStream("Inflater");
    private final boolean isWrapped;
    /** The last call filled its output, so more may come without more input. */
    boolean mayHaveOutput;

    public Inflater() {
        this(false);
    }

    public Inflater(boolean isBare) {
        isWrapped = !isBare;
        ZlibStream.startInflating(stream, isWrapped);
    }

    public void setInput(byte[] compressed) {
        setInput(compressed, 0, compressed.length);
    }

    public void setInput(byte[] compressed, int offset, int length) {
        stream.setInput(compressed, offset, length);
    }

    public void setInput(ByteBuffer compressed) {
        stream.setInput(compressed);
    }

    public void setDictionary(byte[] words) {
        setDictionary(words, 0, words.length);
    }

    public void setDictionary(byte[] words, int offset, int length) {
        stream.setDictionary(words, offset, length);
    }

    public void setDictionary(ByteBuffer words) {
        stream.setDictionary(words.array, words.start(), words.remaining());
        words.position(words.limit());
    }

    public int getRemaining() {
        return stream.remaining();
    }

    public boolean needsInput() {
        return stream.remaining() == 0;
    }

    public boolean needsDictionary() {
        return stream.needsDictionary;
    }

    public boolean finished() {
        return stream.isFinished;
    }

    public int inflate(byte[] output) throws DataFormatException {
        return inflate(output, 0, output.length);
    }

    public int inflate(byte[] output, int offset, int length) throws DataFormatException {
        ZlibStream.checkRange(output, offset, length);
        return run(ByteBuffer.wrap(output, offset, length));
    }

    public int inflate(ByteBuffer output) throws DataFormatException {
        output.checkWritable();
        return run(output);
    }

    private int run(ByteBuffer output) throws DataFormatException {
        int count = stream.run(output, Deflater.NO_FLUSH);
        if (stream.isDamaged) {
            throw new DataFormatException(ZlibStream.error(stream));
        }
        mayHaveOutput = !output.hasRemaining() && !stream.isFinished;
        return count;
    }

    public int getAdler() {
        int adler = ZlibStream.adler(stream.open());
        return isWrapped ? adler : 0;
    }

    public long getBytesRead() {
        return stream.open().bytesRead;
    }

    public long getBytesWritten() {
        return stream.open().bytesWritten;
    }

    public int getTotalIn() {
        return (int) getBytesRead();
    }

    public int getTotalOut() {
        return (int) getBytesWritten();
    }

    public void reset() {
        stream.clear();
        mayHaveOutput = false;
        ZlibStream.startInflating(stream, isWrapped);
    }

    public void end() {
        stream.end();
    }
}
