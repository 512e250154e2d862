package godiva;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;

/** The copies that {@code :=} and {@code ::=} assign. It keeps a list of work, so depth costs no stack. */
final class Copying {
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
    /** The objects that have a copy, in the order in which they were met. */
    private final ArrayList<Object> originals = new ArrayList<>();

    private Copying() {}

    static dynamic oneLevel(dynamic value) {
        Object object = Values.peek(value);
        if (Heap.isAtomic(object)) {
            return value;
        } else if (object instanceof list elements) {
            return Values.ofReference(elements.copy(0, elements.size()));
        } else if (object instanceof set members) {
            return Values.ofReference(members.copy());
        } else if (object instanceof table entries) {
            return Values.ofReference(entries.copy());
        } else if (AnyArray.length(object) >= 0 || !isOpaque(object)) {
            return Values.ofReference(Heap.duplicate(object));
        }
        // The arrays and nodes inside a library object are part of its first level; its elements are not.
        Copying copying = new Copying();
        if (object instanceof Collection<?> elements) {
            copying.share(elements);
        } else if (object instanceof Map<?, ?> map) {
            copying.share(map.keySet());
            copying.share(map.values());
        }
        copying.copies.remove(object);
        return copying.copyAll(value);
    }

    static dynamic deep(dynamic value) {
        return Heap.isAtomic(Values.peek(value)) ? value : new Copying().copyAll(value);
    }

    private static boolean isOpaque(Object object) {
        return object instanceof Collection || object instanceof Map || object instanceof StringBuilder
                || object instanceof StringBuffer || object.getClass().getName().equals("java.util.BitSet");
    }

    private void share(Collection<?> elements) {
        for (Object element : elements) {
            copies.put(element, element);
        }
    }

    private dynamic copyAll(dynamic root) {
        dynamic result = copyOf(root);
        for (int i = 0; i < originals.size(); i++) {
            Object copy = copies.get(originals.get(i));
            dynamic[] parts = Heap.references(copy);
            for (int part = 0; part < parts.length; part++) {
                parts[part] = copyOf(parts[part]);
            }
            Heap.setReferences(copy, parts);
        }
        // A key's hash may be that of its identity, or depend on its parts: so this comes last, and inner ones first.
        for (int i = originals.size() - 1; i >= 0; i--) {
            rehash(copies.get(originals.get(i)));
        }
        return result;
    }

    /** The copy of a value, whose references are still the original's if it is new. */
    private dynamic copyOf(dynamic value) {
        Object original = Values.peek(value);
        if (Heap.isAtomic(original)) {
            return value;
        }
        Object copy = copies.get(original);
        if (copy == null) {
            copy = Heap.duplicate(original);
            copies.put(original, copy);
            originals.add(original);
        }
        return Values.ofReference(copy);
    }

    @SuppressWarnings("unchecked")
    private static void rehash(Object copy) {
        if (copy instanceof Keys keys) {
            keys.rehash();
        } else if (copy instanceof HashSet) {
            Collection<Object> members = (Collection<Object>) copy;
            Object[] saved = members.toArray();
            if (!areAtomic(saved)) {
                members.clear();
                for (Object member : saved) {
                    members.add(member);
                }
            }
        } else if (copy instanceof HashMap || copy instanceof IdentityHashMap) {
            Map<Object, Object> map = (Map<Object, Object>) copy;
            Object[] keys = map.keySet().toArray();
            if (!areAtomic(keys)) {
                Object[] values = map.values().toArray();
                map.clear();
                for (int i = 0; i < keys.length; i++) {
                    map.put(keys[i], values[i]);
                }
            }
        }
    }

    private static boolean areAtomic(Object[] objects) {
        for (Object object : objects) {
            if (!Heap.isAtomic(object)) {
                return false;
            }
        }
        return true;
    }
}
