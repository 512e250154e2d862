package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import mvm.util.PropertiesText;
import mvm.util.PropertiesXml;
import mvm.util.SplitTable;

/** Settings, as text keys and values, with optional defaults. */
public class Properties extends Hashtable<Object, Object> {
    private static final int LISTED_WIDTH = 40;
    private static final int MAX_FIRST_BUCKETS = 1 << 20;

    protected volatile Properties defaults;

    public Properties() {
        this(null);
    }

    public Properties(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException();
        }
        entries = new SplitTable<Object, Object>((int) Math.min(MAX_FIRST_BUCKETS, 1 + capacity * 4L / 3));
    }

    public Properties(Properties defaults) {
        this(8);
        this.defaults = defaults;
    }

    public Object setProperty(String key, String value) {
        return put(key, value);
    }

    public String getProperty(String key) {
        if (entries.get(key) instanceof String value) {
            return value;
        }
        return defaults == null ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    private <M extends Map<String, Object>> M collect(M all, boolean onlyText) {
        if (defaults != null) {
            defaults.collect(all, onlyText);
        }
        for (Map.Entry<Object, Object> entry : entrySet()) {
            if (!onlyText || entry.getKey() instanceof String && entry.getValue() instanceof String) {
                all.put((String) entry.getKey(), entry.getValue());
            }
        }
        return all;
    }

    public Set<String> stringPropertyNames() {
        return Collections.unmodifiableSet(collect(new HashMap<String, Object>(), true).keySet());
    }

    public Enumeration<?> propertyNames() {
        return collect(new Hashtable<String, Object>(), false).keys();
    }

    private List<String> listing() {
        List<String> lines = new ArrayList<>(List.of("-- listing properties --"));
        for (Map.Entry<String, Object> entry : collect(new HashMap<String, Object>(), false).entrySet()) {
            String value = (String) entry.getValue();
            lines.add(entry.getKey() + "="
                    + (value.length() > LISTED_WIDTH ? value.substring(0, LISTED_WIDTH - 3) + "..." : value));
        }
        return lines;
    }

    public void list(PrintStream out) {
        for (String line : listing()) {
            out.println(line);
        }
    }

    public void list(PrintWriter out) {
        for (String line : listing()) {
            out.println(line);
        }
    }

    public void load(InputStream in) throws IOException {
        PropertiesText.read(new StringReader(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)), this);
    }

    public void load(Reader in) throws IOException {
        PropertiesText.read(in, this);
    }

    public void store(OutputStream out, String comment) throws IOException {
        Objects.requireNonNull(out)
                .write(PropertiesText.write(this, comment, true).getBytes(StandardCharsets.ISO_8859_1));
        out.flush();
    }

    public void store(Writer out, String comment) throws IOException {
        Objects.requireNonNull(out).write(PropertiesText.write(this, comment, false));
        out.flush();
    }

    @Deprecated
    public void save(OutputStream out, String comment) {
        try {
            store(out, comment);
        } catch (IOException e) {
            // This method has no way to report it, which is why it is deprecated.
        }
    }

    public void loadFromXML(InputStream in) throws IOException, InvalidPropertiesFormatException {
        try (InputStream closing = Objects.requireNonNull(in)) {
            new PropertiesXml(in.readAllBytes()).readInto(this);
        }
    }

    public void storeToXML(OutputStream out, String comment) throws IOException {
        storeToXML(out, comment, StandardCharsets.UTF_8);
    }

    public void storeToXML(OutputStream out, String comment, String charset) throws IOException {
        storeToXML(Objects.requireNonNull(out), comment, Charset.forEncodingName(charset));
    }

    public void storeToXML(OutputStream out, String comment, Charset charset) throws IOException {
        Objects.requireNonNull(out).write(PropertiesXml.write(this, comment, charset).getBytes(charset));
        out.flush();
    }
}
