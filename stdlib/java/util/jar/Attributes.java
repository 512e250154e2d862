package java.util.jar;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The headers of one section of a manifest, in the order in which they were added. */
public class Attributes implements Map<Object, Object>, Cloneable {
    /** The name of a header, whose case does not matter. */
    public static class Name {
        public static final Name MANIFEST_VERSION = new Name("Manifest-Version");
        public static final Name SIGNATURE_VERSION = new Name("Signature-Version");
        public static final Name CONTENT_TYPE = new Name("Content-Type");
        public static final Name CLASS_PATH = new Name("Class-Path");
        public static final Name MAIN_CLASS = new Name("Main-Class");
        public static final Name SEALED = new Name("Sealed");
        public static final Name EXTENSION_LIST = new Name("Extension-List");
        public static final Name EXTENSION_NAME = new Name("Extension-Name");
        public static final Name EXTENSION_INSTALLATION = new Name("Extension-Installation");
        public static final Name IMPLEMENTATION_TITLE = new Name("Implementation-Title");
        public static final Name IMPLEMENTATION_VERSION = new Name("Implementation-Version");
        public static final Name IMPLEMENTATION_VENDOR = new Name("Implementation-Vendor");
        public static final Name IMPLEMENTATION_VENDOR_ID = new Name("Implementation-Vendor-Id");
        public static final Name IMPLEMENTATION_URL = new Name("Implementation-URL");
        public static final Name SPECIFICATION_TITLE = new Name("Specification-Title");
        public static final Name SPECIFICATION_VERSION = new Name("Specification-Version");
        public static final Name SPECIFICATION_VENDOR = new Name("Specification-Vendor");
        public static final Name MULTI_RELEASE = new Name("Multi-Release");

        private static final int MAX_LENGTH = 70;

        private final String text;

        public Name(String text) {
            boolean isValid = !text.isEmpty() && text.length() <= MAX_LENGTH;
            for (char c : text.toCharArray()) {
                isValid &= c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c == '_' || c == '-';
            }
            if (!isValid) {
                throw new IllegalArgumentException(text);
            }
            this.text = text;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Name name && text.equalsIgnoreCase(name.text);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (char c : text.toCharArray()) {
                hash = 31 * hash + (c >= 'a' ? c - 32 : c);
            }
            return hash;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    protected Map<Object, Object> map;

    public Attributes() {
        this(11);
    }

    public Attributes(int capacity) {
        map = new LinkedHashMap<>(capacity);
    }

    public Attributes(Attributes other) {
        map = new LinkedHashMap<>(other);
    }

    public String getValue(String name) {
        return (String) get(new Name(name));
    }

    public String getValue(Name name) {
        return (String) get(name);
    }

    public String putValue(String name, String value) {
        return (String) put(new Name(name), value);
    }

    @Override
    public Object get(Object name) {
        return map.get(name);
    }

    @Override
    public Object put(Object name, Object value) {
        return map.put((Name) name, (String) value);
    }

    @Override
    public void putAll(Map<?, ?> other) {
        if (!(other instanceof Attributes attributes)) {
            throw new ClassCastException();
        }
        for (Map.Entry<Object, Object> header : attributes.entrySet()) {
            put(header.getKey(), header.getValue());
        }
    }

    @Override
    public Object remove(Object name) {
        return map.remove(name);
    }

    @Override
    public boolean containsKey(Object name) {
        return map.containsKey(name);
    }

    @Override
    public boolean containsValue(Object value) {
        return map.containsValue(value);
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean isEmpty() {
        return map.isEmpty();
    }

    @Override
    public Set<Object> keySet() {
        return map.keySet();
    }

    @Override
    public Collection<Object> values() {
        return map.values();
    }

    @Override
    public Set<Map.Entry<Object, Object>> entrySet() {
        return map.entrySet();
    }

    @Override
    public Object clone() {
        return new Attributes(this);
    }

    @Override
    public boolean equals(Object other) {
        return this == other || map.equals(other);
    }

    @Override
    public int hashCode() {
        return map.hashCode();
    }
}
