import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.TreeSet;

/** Prints stdlib/mvm/charset/CharsetTable.java, from the JDK that runs it: {@code java scripts/CharsetTable.java}. */
public class CharsetTable {
    /** Those that the natives convert. */
    private static final String CODED = """
            UTF-8 US-ASCII ISO-8859-1 UTF-16BE UTF-16LE UTF-16 x-UTF-16LE-BOM UTF-32 UTF-32BE UTF-32LE Shift_JIS
            windows-31j EUC-JP GB2312 GBK GB18030 Big5 EUC-KR x-windows-949""";
    /** Those of one byte a character, whose lower half is ASCII. */
    private static final String TABULATED = """
            ISO-8859-2 ISO-8859-3 ISO-8859-4 ISO-8859-5 ISO-8859-6 ISO-8859-7 ISO-8859-8 ISO-8859-9 ISO-8859-13
            ISO-8859-15 ISO-8859-16 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255
            windows-1256 windows-1257 windows-1258 KOI8-R KOI8-U IBM437 IBM850 IBM852 IBM866 IBM00858 x-MacRoman
            TIS-620""";
    private static final int LINE = 96;

    public static void main(String[] args) {
        System.out.print("""
                package mvm.charset;

                /** Made by scripts/CharsetTable.java. */
                final class CharsetTable {
                    /**
                     * For each charset its name, its historical name and its aliases, between spaces; and the
                     * characters of the bytes from 128 on, unless a native converts it.
                     */
                    static final String[] ROWS = {
                """);
        for (String name : CODED.split("\\s")) {
            printNames(Charset.forName(name));
            System.out.println("        null,");
        }
        byte[] upperHalf = new byte[128];
        for (int i = 0; i < upperHalf.length; i++) {
            upperHalf[i] = (byte) (128 + i);
        }
        for (String name : TABULATED.split("\\s")) {
            printNames(Charset.forName(name));
            printLiteral(new String(upperHalf, Charset.forName(name)));
        }
        System.out.print("    };\n\n    private CharsetTable() {}\n}\n");
    }

    private static void printNames(Charset charset) {
        String historical = new InputStreamReader(InputStream.nullInputStream(), charset).getEncoding();
        printLiteral(charset.name() + " " + historical + " " + String.join(" ", new TreeSet<>(charset.aliases())));
    }

    private static void printLiteral(String text) {
        StringBuilder line = new StringBuilder();
        for (char c : text.strip().toCharArray()) {
            if (line.length() >= LINE) {
                System.out.println("        \"" + line + "\" +");
                line.setLength(0);
            }
            line.append(c < 128 ? String.valueOf(c) : String.format(c < 256 ? "\\%o" : "\\u%04x", (int) c));
        }
        System.out.println("        \"" + line + "\",");
    }
}
