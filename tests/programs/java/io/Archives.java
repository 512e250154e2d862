import java.io.*;
import java.net.*;
import java.nio.file.*;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.jar.*;
import java.util.zip.*;

public class Archives {
    static final byte[] TEXT = "to be or not to be, ".repeat(9000).getBytes();

    static void show(String what, Callable<Object> action) {
        try {
            System.out.println(what + ": " + action.call());
        } catch (Exception e) {
            System.out.println(what + ": " + e);
        }
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    static int gunzip(byte[] first, byte[] second) throws IOException {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return new GZIPInputStream(new ByteArrayInputStream(both)).readAllBytes().length;
    }

    static void streams() throws Exception {
        byte[] packed = gzip(TEXT);
        show("members", () -> gunzip(packed, gzip(new byte[5])));
        show("rubbish after", () -> gunzip(packed, new byte[40]));
        show("cut", () -> gunzip(Arrays.copyOf(packed, 50), new byte[0]));
        packed[packed.length - 6]++;
        show("damaged", () -> gunzip(packed, new byte[0]));

        Deflater deflater = new Deflater(9);
        deflater.setDictionary("to be".getBytes());
        deflater.setInput(TEXT, 0, 1000);
        byte[] room = new byte[TEXT.length + 1000];
        int length = deflater.deflate(room);
        deflater.setLevel(0);
        deflater.setInput(TEXT, 1000, TEXT.length - 1000);
        deflater.finish();
        while (!deflater.finished()) {
            length += deflater.deflate(room, length, room.length - length);
        }
        Inflater inflater = new Inflater();
        inflater.setInput(room, 0, length + 3);
        byte[] plain = new byte[TEXT.length + 1];
        show("dictionary", () -> inflater.inflate(plain) + " " + inflater.needsDictionary() + inflater.getAdler());
        inflater.setDictionary("to be".getBytes());
        show("inflated", () -> inflater.inflate(plain) + " " + inflater.getRemaining() + " " + inflater.finished());
        show("adler", () -> deflater.getAdler() + " " + inflater.getAdler());
        inflater.end();
        show("ended", inflater::getAdler);

        ByteArrayOutputStream again = new ByteArrayOutputStream();
        try (OutputStream out = new InflaterOutputStream(again)) {
            new DeflaterInputStream(new ByteArrayInputStream(TEXT)).transferTo(out);
        }
        show("the other way", () -> Arrays.equals(TEXT, again.toByteArray()));
    }

    static String describe(ZipEntry entry) {
        return entry + " " + entry.getSize() + " " + entry.getCrc() + " " + entry.getMethod() + " "
                + entry.getComment();
    }

    static void write(File file) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Class-Path", "é.jar ".repeat(20));
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
        manifest.getEntries().computeIfAbsent("d/", name -> new Attributes()).putValue("Sealed", "true");
        manifest.write(System.out);
        try (JarOutputStream out = new JarOutputStream(new FileOutputStream(file), manifest)) {
            out.setComment("about");
            ZipEntry directory = new ZipEntry("d/");
            directory.setMethod(ZipEntry.STORED);
            show("no size", () -> {
                out.putNextEntry(directory);
                return null;
            });
            directory.setSize(0);
            directory.setCrc(0);
            directory.setTimeLocal(LocalDateTime.of(2001, 2, 3, 4, 5, 7));
            out.putNextEntry(directory);
            ZipEntry text = new ZipEntry("d/ü.txt").setLastModifiedTime(FileTime.fromMillis(86_400_000));
            text.setComment("remark");
            out.putNextEntry(text);
            out.write(TEXT);
            out.putNextEntry(new ZipEntry("META-INF/versions/11/d/ü.txt"));
            out.write('!');
            show("twice", () -> {
                out.putNextEntry(new ZipEntry("d/"));
                return null;
            });
        }
    }

    public static void main(String[] args) throws Exception {
        streams();
        File file = File.createTempFile("archive", ".jar");
        write(file);
        try (JarInputStream in = new JarInputStream(new FileInputStream(file))) {
            for (JarEntry entry; (entry = in.getNextJarEntry()) != null;) {
                System.out.println(entry.getSize() + " " + in.readAllBytes().length + " " + describe(entry));
            }
        }
        JarFile jar = new JarFile(file, true, ZipFile.OPEN_READ, Runtime.version());
        jar.stream().forEach(entry -> System.out.println(describe(entry)));
        show("whole", () -> jar.getComment() + " " + jar.getManifest().getMainAttributes().getValue("class-path"));
        show("directory", () -> jar.getEntry("d").getTimeLocal() + " " + jar.getJarEntry("d/").getAttributes().size());
        show("time", () -> jar.stream().toList().get(2).getLastModifiedTime());
        show("release", () -> jar.getJarEntry("d/ü.txt").getRealName() + jar.versionedStream().toList());
        show("content", () -> jar.getInputStream(jar.getEntry("d/ü.txt")).read());
        jar.close();
        show("closed", jar::size);

        URL directory = new URL("jar:" + file.toURI() + "!/d/");
        show("jar URL", () -> new URL(directory, "../d/%C3%BC.txt").openStream().readAllBytes().length);
        show("file URL", () -> file.toURI().toURL().openConnection().getContentLengthLong() == file.length());
        Files.write(file.toPath(), TEXT);
        show("no archive", () -> new ZipFile(file));
        file.delete();
    }
}
