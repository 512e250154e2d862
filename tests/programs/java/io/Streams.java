import java.io.*;
import java.util.*;

// Writers and byte streams: what they buffer, and when they let it go.
public class Streams {
    interface Probe {
        Object get() throws Exception;
    }

    static void show(Probe probe) {
        try {
            System.out.println(probe.get());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    public static void main(String[] args) throws Exception {
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
        out.printf("%s, second%n", "buffered");
        System.out.println("first");
        out.flush();
        new PrintWriter(System.out, true).println(new char[] {'o', 'k'});
        System.out.write('x');
        System.out.write("é\n".getBytes(), 0, 3);
        print(System.setProperty("a", "b"), System.clearProperty("a"), System.getProperty("line.separator").length());
        PrintStream console = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured));
        System.out.append("é").printf("%d", 1).println(2.5f);
        System.setOut(console);
        print(captured.size(), captured.toString());
        captured.reset();
        try (DataOutputStream data = new DataOutputStream(new BufferedOutputStream(captured))) {
            data.writeInt(-2);
            data.writeUTF("a\0é中");
            data.writeDouble(0.1);
        }
        DataInputStream data = new DataInputStream(new ByteArrayInputStream(captured.toByteArray()));
        print(captured.toByteArray(), data.readInt(), data.readUTF(), data.readDouble());
        show(() -> data.readByte());
        Writer closed = new BufferedWriter(new StringWriter());
        closed.close();
        show(() -> closed.append('x'));
        out.println("never flushed");
    }
}
