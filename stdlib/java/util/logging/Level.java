package java.util.logging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** How much a message matters. */
public class Level implements Serializable {
    public static final Level OFF = new Level(Integer.MAX_VALUE, "OFF");
    public static final Level SEVERE = new Level(1000, "SEVERE");
    public static final Level WARNING = new Level(900, "WARNING");
    public static final Level INFO = new Level(800, "INFO");
    public static final Level CONFIG = new Level(700, "CONFIG");
    public static final Level FINE = new Level(500, "FINE");
    public static final Level FINER = new Level(400, "FINER");
    public static final Level FINEST = new Level(300, "FINEST");
    public static final Level ALL = new Level(Integer.MIN_VALUE, "ALL");

    private static final List<Level> KNOWN =
            new ArrayList<>(List.of(OFF, SEVERE, WARNING, INFO, CONFIG, FINE, FINER, FINEST, ALL));

    private final String name;
    private final int value;

    private Level(int value, String name) {
        this.name = name;
        this.value = value;
    }

    protected Level(String name, int value) {
        this(value, Objects.requireNonNull(name));
        KNOWN.add(this);
    }

    /** Null if it is neither a level's name nor a number. */
    static Level find(String text) {
        for (Level level : KNOWN) {
            if (text.equals(level.name)) {
                return level;
            }
        }
        try {
            int value = Integer.parseInt(text);
            for (Level level : KNOWN) {
                if (level.value == value) {
                    return level;
                }
            }
            return new Level(text, value);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    public static Level parse(String text) {
        Level level = find(text);
        if (level == null) {
            throw new IllegalArgumentException("Bad level \"" + text + "\"");
        }
        return level;
    }

    public String getName() {
        return name;
    }

    public String getResourceBundleName() {
        return null;
    }

    public String getLocalizedName() {
        return name;
    }

    public final int intValue() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Level level && value == level.value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public final String toString() {
        return name;
    }
}
