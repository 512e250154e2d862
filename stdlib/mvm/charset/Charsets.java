package mvm.charset;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import mvm.Text;

/** Finds the library's charsets by name. */
public final class Charsets {
    // The numbers of the natives' encodings for East Asia.
    private static final int SHIFT_JIS = 9;
    private static final int EUC_JP = 10;
    private static final int GBK = 11;
    private static final int GB18030 = 12;
    private static final int BIG5 = 13;
    private static final int EUC_KR = 14;

    private static final String LOOSE_NAMES = "UTF-8 UTF-16 UTF-16BE UTF-16LE unicode UTF-32 UTF-32BE UTF-32LE "
            + "US-ASCII ASCII ISO-8859-1 8859_1 latin1 windows-1252 cp1252";

    /** Those that have been made, by their places in the table. */
    private static final Charset[] MADE = new Charset[CharsetTable.ROWS.length];

    private Charsets() {}

    /** Null if there is none. */
    public static Charset named(String name) {
        if (name.equalsIgnoreCase("UTF-8")) {
            return StandardCharsets.UTF_8;
        }
        int row = rowOf(name);
        return row < 0 ? looselyNamed(name) : at(row);
    }

    /** The commonest charsets are also known with hyphens and underscores anywhere, as in {@code UTF_8}. */
    private static Charset looselyNamed(String name) {
        String bare = name.replace("-", "").replace("_", "");
        for (String known : Text.split(LOOSE_NAMES, ' ')) {
            if (known.replace("-", "").replace("_", "").equalsIgnoreCase(bare)) {
                return at(rowOf(known));
            }
        }
        return null;
    }

    private static int rowOf(String name) {
        for (int row = 0; row < MADE.length; row += 2) {
            String names = CharsetTable.ROWS[row];
            for (int start = 0, end; start < names.length(); start = end + 1) {
                end = names.indexOf(' ', start) < 0 ? names.length() : names.indexOf(' ', start);
                if (end - start == name.length() && names.substring(start, end).equalsIgnoreCase(name)) {
                    return row;
                }
            }
        }
        return -1;
    }

    /** The name, the historical name and the aliases. */
    public static String[] namesOf(String name) {
        return Text.split(CharsetTable.ROWS[rowOf(name)], ' ');
    }

    public static Charset[] all() {
        Charset[] all = new Charset[MADE.length / 2];
        for (int i = 0; i < all.length; i++) {
            all[i] = at(2 * i);
        }
        return all;
    }

    private static Charset at(int row) {
        if (MADE[row] == null) {
            String names = CharsetTable.ROWS[row];
            MADE[row] = make(names.substring(0, names.indexOf(' ')), CharsetTable.ROWS[row + 1]);
        }
        return MADE[row];
    }

    private static Charset make(String name, String upperHalf) {
        return switch (name) {
            case "UTF-8" -> StandardCharsets.UTF_8;
            case "US-ASCII" -> StandardCharsets.US_ASCII;
            case "ISO-8859-1" -> StandardCharsets.ISO_8859_1;
            case "UTF-16BE" -> StandardCharsets.UTF_16BE;
            case "UTF-16LE" -> StandardCharsets.UTF_16LE;
            case "UTF-16" -> StandardCharsets.UTF_16;
            case "x-UTF-16LE-BOM" -> new MarkedCharset(name, Text.UTF_16_LITTLE_ENDIAN, Text.UTF_16_BIG_ENDIAN, 2);
            case "UTF-32" -> new MarkedCharset(name, Text.UTF_32_BIG_ENDIAN, Text.UTF_32_LITTLE_ENDIAN, 4);
            case "UTF-32BE" -> new MarkedCharset(name, Text.UTF_32_BIG_ENDIAN, Text.UTF_32_BIG_ENDIAN, 4);
            case "UTF-32LE" -> new MarkedCharset(name, Text.UTF_32_LITTLE_ENDIAN, Text.UTF_32_LITTLE_ENDIAN, 4);
            case "Shift_JIS", "windows-31j" -> new NativeCharset(name, SHIFT_JIS, 2, 2);
            case "EUC-JP" -> new NativeCharset(name, EUC_JP, 3, 3);
            case "GB2312", "GBK" -> new NativeCharset(name, GBK, 2, 2);
            case "GB18030" -> new NativeCharset(name, GB18030, 4, 4);
            case "Big5" -> new NativeCharset(name, BIG5, 2, 2);
            case "EUC-KR", "x-windows-949" -> new NativeCharset(name, EUC_KR, 2, 2);
            default -> new ByteCharset(name, upperHalf);
        };
    }
}
