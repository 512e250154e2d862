import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.security.MessageDigest;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.zip.*;

public class Encodings {
    static final HexFormat HEX = HexFormat.of();
    static final int[] TELLING = {0, 0x41, 0x80, 0x90, 0xa0, 0xc2, 0xd8, 0xdc, 0xe0, 0xed, 0xf0, 0xf4, 0xfe, 0xff};

    static void show(String what, Callable<Object> action) {
        try {
            System.out.println(what + ": " + action.call());
        } catch (Exception e) {
            System.out.println(what + ": " + e);
        }
    }

    /** Gives one byte a call, so that every character is split. */
    static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            public int read(byte[] into, int at, int count) {
                return super.read(into, at, 1);
            }
        };
    }

    /** Sums up what random bad input decodes to, whole, as a stream and strictly. */
    static long decodeNoise(Charset charset) throws IOException {
        Random random = new Random(1);
        StringWriter all = new StringWriter();
        for (int round = 0; round < 300; round++) {
            byte[] bytes = new byte[random.nextInt(9)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) TELLING[random.nextInt(TELLING.length)];
            }
            all.write(new String(bytes, charset));
            new InputStreamReader(trickle(bytes), charset).transferTo(all);
            all.write(charset.newDecoder().decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(9), true).toString());
        }
        return all.toString().hashCode();
    }

    static String encodeSingly(String text, Charset charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintStream out = new PrintStream(bytes, false, charset)) {
            text.chars().forEach(c -> out.print((char) c));
        }
        return HEX.formatHex(bytes.toByteArray());
    }

    static void charsets() {
        String text = "aé€Ж😀\udc00z";
        String names = "utf8 ASCII latin1 UTF-16 UTF-16LE UnicodeLittle UTF-32 UTF-32LE cp1252 KOI8-R 437";
        for (String name : names.split(" ")) {
            Charset charset = Charset.forName(name);
            show(charset.name(), () -> HEX.formatHex(text.getBytes(charset)) + " " + decodeNoise(charset));
            show("  singly", () -> encodeSingly(text, charset) + " " + charset.newEncoder().canEncode('€'));
        }
        for (String name : "Shift_JIS EUC-JP GBK GB18030 Big5 EUC-KR".split(" ")) {
            byte[] bytes = "a中文".getBytes(Charset.forName(name));
            show(name, () -> HEX.formatHex(bytes)
                    + new BufferedReader(new InputStreamReader(trickle(bytes), name)).readLine());
        }
        show("illegal", () -> Charset.forName("a b"));
        show("historical", () -> new InputStreamReader(System.in, "ISO-8859-15").getEncoding());
    }

    static void digests() {
        byte[] data = "0123456789".repeat(200).getBytes();
        for (String name : "MD2 MD5 SHA SHA-224 SHA-256 SHA-384 SHA-512 SHA-512/256 SHA3-224 SHA3-512".split(" ")) {
            show(name, () -> {
                MessageDigest digest = MessageDigest.getInstance(name);
                digest.update(data[0]);
                digest.update(data, 1, 999);
                MessageDigest copy = (MessageDigest) digest.clone();
                digest.update(data);
                return HEX.formatHex(copy.digest(Arrays.copyOf(data, 1000))).substring(0, 16) + copy.getDigestLength();
            });
        }
        for (Checksum sum : List.of(new CRC32(), new CRC32C(), new Adler32())) {
            sum.update(data);
            sum.update(-1);
            System.out.println(sum.getValue());
        }
        for (String text : List.of("YQ", "YQ==", "YQ=", "YWI=", "Y", "YQ==YQ==", "Y Q\n==", "====", "YR==")) {
            show(text, () -> HEX.formatHex(Base64.getDecoder().decode(text)));
            show("  MIME", () -> HEX.formatHex(Base64.getMimeDecoder().decode(text)));
        }
        show("lines", () -> {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            try (OutputStream out = Base64.getMimeEncoder(10, new byte[] {'|'}).wrap(text)) {
                trickle(Arrays.copyOf(data, 13)).transferTo(out);
            }
            return text;
        });
    }

    static void properties() throws IOException {
        Properties settings = new Properties();
        settings.load(new StringReader("a\\ b = é\\\n   €:<&>\n#not\\\nkey\n tab\t\\t\\u0041"));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        settings.store(text, "two\nlines");
        text.toString().lines().filter(line -> !line.matches("#.*\\d{4}")).forEach(System.out::println);
        text.reset();
        settings.storeToXML(text, "remark", "ISO-8859-1");
        System.out.print(text.toString("ISO-8859-1"));
        Properties again = new Properties();
        again.loadFromXML(new ByteArrayInputStream(text.toByteArray()));
        System.out.println(again.equals(settings));
    }

    public static void main(String[] args) throws IOException {
        charsets();
        digests();
        properties();
    }
}
