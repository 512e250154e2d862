package java.util;

import mvm.text.Conventions;
import mvm.text.LocaleCase;
import mvm.text.LocaleData;

/** The bodies of {@link Locale}'s methods, kept apart because every program that formats has to parse that class. */
final class Locales {
    private Locales() {}

    /** Changes the case of ASCII letters only. */
    private static String shift(String text, char a) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] ^= chars[i] >= a && chars[i] < a + 26 ? 32 : 0;
        }
        return String.valueOf(chars);
    }

    static String lower(String text) {
        return shift(text, 'A');
    }

    static String upper(String text) {
        return shift(text, 'a');
    }

    /** In lower case, and with today's code for the three that changed. */
    static String language(String code) {
        String lower = lower(code);
        return lower.equals("iw") ? "he" : lower.equals("ji") ? "yi" : lower.equals("in") ? "id" : lower;
    }

    /** Two old variants stand for extensions. */
    static String impliedExtensions(String language, String country, String variant) {
        String name = variant.isEmpty() ? "" : lower(language) + upper(country) + variant;
        return name.equals("jaJPJP") ? "u-ca-japanese" : name.equals("thTHTH") ? "u-nu-thai" : "";
    }

    static String keyword(String extensions, String key) {
        String tag = "-" + extensions + "-";
        char singleton = 0;
        String value = null;
        for (int at = 1; at < tag.length() && singleton != 'x'; at = tag.indexOf('-', at) + 1) {
            String subtag = tag.substring(at, tag.indexOf('-', at));
            if (value != null && subtag.length() <= 2) {
                break;
            }
            singleton = subtag.length() == 1 ? subtag.charAt(0) : singleton;
            if (value != null) {
                value = value.isEmpty() ? subtag : value + "-" + subtag;
            } else if (singleton == 'u' && subtag.equals(key)) {
                value = "";
            }
        }
        return value;
    }

    static Locale[] available() {
        String[] tags = LocaleData.rootList("lists/locales");
        Locale[] locales = new Locale[tags.length];
        for (int i = 0; i < tags.length; i++) {
            locales[i] = Locale.forLanguageTag(tags[i]);
        }
        return locales;
    }

    static String threeLetters(String code, String kind, Locale locale) {
        String found = code.isEmpty() ? "" : LocaleData.find("", "lists/alpha3.".concat(code));
        if (found == null) {
            throw new MissingResourceException("Couldn't find 3-letter " + kind + " code for " + code,
                    "FormatData_" + locale, kind.equals("country") ? "ShortCountry" : "ShortLanguage");
        }
        return found;
    }

    static Conventions conventions(Locale locale) {
        Conventions conventions = new Conventions();
        String marks = LocaleData.marks(locale);
        conventions.locale = locale;
        conventions.tableKey = locale.tableKey();
        conventions.dottedCapitals = LocaleCase.isTurkic(locale);
        conventions.zero = marks.charAt(LocaleData.ZERO);
        conventions.decimal = marks.charAt(LocaleData.DECIMAL);
        conventions.grouping = LocaleData.text(locale, "numbers/number").contains(",")
                ? marks.charAt(LocaleData.GROUPING) : 0;
        return conventions;
    }

    static String name(String kind, String code, Locale reader) {
        String name = LocaleData.text(reader, "names/" + kind + "." + code);
        return name == null ? code : name;
    }

    static String displayName(Locale locale, Locale reader) {
        List<String> names = new ArrayList<>();
        for (String name : new String[] {locale.getDisplayLanguage(reader), locale.getDisplayScript(reader),
                locale.getDisplayCountry(reader)}) {
            if (!name.isEmpty()) {
                names.add(name);
            }
        }
        for (StringTokenizer variants = new StringTokenizer(locale.getVariant(), "_"); variants.hasMoreTokens();) {
            names.add(name("variant", variants.nextToken(), reader));
        }
        // What stands before the first name, after it, between the others, and after them.
        String[] layout = LocaleData.list(reader, "names/layout");
        if (names.size() < 2 || names.size() == locale.getVariant().split("_").length) {
            return String.join(layout[2], names);
        }
        return layout[0] + names.get(0) + layout[1] + String.join(layout[2], names.subList(1, names.size()))
                + layout[3];
    }
}
