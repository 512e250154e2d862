package mvm.process;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A copy of the environment's variables, which refuses what the system could not hold. */
public final class Environment extends AbstractMap<String, String> {
    public static final Map<String, String> UNCHANGEABLE = Collections.unmodifiableMap(new Environment());

    private final Map<String, String> variables = new HashMap<>();

    public Environment() {
        String[] pairs = read();
        for (int i = 0; i < pairs.length; i += 2) {
            variables.put(pairs[i], pairs[i + 1]);
        }
    }

    @Override
    public String put(String name, String value) {
        if (name.indexOf('=') >= 0 || name.indexOf(0) >= 0) {
            throw new IllegalArgumentException("Invalid environment variable name: \"" + name + "\"");
        }
        if (value.indexOf(0) >= 0) {
            throw new IllegalArgumentException("Invalid environment variable value: \"" + value + "\"");
        }
        return variables.put(name, value);
    }

    private static String checked(Object name) {
        return (String) Objects.requireNonNull(name);
    }

    @Override
    public String get(Object name) {
        return variables.get(checked(name));
    }

    @Override
    public boolean containsKey(Object name) {
        return variables.containsKey(checked(name));
    }

    @Override
    public String remove(Object name) {
        return variables.remove(checked(name));
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        return variables.entrySet();
    }

    /** Names and values in turn. */
    @Native("process.environment")
    private static native String[] read();
}
