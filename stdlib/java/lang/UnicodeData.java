package java.lang;

import java.lang.Character.UnicodeBlock;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The names that Unicode gives to characters, blocks and scripts. */
final class UnicodeData {
    private static final Map<String, UnicodeBlock> BLOCKS = new HashMap<>();

    private UnicodeData() {}

    private static int checked(int c) {
        if (!Character.isValidCodePoint(c)) {
            throw new IllegalArgumentException(
                    "Not a valid Unicode code point: 0x" + Integer.toHexString(c).upperCase());
        }
        return c;
    }

    static String nameOf(int c) {
        return findName(checked(c));
    }

    static int named(String name) {
        int c = findCharacter(name);
        if (c < 0) {
            throw new IllegalArgumentException("Unrecognized character name :" + name.trim().upperCase());
        }
        return c;
    }

    /** The one object for a block. */
    static UnicodeBlock block(String identifier) {
        return BLOCKS.computeIfAbsent(identifier, UnicodeBlock::new);
    }

    static UnicodeBlock blockOf(int c) {
        String identifier = findBlock(checked(c));
        return identifier == null ? null : block(identifier);
    }

    static UnicodeBlock blockNamed(String name) {
        String identifier = name.equalsIgnoreCase("SURROGATES_AREA") ? "SURROGATES_AREA" : findBlock(name);
        if (identifier == null) {
            throw new IllegalArgumentException("Not a valid block name: " + name);
        }
        return block(identifier);
    }

    static String scriptOf(int c) {
        return findScript(checked(c));
    }

    /** The name of the script's constant, or else a text that names none. */
    static String scriptNamed(String name) {
        return Objects.requireNonNullElse(findScript(name), name.upperCase());
    }

    @Native("character.directionality")
    static native int directionality(int c);

    @Native("character.name")
    private static native String findName(int c);

    @Native("character.named")
    private static native int findCharacter(String name);

    @Native("character.block")
    private static native String findBlock(int c);

    @Native("character.block_named")
    private static native String findBlock(String name);

    @Native("character.script")
    private static native String findScript(int c);

    @Native("character.script_named")
    private static native String findScript(String name);
}
