package godiva;

/** A mapping that keeps the order in which keys were added, and may have a default for all other keys. */
public final class table extends Keys {
    boolean hasDefault;
    private dynamic defaultValue;
    private dynamic[] values;
    /** Whether a cursor may be reading {@code values}, so that it must be copied before a value is replaced. */
    private boolean valuesAreShared;

    public table() {}

    public table(dynamic defaultValue) {
        setDefault(defaultValue);
    }

    @Override
    public int size() {
        return super.size();
    }

    public list keys() {
        return list.of(keyCursor());
    }

    @Override
    public String toString() {
        return Printing.container(this, "{", keyCursor(), new Entries(this, values), "}");
    }

    /** {@code T[key]}. */
    @Fallible
    dynamic get(dynamic key) {
        int entry = find(key);
        return entry >= 0 ? values[entry] : hasDefault ? defaultValue : Values.fail();
    }

    /** {@code T[key] = value}. */
    void put(dynamic key, dynamic value) {
        int hash = hash(key);
        int entry = find(key, hash);
        if (entry < 0) {
            add(key, hash, value);
        } else {
            replace(entry, value);
        }
    }

    /** Reads what {@link #find} found. With {@link #store}, this lets {@code T[key] += 1} search once. */
    @Fallible
    dynamic load(int entry) {
        return entry >= 0 ? values[entry] : hasDefault ? defaultValue : Values.fail();
    }

    void store(int entry, dynamic key, dynamic value) {
        if (entry < 0) {
            put(key, value);
        } else {
            replace(entry, value);
        }
    }

    /** {@code T[]}. */
    @Fallible
    dynamic getDefault() {
        return hasDefault ? defaultValue : Values.fail();
    }

    void setDefault(dynamic value) {
        hasDefault = true;
        defaultValue = value;
    }

    dynamic valueOrDefault(int entry) {
        return entry >= 0 ? values[entry] : defaultValue;
    }

    boolean contains(dynamic key) {
        return find(key) >= 0;
    }

    Entries valueCursor() {
        valuesAreShared = true;
        return new Entries(this, values);
    }

    table emptyCopy() {
        return hasDefault ? new table(defaultValue) : new table();
    }

    table copy() {
        table copy = emptyCopy();
        copy.copyEntries(this);
        copy.values = values == null ? null : values.clone();
        return copy;
    }

    @Override
    void beforeRebuild(int capacity) {
        values = compact(values, capacity);
        valuesAreShared = false;
    }

    private void add(dynamic key, int hash, dynamic value) {
        int entry = append(key, hash);
        values[entry] = value;
    }

    private void replace(int entry, dynamic value) {
        if (valuesAreShared) {
            values = values.clone();
            valuesAreShared = false;
        }
        values[entry] = value;
    }
}
