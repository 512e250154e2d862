import java.util.*;

// The classes and cases of characters, in ASCII and beyond.
public class Characters {
    interface Probe {
        Object get() throws Exception;
    }

    static void show(Probe probe) {
        try {
            System.out.println(probe.get());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void print(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    public static void main(String[] args) throws Exception {
        for (char c : "aZ5_$ \t\u001f!éßǆΩ٣Ⅷ\u00a0\u2003中\u0301€\ud800".toCharArray()) {
            String classes = (Character.isLetter(c) ? "L" : "") + (Character.isDigit(c) ? "D" : "")
                    + (Character.isUpperCase(c) ? "U" : "") + (Character.isLowerCase(c) ? "l" : "")
                    + (Character.isWhitespace(c) ? "W" : "") + (Character.isSpaceChar(c) ? "S" : "")
                    + (Character.isAlphabetic(c) ? "A" : "") + (Character.isISOControl(c) ? "C" : "")
                    + (Character.isJavaIdentifierStart(c) ? "J" : "") + (Character.isJavaIdentifierPart(c) ? "j" : "");
            print((int) c, classes, Character.getType(c), Character.digit(c, 16), (int) Character.toUpperCase(c),
                    (int) Character.toLowerCase(c), (int) Character.toTitleCase(c));
        }
        print(Character.getNumericValue('z'), Character.getNumericValue('-'), Character.forDigit(11, 16));
        print(Character.toString(0x1F600), Character.toChars(0x10000).length,
                Character.valueOf('a') == (Character) 'a');
        show(() -> Character.toChars(0x110000));
    }
}
