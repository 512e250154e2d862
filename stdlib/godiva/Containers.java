package godiva;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Subscripts, sizes and membership, on containers whose types are known only at run time. */
final class Containers {
    private Containers() {}

    /** {@code container[key]}. */
    @Fallible
    static dynamic get(dynamic container, dynamic key) {
        Object object = Values.peek(container);
        if (object instanceof list elements) {
            int index = elements.indexOf(Sequences.subscript(key));
            return index < 0 ? Values.fail() : elements.at(index);
        } else if (object instanceof table entries) {
            int entry = entries.find(key);
            return entry < 0 && !entries.hasDefault ? Values.fail() : entries.valueOrDefault(entry);
        } else if (object instanceof String text) {
            int index = Sequences.start(Sequences.subscript(key), text.length());
            return index < 0 || index >= text.length() ? Values.fail() : Values.ofReference(text.charAt(index));
        }
        return Aggregates.get(vector(container), Numbers.toInt(key));
    }

    /** {@code container[key] = value}, or with {@code narrowing} the end of a compound assignment. */
    @Fallible
    static void put(dynamic container, dynamic key, dynamic value, boolean narrowing) {
        Object object = Values.peek(container);
        if (object instanceof list elements) {
            int index = elements.indexOf(Sequences.subscript(key));
            if (index < 0) {
                Values.fail();
            }
            elements.replace(index, value);
        } else if (object instanceof table entries) {
            entries.put(key, value);
        } else {
            Aggregates.set(vector(container), Numbers.toInt(key), value, narrowing);
        }
    }

    private static Object vector(dynamic container) {
        Object object = Values.peek(container);
        if (!Aggregates.isVector(object)) {
            throw Values.misfit(object instanceof String ? "cannot assign into" : "cannot subscript", container, "");
        }
        return object;
    }

    @Fallible
    static dynamic slice(dynamic container, int from, int to, boolean toEnd) {
        Object object = Values.peek(container);
        if (!(object instanceof list || object instanceof String)) {
            throw Values.misfit("cannot slice", container, "");
        }
        int length = size(container);
        int start = Sequences.start(from, length);
        int end = Sequences.end(from, to, toEnd, length);
        if (!Sequences.isRange(start, end, length)) {
            return Values.fail();
        } else if (object instanceof list elements) {
            return Values.ofReference(elements.copy(start, end));
        }
        return Values.ofReference(((String) object).substring(start, end));
    }

    /** {@code #container}. */
    static int size(dynamic container) {
        Object object = Values.peek(container);
        if (object instanceof list elements) {
            return elements.size();
        } else if (object instanceof CharSequence text) {
            return text.length();
        } else if (object instanceof Keys keys) {
            return keys.size();
        } else if (object instanceof Collection<?> collection) {
            return collection.size();
        } else if (object instanceof Map<?, ?> map) {
            return map.size();
        } else if (AnyArray.length(object) < 0) {
            throw Values.misfit("cannot apply # to", container, "");
        }
        return AnyArray.length(object);
    }

    /** A field that no class declares. */
    static dynamic field(dynamic owner, String name) {
        Object object = Values.peek(owner);
        if (name.equals("length") && AnyArray.length(object) >= 0
                || name.equals("size") && (object instanceof list || object instanceof Keys)) {
            return Values.ofInt(size(owner));
        } else if (name.equals("substring") && object instanceof Match match) {
            return Values.ofReference(Attempt.describedBy(match).text());
        }
        throw Values.noMember(owner, name, false);
    }

    /** {@code value in container}. */
    static boolean contains(dynamic container, dynamic value) {
        Object object = Values.peek(container);
        if (object instanceof set members) {
            return members.contains(value);
        } else if (object instanceof table entries) {
            return entries.contains(value);
        } else if (object instanceof Map<?, ?> map) {
            return map.containsKey(Values.toObject(value));
        } else if (object instanceof Collection<?> collection && !(object instanceof List)) {
            return collection.contains(Values.toObject(value));
        } else if (object instanceof String text && Values.peek(value) instanceof String part) {
            return text.indexOf(part) >= 0;
        }
        Cursor cursor = Numbers.kindOf(container) == Numbers.NONE ? Cursor.over(container) : null;
        if (cursor == null) {
            throw Values.misfit("cannot look for a member in", container, "");
        }
        while (cursor.advance()) {
            if (Comparisons.matches(value, cursor.current)) {
                return true;
            }
        }
        return false;
    }

    /** What a for-each loop walks. */
    static Cursor elements(dynamic container) {
        Object object = Values.peek(container);
        if (!(object instanceof Iterable) && AnyArray.length(object) < 0) {
            throw Values.misfit("cannot loop over", container, "");
        }
        return Cursor.over(container);
    }
}
