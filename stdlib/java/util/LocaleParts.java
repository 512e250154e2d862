package java.util;

import java.util.function.Predicate;
import mvm.text.LocaleData;

/** A locale taken apart as BCP 47 has it. */
final class LocaleParts {
    /** Whole tags from before the standard, each with its replacement. */
    private static final String LEGACY =
            " art-lojban=jbo cel-gaulish=xtg-x-cel-gaulish en-gb-oed=en-GB-x-oed i-ami=ami i-bnn=bnn"
            + " i-default=en-x-i-default i-enochian=und-x-i-enochian i-hak=hak i-klingon=tlh i-lux=lb"
            + " i-mingo=see-x-i-mingo i-navajo=nv i-pwn=pwn i-tao=tao i-tay=tay i-tsu=tsu no-bok=nb no-nyn=nn"
            + " sgn-be-fr=sfb sgn-be-nl=vgt sgn-ch-de=sgg zh-guoyu=cmn zh-hakka=hak zh-min=nan-x-zh-min"
            + " zh-min-nan=nan zh-xiang=hsn ";
    /** In the private extension, what follows this is a variant that is not well formed. */
    private static final String VARIANT_MARK = "lvariant-";

    private String language = "";
    private String script = "";
    private String region = "";
    private String variant = "";
    /** All but the Unicode extension, with their case as it was given. */
    private final TreeMap<Character, String> extensions = new TreeMap<>();
    final TreeSet<String> attributes = new TreeSet<>();
    final TreeMap<String, String> keywords = new TreeMap<>();

    static boolean consists(String text, int shortest, int longest, boolean letters, boolean digits) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!(letters && (c | 32) >= 'a' && (c | 32) <= 'z' || digits && c >= '0' && c <= '9')) {
                return false;
            }
        }
        return text.length() >= shortest && text.length() <= longest;
    }

    static boolean isWord(String text, int shortest, int longest) {
        return consists(text, shortest, longest, true, true);
    }

    private static boolean isLanguage(String text) {
        return consists(text, 2, 8, true, false);
    }

    private static boolean isSingleton(String text) {
        return consists(text, 1, 1, true, false);
    }

    private static boolean isScript(String text) {
        return consists(text, 4, 4, true, false);
    }

    private static boolean isRegion(String text) {
        return consists(text, 2, 2, true, false) || consists(text, 3, 3, false, true);
    }

    private static boolean isVariant(String text) {
        return isWord(text, 5, 8) || isWord(text, 4, 4) && text.charAt(0) <= '9';
    }

    static String[] subtags(String text) {
        return LocaleData.split(text.replace('-', '\u001f'));
    }

    private static String checked(String kind, String text, Predicate<String> isValid) {
        if (text != null && !text.isEmpty() && !isValid.test(text)) {
            throw new IllformedLocaleException("Ill-formed " + kind + ": " + text, 0);
        }
        return text == null ? "" : text;
    }

    /** The text with hyphens between its subtags, all of which are valid. */
    private static String checkedList(String kind, String text, Predicate<String> isValid) {
        int index = 0;
        for (String subtag : text.isEmpty() ? new String[0] : subtags(text.replace('_', '-'))) {
            if (!isValid.test(subtag)) {
                throw new IllformedLocaleException("Ill-formed " + kind + ": " + text, index);
            }
            index += subtag.length() + 1;
        }
        return text.replace('_', '-');
    }

    static String checkedKey(String key) {
        if (!isWord(key, 2, 2)) {
            throw new IllegalArgumentException("Ill-formed Unicode locale key: " + key);
        }
        return Locales.lower(key);
    }

    static String checkedAttribute(String attribute) {
        if (!isWord(attribute, 3, 8)) {
            throw new IllformedLocaleException("Ill-formed Unicode locale attribute: " + attribute);
        }
        return Locales.lower(attribute);
    }

    void setLanguage(String text) {
        language = checked("language", text, LocaleParts::isLanguage);
    }

    void setScript(String text) {
        script = checked("script", text, LocaleParts::isScript);
    }

    void setRegion(String text) {
        region = checked("region", text, LocaleParts::isRegion);
    }

    void setVariant(String text) {
        variant = checkedList("variant", text == null ? "" : text, LocaleParts::isVariant).replace('-', '_');
    }

    void setKeyword(String key, String type) {
        if (!isWord(key, 2, 2)) {
            throw new IllformedLocaleException("Ill-formed Unicode locale keyword key: " + key);
        }
        if (type == null) {
            keywords.remove(Locales.lower(key));
        } else {
            keywords.put(Locales.lower(key),
                    Locales.lower(checkedList("Unicode locale keyword type", type, subtag -> isWord(subtag, 3, 8))));
        }
    }

    void setExtension(char letter, String value) {
        if (!isSingleton(String.valueOf(letter))) {
            throw new IllformedLocaleException("Ill-formed extension key: " + letter);
        }
        char key = (char) (letter | 32);
        String text = checkedList("extension value", value == null ? ""
                : value, subtag -> isWord(subtag, key == 'x' ? 1 : 2, 8));
        if (key == 'u') {
            setUnicodeExtension(Locales.lower(text));
        } else if (text.isEmpty()) {
            extensions.remove(key);
        } else {
            extensions.put(key, text);
        }
    }

    private void setUnicodeExtension(String text) {
        attributes.clear();
        keywords.clear();
        String[] subtags = text.isEmpty() ? new String[0] : subtags(text);
        for (int i = 0; i < subtags.length;) {
            String first = subtags[i++];
            if (first.length() > 2) {
                attributes.add(first);
                continue;
            }
            StringJoiner type = new StringJoiner("-");
            while (i < subtags.length && subtags[i].length() > 2) {
                type.add(subtags[i++]);
            }
            keywords.putIfAbsent(first, type.toString());
        }
    }

    void clearExtensions() {
        extensions.clear();
        setUnicodeExtension("");
    }

    String extension(char letter) {
        if (!isWord(String.valueOf(letter), 1, 1)) {
            throw new IllegalArgumentException("Ill-formed extension key: " + letter);
        }
        if ((letter | 32) != 'u') {
            return extensions.get((char) (letter | 32));
        }
        StringJoiner text = new StringJoiner("-");
        attributes.forEach(text::add);
        keywords.forEach((key, type) -> text.add(type.isEmpty() ? key : key + "-" + type));
        return text.length() == 0 ? null : text.toString();
    }

    Set<Character> extensionKeys() {
        Set<Character> keys = new TreeSet<>(extensions.keySet());
        if (extension('u') != null) {
            keys.add('u');
        }
        return Collections.unmodifiableSet(keys);
    }

    LocaleParts readExtensions(String text) {
        readExtensions(subtags(text), 0);
        return this;
    }

    /** Gives the index of the first subtag that is no part of an extension. */
    private int readExtensions(String[] subtags, int at) {
        while (at < subtags.length && isSingleton(subtags[at])) {
            char key = Locales.lower(subtags[at]).charAt(0);
            int end = at + 1;
            while (end < subtags.length && isWord(subtags[end], key == 'x' ? 1 : 2, 8)) {
                end++;
            }
            if (end == at + 1) {
                break;
            }
            if (extension(key) == null) {
                setExtension(key, String.join("-", Arrays.copyOfRange(subtags, at + 1, end)));
            }
            at = end;
        }
        return at;
    }

    /** Unless it is strict, it stops quietly at the first subtag that does not fit. */
    LocaleParts readTag(String tag, boolean strict) {
        int legacy = LEGACY.indexOf(" " + Locales.lower(tag) + "=");
        String[] subtags = subtags(legacy < 0 || tag.contains(" ") ? tag
                : LEGACY.substring(legacy + tag.length() + 2, LEGACY.indexOf(' ', legacy + 1)));
        int at = 0;
        if (isLanguage(subtags[0])) {
            language = subtags[at++].equals("und") ? "" : subtags[0];
            while (at <= 3 && at < subtags.length && consists(subtags[at], 3, 3, true, false)) {
                language = subtags[1];
                at++;
            }
            script = at < subtags.length && isScript(subtags[at]) ? subtags[at++] : "";
            region = at < subtags.length && isRegion(subtags[at]) ? subtags[at++] : "";
            while (at < subtags.length && isVariant(subtags[at])) {
                addVariant(subtags[at++]);
            }
        }
        at = at > 0 || subtags[0].equalsIgnoreCase("x") ? readExtensions(subtags, at) : 0;
        if (strict && at < subtags.length) {
            throw new IllformedLocaleException(subtags[at].isEmpty() ? "Empty subtag" : "Invalid subtag: "
                    + subtags[at], at == 0 ? 0 : String.join("-", Arrays.copyOf(subtags, at)).length() + 1);
        }
        return this;
    }

    private void addVariant(String subtag) {
        variant = variant.isEmpty() ? subtag : variant + "_" + subtag;
    }

    static LocaleParts of(Locale locale) {
        LocaleParts parts = new LocaleParts().readExtensions(locale.extensions);
        boolean nynorsk = locale.toString().equals("no_NO_NY");
        boolean implied = !Locales.impliedExtensions(locale.getLanguage(), locale.getCountry(), locale.getVariant())
                .isEmpty();
        parts.setLanguage(nynorsk ? "nn" : locale.getLanguage());
        parts.setScript(locale.getScript());
        parts.setRegion(locale.getCountry());
        parts.setVariant(nynorsk || implied ? "" : locale.getVariant());
        return parts;
    }

    Locale toLocale() {
        StringJoiner tail = new StringJoiner("-");
        for (char key : extensionKeys()) {
            if (key != 'x') {
                tail.add(key + "-" + extension(key));
            }
        }
        String own = extensions.getOrDefault('x', "");
        int mark = ("-" + Locales.lower(own)).indexOf("-" + VARIANT_MARK);
        String allVariants = mark < 0 ? variant : (variant.isEmpty() ? "" : variant + "_")
                + own.substring(mark + VARIANT_MARK.length()).replace('-', '_');
        if (!own.isEmpty() && mark != 0) {
            tail.add("x-" + (mark < 0 ? own : own.substring(0, mark - 1)));
        }
        String titled = script.isEmpty() ? ""
                : Locales.upper(script.substring(0, 1)) + Locales.lower(script.substring(1));
        return new Locale(Locales.language(language), titled, Locales.upper(region), allVariants, tail.length() > 0
                ? Locales.lower(tail.toString()) : Locales.impliedExtensions(language, region, allVariants));
    }

    static String tagOf(Locale locale) {
        if (locale.toString().equals("no_NO_NY")) {
            return "nn-NO";
        }
        String tag = (isScript(locale.getScript()) ? "-" + locale.getScript() : "") + (isRegion(locale.getCountry())
                ? "-" + locale.getCountry() : "");
        String[] variants = subtags(locale.getVariant().replace('_', '-'));
        int at = 0;
        while (at < variants.length && isVariant(variants[at])) {
            tag += "-" + variants[at++];
        }
        String irregular = "";
        while (at < variants.length && isWord(variants[at], 1, 8)) {
            irregular += "-" + variants[at++];
        }
        tag += locale.hasExtensions() ? "-" + locale.extensions : "";
        if (!irregular.isEmpty()) {
            tag += (tag.contains("-x-") ? "-lvariant" : "-x-lvariant") + irregular;
        }
        return isLanguage(locale.getLanguage()) ? locale.getLanguage() + tag : tag.startsWith("-x-") ? tag.substring(1)
                : "und" + tag;
    }
}
