import java.io.*;
import java.nio.*;
import java.util.*;

public class ViewsAndFilters {
    public static void main(String[] args) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(1).putInt(2).putLong(3).putDouble(0.5).position(4);
        IntBuffer ints = bytes.slice().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(1, 9);
        System.out.println(ints.get() + " " + ints.remaining() + " " + bytes.getLong(8) + " " + bytes.slice().getInt());
        System.out.println(bytes.position(16).asDoubleBuffer().get() + " " + bytes.slice().arrayOffset());

        for (String charset : List.of("UTF-32", "UTF-32LE", "windows-1252")) {
            byte[] encoded = "é€😀".getBytes(charset);
            Reader reader = new InputStreamReader(new ByteArrayInputStream(encoded), charset);
            System.out.println(Arrays.toString(encoded) + " " + new BufferedReader(reader).readLine());
        }

        PushbackInputStream pushback = new PushbackInputStream(new ByteArrayInputStream(new byte[] {1, 2, 3}));
        pushback.unread(pushback.read() + 1);
        DataInput data = new DataInputStream(pushback);
        System.out.println(data.readShort() + " " + data.readByte());

        // A scanner takes what a source wrote, not what it claims to have written.
        Iterator<String> words = List.of("first ", "second ").iterator();
        Readable source = target -> words.hasNext() ? Math.min(1, target.append(words.next()).position()) : -1;
        System.out.println(new Scanner(source).tokens().toList());

        System.out.flush();
        try (Writer shouting = new FilterWriter(new FileWriter(FileDescriptor.out)) {
            @Override
            public void write(String text, int offset, int length) throws IOException {
                super.write(text.toUpperCase(), offset, length);
            }
        }) {
            shouting.write("done\n");
        }
    }
}
