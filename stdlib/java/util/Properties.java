package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import mvm.util.SplitTable;

/** Settings, as text keys and values, with optional defaults. */
public class Properties extends Hashtable<Object, Object> {
    protected Properties defaults;

    public Properties() {
        this(null);
    }

    public Properties(Properties defaults) {
        entries = new SplitTable<Object, Object>(16);
        this.defaults = defaults;
    }

    public Object setProperty(String key, String value) {
        return put(key, value);
    }

    public String getProperty(String key) {
        if (get(key) instanceof String value) return value;
        return defaults == null ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public Set<String> stringPropertyNames() {
        Set<String> names = new HashSet<>();
        if (defaults != null) names.addAll(defaults.stringPropertyNames());
        for (Map.Entry<Object, Object> entry : entrySet()) {
            if (entry.getKey() instanceof String name && entry.getValue() instanceof String) names.add(name);
        }
        return Collections.unmodifiableSet(names);
    }

    public Enumeration<?> propertyNames() {
        Hashtable<String, String> names = new Hashtable<>();
        for (String name : stringPropertyNames()) names.put(name, name);
        return names.keys();
    }

    public void load(InputStream input) throws IOException {
        load(new InputStreamReader(input, StandardCharsets.ISO_8859_1));
    }

    public void load(Reader input) throws IOException {
        BufferedReader lines = new BufferedReader(input);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            line = line.stripLeading();
            if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) continue;
            StringBuilder whole = new StringBuilder();
            while (continues(line)) {
                whole.append(line, 0, line.length() - 1);
                line = Objects.toString(lines.readLine(), "").stripLeading();
            }
            define(whole.append(line).toString());
        }
    }

    private static boolean continues(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\\') end--;
        return (line.length() - end) % 2 == 1;
    }

    private void define(String line) {
        int end = 0;
        while (end < line.length() && "=: \t\f".indexOf(line.charAt(end)) < 0) end += line.charAt(end) == '\\' ? 2 : 1;
        String value = line.substring(end).stripLeading();
        if (value.startsWith("=") || value.startsWith(":")) value = value.substring(1).stripLeading();
        put(unescape(line.substring(0, end)), unescape(value));
    }

    private static String unescape(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                c = text.charAt(++i);
                int control = "tnrf".indexOf(c);
                if (control >= 0) {
                    c = "\t\n\r\f".charAt(control);
                } else if (c == 'u') {
                    if (i + 4 >= text.length()) throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
                    c = (char) Integer.parseInt(text.substring(i + 1, i + 5), 16);
                    i += 4;
                }
            }
            plain.append(c);
        }
        return plain.toString();
    }
}
