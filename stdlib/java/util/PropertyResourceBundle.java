package java.util;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;

/** A bundle in the format of {@link Properties}. */
public class PropertyResourceBundle extends ResourceBundle {
    private final Map<String, Object> table;

    /** In UTF-8, or in ISO-8859-1 if it is not valid UTF-8. */
    public PropertyResourceBundle(InputStream source) throws IOException {
        this(new StringReader(decode(source.readAllBytes())));
    }

    public PropertyResourceBundle(Reader source) throws IOException {
        Properties properties = new Properties();
        properties.load(source);
        table = new HashMap<String, Object>((Map) properties);
    }

    private static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes) ? text
                : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    @Override
    public Object handleGetObject(String key) {
        return table.get(requireNonNull(key));
    }

    @Override
    public Enumeration<String> getKeys() {
        return withInherited(table.keySet());
    }

    @Override
    protected Set<String> handleKeySet() {
        return table.keySet();
    }
}
