package mvm.util;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;

/** The live set of a map's keys. */
public class KeyView<K, V> extends AbstractSet<K> {
    private final Map<K, V> map;

    public KeyView(Map<K, V> map) {
        this.map = map;
    }

    public int size() {
        return map.size();
    }

    public boolean contains(Object key) {
        return map.containsKey(key);
    }

    public boolean remove(Object key) {
        int before = map.size();
        map.remove(key);
        return map.size() != before;
    }

    public void clear() {
        map.clear();
    }

    public Iterator<K> iterator() {
        Iterator<Map.Entry<K, V>> entries = map.entrySet().iterator();
        return new Iterator<K>() {
            public boolean hasNext() {
                return entries.hasNext();
            }

            public K next() {
                return entries.next().getKey();
            }

            public void remove() {
                entries.remove();
            }
        };
    }
}
