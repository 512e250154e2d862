package java.util;

import static java.util.Objects.requireNonNull;

/** Texts and other objects by key, with a parent for the keys that it lacks. */
public abstract class ResourceBundle {
    protected ResourceBundle parent;

    public ResourceBundle() {}

    /** Null, since only a bundle that was looked up by name has one. */
    public String getBaseBundleName() {
        return null;
    }

    /** Null, since only a bundle that was looked up by name has one. */
    public Locale getLocale() {
        return null;
    }

    protected void setParent(ResourceBundle parent) {
        this.parent = parent;
    }

    public final String getString(String key) {
        return (String) getObject(key);
    }

    public final String[] getStringArray(String key) {
        return (String[]) getObject(key);
    }

    public final Object getObject(String key) {
        Object value = handleGetObject(key);
        if (value == null && parent == null) {
            throw new MissingResourceException("Can't find resource for bundle " + getClass().getName() + ", key "
                    + key, getClass().getName(), key);
        }
        return value == null ? parent.getObject(key) : value;
    }

    public boolean containsKey(String key) {
        return handleKeySet().contains(requireNonNull(key)) || parent != null && parent.containsKey(key);
    }

    public Set<String> keySet() {
        Set<String> keys = new HashSet<>();
        for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) {
            keys.addAll(bundle.handleKeySet());
        }
        return keys;
    }

    protected Set<String> handleKeySet() {
        Set<String> keys = new HashSet<>(Collections.list(getKeys()));
        keys.removeIf(key -> handleGetObject(key) == null);
        return keys;
    }

    /** Its own keys first. */
    Enumeration<String> withInherited(Set<String> own) {
        Set<String> keys = new LinkedHashSet<>(own);
        if (parent != null) {
            keys.addAll(Collections.list(parent.getKeys()));
        }
        return Collections.enumeration(keys);
    }

    protected abstract Object handleGetObject(String key);

    public abstract Enumeration<String> getKeys();
}
