package mvm.util;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Map;

/** The live collection of a map's values. */
public class ValueView<K, V> extends AbstractCollection<V> {
    private final Map<K, V> map;

    public ValueView(Map<K, V> map) {
        this.map = map;
    }

    public int size() {
        return map.size();
    }

    public boolean contains(Object value) {
        return map.containsValue(value);
    }

    public void clear() {
        map.clear();
    }

    public Iterator<V> iterator() {
        Iterator<Map.Entry<K, V>> entries = map.entrySet().iterator();
        return new Iterator<V>() {
            public boolean hasNext() {
                return entries.hasNext();
            }

            public V next() {
                return entries.next().getValue();
            }

            public void remove() {
                entries.remove();
            }
        };
    }
}
