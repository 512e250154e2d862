import java.io.*;
import java.nio.*;
import java.nio.channels.*;
import java.nio.file.*;
import java.util.concurrent.Callable;

public class FileChannels {
    static void show(String what, Callable<Object> action) {
        try {
            System.out.println(what + ": " + action.call());
        } catch (Exception e) {
            System.out.println(what + ": " + e);
        }
    }

    public static void main(String[] args) throws IOException {
        Path path = Files.createTempFile("channels", null);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.writeUTF("né\0");
            file.writeDouble(2.5);
            file.writeBytes("one\r\ntwo\rthree");
            file.seek(0);
            show("read", () -> file.readUTF().length() + " " + file.readDouble() + " " + file.readLine());
            show("lines", () -> file.readLine() + file.readLine() + file.readLine());
            show("end", file::readInt);
            file.setLength(4);
            show("shortened", () -> file.getFilePointer() + " " + file.length());

            FileChannel channel = file.getChannel();
            channel.write(new ByteBuffer[] {ByteBuffer.wrap("ab".getBytes()), ByteBuffer.allocateDirect(2)});
            show("shared position", file::getFilePointer);
            MappedByteBuffer mapped = channel.map(FileChannel.MapMode.READ_WRITE, 6, 8);
            mapped.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(1, 0x64636261);
            ByteBuffer seen = ByteBuffer.allocate(8);
            show("mapped", () -> channel.read(seen, 10) + " " + new String(seen.array(), 0, 4));
            show("read-only", () -> channel.map(FileChannel.MapMode.READ_ONLY, 0, 2).put((byte) 1));

            FileLock lock = channel.lock(0, 4, false);
            show("overlap", () -> channel.tryLock(3, 1, true));
            lock.release();
            show("released", () -> lock.isValid() + " " + channel.tryLock().isValid());

            ByteArrayOutputStream sink = new ByteArrayOutputStream();
            show("to", () -> channel.transferTo(10, 100, Channels.newChannel(sink)) + " " + sink);
            ReadableByteChannel source = Channels.newChannel(new ByteArrayInputStream("xyz".getBytes()));
            show("from", () -> channel.transferFrom(source, 14, 2) + " " + channel.size());
            channel.close();
            show("closed", file::read);
            show("closed", channel::size);
        }
        try (FileInputStream in = new FileInputStream(path.toFile())) {
            show("skip", () -> in.skip(20) + " " + in.available() + " " + in.skip(-6) + " " + (char) in.read());
            show("direction", () -> in.getChannel().write(ByteBuffer.allocate(1)));
        }
        Files.delete(path);
    }
}
