import java.io.*;
import java.nio.charset.*;
import java.util.*;

// Scanner and BufferedReader, on standard input and on strings.
public class Scanning {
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
        Scanner in = new Scanner(System.in);
        print(in.nextInt(), in.nextLong(), in.nextLine(), in.nextLine(), in.hasNextInt(), in.nextDouble(),
                in.nextBoolean());
        show(() -> in.nextInt());
        show(() -> in.nextLine());
        show(() -> in.nextInt());
        print(in.nextBigInteger(), in.next("[a-z]+"), in.findInLine("(\\d)-(\\d)"), in.match().group(2), in.nextLine());
        print(in.hasNext(), in.nextLine(), in.hasNextLine());
        show(() -> in.nextLine());
        show(() -> in.next());
        in.close();
        show(() -> in.hasNext());
        print(new Scanner("a,b,,c,").useDelimiter(",").tokens().toArray(),
                new Scanner(" a b\n").useDelimiter("\\A").next());
        print(new Scanner("1 ; 2;3").useDelimiter("\\s*;\\s*").tokens().toArray(), new Scanner("ff").nextInt(16));
        print(new Scanner("abc").useDelimiter("").tokens().toArray(), new Scanner("1,234.5 12,34").nextDouble());
        BufferedReader reader = new BufferedReader(new StringReader("one\r\ntwo\r\rlast line"), 2);
        print(reader.readLine(), (char) reader.read(), reader.lines().toArray(), reader.readLine());
        StreamTokenizer tokens = new StreamTokenizer(new StringReader("x = -3.25 + a.b2 'a\\tb' // c\n1.2.3 -"));
        while (tokens.nextToken() != StreamTokenizer.TT_EOF) {
            System.out.println(tokens);
        }
        PushbackReader pushback = new PushbackReader(new StringReader("bc"));
        pushback.unread(pushback.read() - 1);
        print(new BufferedReader(pushback).readLine());
        LineNumberReader numbered = new LineNumberReader(new StringReader("a\r\nb\rc"));
        print(numbered.readLine(), numbered.getLineNumber(), numbered.lines().count(), numbered.getLineNumber());
        byte[] bytes = "é😀".repeat(3000).getBytes(StandardCharsets.UTF_8);
        print(new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes))).readLine().hashCode());
    }
}
