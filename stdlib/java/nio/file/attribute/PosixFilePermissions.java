package java.nio.file.attribute;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Converts sets of permissions. */
public final class PosixFilePermissions {
    private static final String LETTERS = "rwxrwxrwx";
    private static final int HIGHEST_BIT = 0400;

    private PosixFilePermissions() {}

    static int toBits(Set<PosixFilePermission> permissions) {
        int bits = 0;
        for (PosixFilePermission permission : permissions) {
            bits |= HIGHEST_BIT >> permission.ordinal();
        }
        return bits;
    }

    static Set<PosixFilePermission> fromBits(int bits) {
        Set<PosixFilePermission> permissions = EnumSet.noneOf(PosixFilePermission.class);
        for (PosixFilePermission permission : PosixFilePermission.values()) {
            if ((bits & HIGHEST_BIT >> permission.ordinal()) != 0) {
                permissions.add(permission);
            }
        }
        return permissions;
    }

    public static String toString(Set<PosixFilePermission> permissions) {
        StringBuilder text = new StringBuilder();
        for (PosixFilePermission permission : PosixFilePermission.values()) {
            text.append(permissions.contains(permission) ? LETTERS.charAt(permission.ordinal()) : '-');
        }
        return text.toString();
    }

    public static Set<PosixFilePermission> fromString(String text) {
        int bits = 0;
        for (int i = 0; i < text.length() && i < LETTERS.length(); i++) {
            bits |= text.charAt(i) == '-' ? 0 : HIGHEST_BIT >> i;
        }
        Set<PosixFilePermission> permissions = fromBits(bits);
        if (!toString(permissions).equals(text)) {
            throw new IllegalArgumentException("Invalid mode");
        }
        return permissions;
    }

    public static FileAttribute<Set<PosixFilePermission>> asFileAttribute(Set<PosixFilePermission> permissions) {
        Set<PosixFilePermission> copy = Collections.unmodifiableSet(fromBits(toBits(permissions)));
        return new FileAttribute<Set<PosixFilePermission>>() {
            @Override
            public String name() {
                return "posix:permissions";
            }

            @Override
            public Set<PosixFilePermission> value() {
                return copy;
            }
        };
    }
}
