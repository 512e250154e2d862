package java.util;

import static java.util.Objects.requireNonNull;

/** A bundle whose subclass lists its keys and values. */
public abstract class ListResourceBundle extends ResourceBundle {
    private Map<String, Object> table;

    public ListResourceBundle() {}

    protected abstract Object[][] getContents();

    private Map<String, Object> table() {
        if (table == null) {
            Object[][] contents = getContents();
            Map<String, Object> loaded = new HashMap<>(contents.length);
            for (Object[] pair : contents) {
                loaded.put(requireNonNull((String) pair[0]), requireNonNull(pair[1]));
            }
            table = loaded;
        }
        return table;
    }

    @Override
    public final Object handleGetObject(String key) {
        return table().get(requireNonNull(key));
    }

    @Override
    public Enumeration<String> getKeys() {
        return withInherited(table().keySet());
    }

    @Override
    protected Set<String> handleKeySet() {
        return table().keySet();
    }
}
