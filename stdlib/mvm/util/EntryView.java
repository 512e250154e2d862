package mvm.util;

import java.util.AbstractSet;
import java.util.Map;
import java.util.Objects;

/** The live set of a map's entries, but for its iterator. The map must have its own size, look-up and removal. */
public abstract class EntryView<K, V> extends AbstractSet<Map.Entry<K, V>> {
    private final Map<K, V> map;

    protected EntryView(Map<K, V> map) {
        this.map = map;
    }

    public static boolean holds(Map<?, ?> map, Map.Entry<?, ?> entry) {
        Object value = map.get(entry.getKey());
        return Objects.equals(entry.getValue(), value) && (value != null || map.containsKey(entry.getKey()));
    }

    public int size() {
        return map.size();
    }

    public boolean contains(Object object) {
        return object instanceof Map.Entry<?, ?> entry && holds(map, entry);
    }

    public boolean remove(Object object) {
        if (!contains(object)) return false;
        map.remove(((Map.Entry<?, ?>) object).getKey());
        return true;
    }

    public void clear() {
        map.clear();
    }
}
