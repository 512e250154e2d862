import java.text.Normalizer;
import java.util.function.IntFunction;

// Digests of the properties of code points. With an argument, it covers all of them and prints each change of value.
public class UnicodeProperties {
    static boolean isThorough;

    static void show(String name, IntFunction<Object> property) {
        int digest = 0;
        Object last = null;
        for (int c = 0; c <= Character.MAX_CODE_POINT; c += isThorough || c < 0x300 ? 1 : c < 0x20000 ? 61 : 9973) {
            Object value = String.valueOf(property.apply(c));
            digest = 31 * digest + value.hashCode();
            if (isThorough && !value.equals(last)) {
                System.out.println(name + " " + Integer.toHexString(c) + " " + value);
            }
            last = value;
            c = c == 0x32000 && isThorough ? 0xdffff : c == 0xe0200 ? 0x10fff0 : c;
        }
        System.out.println(name + " " + digest);
    }

    static Object normal(int c, Normalizer.Form form) {
        String text = Character.toString(c);
        String normal = Normalizer.normalize(text, form);
        return normal.equals(text) ? "same" : normal.hashCode();
    }

    static int flags(boolean... values) {
        int bits = 0;
        for (boolean value : values) {
            bits = 2 * bits + (value ? 1 : 0);
        }
        return bits;
    }

    public static void main(String[] args) {
        isThorough = args.length > 0;
        show("type", c -> Character.getType(c) + " " + Character.getDirectionality(c));
        show("case", c -> (Character.toUpperCase(c) - c) + " " + (Character.toLowerCase(c) - c) + " "
                + (Character.toTitleCase(c) - c));
        show("number", Character::getNumericValue);
        show("flags", c -> Integer.toBinaryString(flags(true, Character.isAlphabetic(c), Character.isLowerCase(c),
                Character.isUpperCase(c), Character.isIdeographic(c), Character.isMirrored(c),
                Character.isUnicodeIdentifierStart(c), Character.isUnicodeIdentifierPart(c),
                Character.isJavaIdentifierStart(c), Character.isJavaIdentifierPart(c), Character.isWhitespace(c))));
        show("place", c -> Character.UnicodeBlock.of(c) + " " + Character.UnicodeScript.of(c));
        show("name", c -> {
            String name = Character.getName(c);
            return name == null || Character.codePointOf(name) != c ? name + "?" : c > 0x3400 && c < 0xf900 ? "" : name;
        });
        show("normal", c -> normal(c, Normalizer.Form.NFD) + " " + normal(c, Normalizer.Form.NFKC));
        System.out.println(Character.UnicodeBlock.forName("Greek and Coptic") == Character.UnicodeBlock.GREEK);
        System.out.println(Character.UnicodeScript.forName("hira"));
        System.out.println("\ud801\udc00".equalsIgnoreCase("\ud801\udc28"));
    }
}
