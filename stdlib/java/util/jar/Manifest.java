package java.util.jar;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import mvm.Text;

/** The headers of a jar as a whole, and those of its entries. */
public class Manifest implements Cloneable {
    private static final int LINE_WIDTH = 72;
    private static final int MAX_LINE_LENGTH = 511;

    private final Attributes main = new Attributes();
    private final Map<String, Attributes> sections = new LinkedHashMap<>();

    public Manifest() {}

    public Manifest(InputStream in) throws IOException {
        read(in);
    }

    public Manifest(Manifest other) {
        main.putAll(other.getMainAttributes());
        sections.putAll(other.getEntries());
    }

    public Attributes getMainAttributes() {
        return main;
    }

    public Map<String, Attributes> getEntries() {
        return sections;
    }

    public Attributes getAttributes(String name) {
        return getEntries().get(name);
    }

    public void clear() {
        main.clear();
        sections.clear();
    }

    /** A last line without its end does not count. */
    public void read(InputStream in) throws IOException {
        // A continuation can split a character, so lines are joined as bytes.
        String content = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
        String[] lines = Text.split(content.replace('\r', '\n'), '\n');
        int count = lines.length - 1;
        Attributes section = main;
        for (int i = 0; i < count; i++) {
            String place = " (line " + (i + 1) + ")";
            if (lines[i].length() >= MAX_LINE_LENGTH) {
                throw new IOException((section == null ? "manifest " : "") + "line too long" + place);
            }
            if (lines[i].isEmpty()) {
                section = null;
                continue;
            }
            if (lines[i].startsWith(" ") && section != null) {
                throw new IOException("misplaced continuation line" + place);
            }
            StringBuilder joined = new StringBuilder(lines[i]);
            while (i + 1 < count && lines[i + 1].startsWith(" ")) {
                joined.append(lines[++i].substring(1));
            }
            String header = new String(joined.toString().getBytes(StandardCharsets.ISO_8859_1));
            if (section == null) {
                section = startSection(header, place);
            } else {
                addHeader(section, header, place);
            }
        }
    }

    private Attributes startSection(String header, String place) throws IOException {
        if (!header.regionMatches(true, 0, "Name: ", 0, 6)) {
            throw new IOException("invalid manifest format" + place);
        }
        return sections.computeIfAbsent(header.substring(6), name -> new Attributes());
    }

    private static void addHeader(Attributes section, String header, String place) throws IOException {
        int colon = header.indexOf(':');
        if (colon < 0 || !header.startsWith(" ", colon + 1)) {
            throw new IOException("invalid header field" + place);
        }
        try {
            section.putValue(header.substring(0, colon), header.substring(colon + 2));
        } catch (IllegalArgumentException e) {
            throw new IOException("invalid header field name: " + header.substring(0, colon) + place);
        }
    }

    /** The main headers are written only if a version is among them. */
    public void write(OutputStream out) throws IOException {
        Attributes.Name first = main.getValue(Attributes.Name.MANIFEST_VERSION) != null
                ? Attributes.Name.MANIFEST_VERSION : Attributes.Name.SIGNATURE_VERSION;
        Attributes ordered = new Attributes();
        if (main.getValue(first) != null) {
            ordered.put(first, main.get(first));
            ordered.putAll(main);
        }
        writeSection(out, ordered);
        for (Map.Entry<String, Attributes> section : sections.entrySet()) {
            writeLine(out, "Name: " + section.getKey());
            writeSection(out, section.getValue());
        }
        out.flush();
    }

    private static void writeSection(OutputStream out, Attributes section) throws IOException {
        for (Map.Entry<Object, Object> header : section.entrySet()) {
            writeLine(out, header.getKey() + ": " + header.getValue());
        }
        writeLine(out, "");
    }

    private static void writeLine(OutputStream out, String line) throws IOException {
        byte[] bytes = line.getBytes();
        int end = Math.min(bytes.length, LINE_WIDTH);
        out.write(bytes, 0, end);
        for (; end < bytes.length; end += LINE_WIDTH - 1) {
            out.write(new byte[] {'\r', '\n', ' '});
            out.write(bytes, end, Math.min(bytes.length - end, LINE_WIDTH - 1));
        }
        out.write(new byte[] {'\r', '\n'});
    }

    @Override
    public Object clone() {
        return new Manifest(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Manifest manifest && main.equals(manifest.getMainAttributes())
                && sections.equals(manifest.getEntries());
    }

    @Override
    public int hashCode() {
        return main.hashCode() + sections.hashCode();
    }
}
