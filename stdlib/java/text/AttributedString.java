package java.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** A text with attributes on ranges of it. */
public class AttributedString {
    private final String text;
    /** By the start of each run. No map is changed once it is here. */
    private final TreeMap<Integer, Map<AttributedCharacterIterator.Attribute,
            Object>> runs = new TreeMap<>(Map.of(0, new HashMap<AttributedCharacterIterator.Attribute, Object>()));

    public AttributedString(String text) {
        this.text = requireNonNull(text);
    }

    public AttributedString(String text, Map<? extends AttributedCharacterIterator.Attribute, ?> attributes) {
        this(text);
        if (!attributes.isEmpty() && text.isEmpty()) {
            throw new IllegalArgumentException("Can't add attribute to 0-length text");
        }
        addAttributes(attributes, 0, text.length());
    }

    public AttributedString(AttributedCharacterIterator source) {
        this(source, source.getBeginIndex(), source.getEndIndex());
    }

    public AttributedString(AttributedCharacterIterator source, int begin, int end) {
        this(source, begin, end, null);
    }

    public AttributedString(AttributedCharacterIterator source, int begin, int end,
            AttributedCharacterIterator.Attribute[] wanted) {
        checkRange(begin >= source.getBeginIndex() && begin <= end && end <= source.getEndIndex());
        text = StringCharacterIterator.textOf(source).substring(begin - source.getBeginIndex(),
                end - source.getBeginIndex());
        for (AttributedCharacterIterator.Attribute key : wanted == null ? source.getAllAttributeKeys()
                : Arrays.asList(wanted)) {
            for (int at = begin; at < end; at = source.getRunLimit(key)) {
                source.setIndex(at);
                Object value = source.getAttribute(key);
                boolean isCut = source.getRunStart(key) < begin || source.getRunLimit(key) > end;
                if (value != null && !(isCut && value instanceof Annotation)) {
                    addAttribute(key, value, at - begin, Math.min(source.getRunLimit(key), end) - begin);
                }
            }
        }
    }

    private static void checkRange(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("Invalid substring range");
        }
    }

    public void addAttribute(AttributedCharacterIterator.Attribute key, Object value) {
        requireNonNull(key);
        if (text.isEmpty()) {
            throw new IllegalArgumentException("Can't add attribute to 0-length text");
        }
        addAttribute(key, value, 0, text.length());
    }

    public void addAttribute(AttributedCharacterIterator.Attribute key, Object value, int begin, int end) {
        addAttributes(Collections.singletonMap(requireNonNull(key), value), begin, end);
    }

    public void addAttributes(Map<? extends AttributedCharacterIterator.Attribute, ?> attributes, int begin, int end) {
        checkRange(begin >= 0 && end <= text.length() && (attributes.isEmpty() ? begin <= end : begin < end));
        runs.put(begin, runs.floorEntry(begin).getValue());
        runs.put(end, runs.floorEntry(end).getValue());
        for (Integer start : new ArrayList<>(runs.subMap(begin, end).keySet())) {
            Map<AttributedCharacterIterator.Attribute, Object> changed = new HashMap<>(runs.get(start));
            changed.putAll(attributes);
            runs.put(start, changed);
        }
    }

    public AttributedCharacterIterator getIterator() {
        return getIterator(null);
    }

    public AttributedCharacterIterator getIterator(AttributedCharacterIterator.Attribute[] wanted) {
        return getIterator(wanted, 0, text.length());
    }

    public AttributedCharacterIterator getIterator(AttributedCharacterIterator.Attribute[] wanted, int begin, int end) {
        return new Cursor(new StringCharacterIterator(text, begin, end, begin), wanted == null ? null
                : new HashSet<>(Arrays.asList(wanted)));
    }

    private final class Cursor implements AttributedCharacterIterator {
        private final CharacterIterator characters;
        /** Null for all. */
        private final Set<Attribute> wanted;

        Cursor(CharacterIterator characters, Set<Attribute> wanted) {
            this.characters = characters;
            this.wanted = wanted;
        }

        @Override
        public char first() {
            return characters.first();
        }

        @Override
        public char last() {
            return characters.last();
        }

        @Override
        public char current() {
            return characters.current();
        }

        @Override
        public char next() {
            return characters.next();
        }

        @Override
        public char previous() {
            return characters.previous();
        }

        @Override
        public int getBeginIndex() {
            return characters.getBeginIndex();
        }

        @Override
        public int getEndIndex() {
            return characters.getEndIndex();
        }

        @Override
        public int getIndex() {
            return characters.getIndex();
        }

        @Override
        public char setIndex(int index) {
            return characters.setIndex(index);
        }

        private Object valueAt(int index, Attribute key) {
            return index < 0 || index >= text.length() ? null : runs.floorEntry(index).getValue().get(key);
        }

        /** An annotation that reaches outside the range is hidden. */
        private Object visibleAt(int index, Attribute key) {
            Object value = index < getEndIndex() && (wanted == null || wanted.contains(key)) ? valueAt(index, key)
                    : null;
            boolean isCut = value instanceof Annotation && (value == valueAt(getBeginIndex() - 1, key)
                    && value == valueAt(getBeginIndex(), key) || value == valueAt(getEndIndex(), key));
            return isCut ? null : value;
        }

        private boolean continuesAt(int index, Set<? extends Attribute> keys) {
            for (Attribute key : keys) {
                if (!Objects.equals(visibleAt(index, key), getAttribute(key))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int getRunStart() {
            return getRunStart(getAllAttributeKeys());
        }

        @Override
        public int getRunStart(Attribute key) {
            return getRunStart(Collections.singleton(key));
        }

        @Override
        public int getRunLimit() {
            return getRunLimit(getAllAttributeKeys());
        }

        @Override
        public int getRunLimit(Attribute key) {
            return getRunLimit(Collections.singleton(key));
        }

        @Override
        public int getRunStart(Set<? extends Attribute> keys) {
            int start = runs.floorKey(getIndex());
            while (start > getBeginIndex() && continuesAt(start - 1, keys)) {
                start = runs.lowerKey(start);
            }
            return Math.max(start, getBeginIndex());
        }

        @Override
        public int getRunLimit(Set<? extends Attribute> keys) {
            Integer limit = runs.higherKey(getIndex());
            while (limit != null && limit < getEndIndex() && continuesAt(limit, keys)) {
                limit = runs.higherKey(limit);
            }
            return limit == null ? getEndIndex() : Math.min(limit, getEndIndex());
        }

        @Override
        public Object getAttribute(Attribute key) {
            return visibleAt(getIndex(), key);
        }

        @Override
        public Map<Attribute, Object> getAttributes() {
            Map<Attribute, Object> values = new HashMap<>();
            for (Attribute key : runs.floorEntry(getIndex()).getValue().keySet()) {
                if (getAttribute(key) != null) {
                    values.put(key, getAttribute(key));
                }
            }
            return values;
        }

        @Override
        public Set<Attribute> getAllAttributeKeys() {
            Set<Attribute> keys = new HashSet<>();
            for (Map<Attribute, Object> run : runs.subMap(runs.floorKey(getBeginIndex()), getEndIndex()).values()) {
                keys.addAll(run.keySet());
            }
            keys.removeIf(key -> wanted != null && !wanted.contains(key));
            return keys;
        }

        @Override
        public Object clone() {
            return new Cursor((CharacterIterator) characters.clone(), wanted);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Cursor that && characters.equals(that.characters)
                    && Objects.equals(wanted, that.wanted);
        }

        @Override
        public int hashCode() {
            return characters.hashCode();
        }
    }
}
