package java.util;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import mvm.Machine;
import mvm.text.Conventions;
import mvm.text.LocaleCase;
import mvm.text.LocaleData;

/** A language, and perhaps a script, a country, a variant and extensions. */
public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = new Locale("", "", "", "", "");
    public static final Locale ENGLISH = new Locale("en", "", "", "", "");
    public static final Locale FRENCH = new Locale("fr", "", "", "", "");
    public static final Locale GERMAN = new Locale("de", "", "", "", "");
    public static final Locale ITALIAN = new Locale("it", "", "", "", "");
    public static final Locale JAPANESE = new Locale("ja", "", "", "", "");
    public static final Locale KOREAN = new Locale("ko", "", "", "", "");
    public static final Locale CHINESE = new Locale("zh", "", "", "", "");
    public static final Locale US = new Locale("en", "", "US", "", "");
    public static final Locale UK = new Locale("en", "", "GB", "", "");
    public static final Locale CANADA = new Locale("en", "", "CA", "", "");
    public static final Locale CANADA_FRENCH = new Locale("fr", "", "CA", "", "");
    public static final Locale FRANCE = new Locale("fr", "", "FR", "", "");
    public static final Locale GERMANY = new Locale("de", "", "DE", "", "");
    public static final Locale ITALY = new Locale("it", "", "IT", "", "");
    public static final Locale JAPAN = new Locale("ja", "", "JP", "", "");
    public static final Locale KOREA = new Locale("ko", "", "KR", "", "");
    public static final Locale CHINA = new Locale("zh", "", "CN", "", "");
    public static final Locale TAIWAN = new Locale("zh", "", "TW", "", "");
    public static final Locale PRC = CHINA;
    public static final Locale SIMPLIFIED_CHINESE = CHINA;
    public static final Locale TRADITIONAL_CHINESE = TAIWAN;
    public static final char PRIVATE_USE_EXTENSION = 'x';
    public static final char UNICODE_LOCALE_EXTENSION = 'u';

    private static Locale general = US;
    private static Locale display = US;
    private static Locale format = US;

    private final String language;
    private final String script;
    private final String country;
    private final String variant;
    /** As in a language tag, in order and in lower case. */
    final String extensions;
    private String tableKey;
    private Conventions conventions;

    Locale(String language, String script, String country, String variant, String extensions) {
        this.language = language;
        this.script = script;
        this.country = country;
        this.variant = variant;
        this.extensions = extensions;
    }

    public Locale(String language) {
        this(language, "", "");
    }

    public Locale(String language, String country) {
        this(language, country, "");
    }

    public Locale(String language, String country, String variant) {
        this(Locales.language(language), "", Locales.upper(country), variant,
                Locales.impliedExtensions(language, country, variant));
    }

    public enum Category { DISPLAY, FORMAT }

    public enum IsoCountryCode { PART1_ALPHA2, PART1_ALPHA3, PART3 }

    public enum FilteringMode {
        AUTOSELECT_FILTERING, EXTENDED_FILTERING, IGNORE_EXTENDED_RANGES, MAP_EXTENDED_RANGES, REJECT_EXTENDED_RANGES
    }

    public static Locale getDefault() {
        return general;
    }

    public static Locale getDefault(Category category) {
        return requireNonNull(category) == Category.FORMAT ? format : display;
    }

    public static void setDefault(Locale locale) {
        setDefault(Category.FORMAT, locale);
        general = display = locale;
        LocaleCase.setDefault(locale);
    }

    public static void setDefault(Category category, Locale locale) {
        requireNonNull(locale, "locale");
        if (requireNonNull(category, "category") == Category.DISPLAY) {
            display = locale;
        } else {
            format = locale;
            Conventions.current = locale.conventions();
        }
    }

    public static Locale[] getAvailableLocales() {
        return Locales.available();
    }

    public static String[] getISOLanguages() {
        return LocaleData.rootList("lists/languages");
    }

    public static String[] getISOCountries() {
        return LocaleData.rootList("lists/PART1_ALPHA2");
    }

    public static Set<String> getISOCountries(IsoCountryCode part) {
        return Set.of(LocaleData.rootList("lists/".concat(part.name())));
    }

    public static Locale forLanguageTag(String tag) {
        return new LocaleParts().readTag(tag, false).toLocale();
    }

    public String toLanguageTag() {
        return LocaleParts.tagOf(this);
    }

    public String getLanguage() {
        return language;
    }

    public String getScript() {
        return script;
    }

    public String getCountry() {
        return country;
    }

    public String getVariant() {
        return variant;
    }

    public String getISO3Language() {
        return language.length() == 3 ? language : Locales.threeLetters(language, "language", this);
    }

    public String getISO3Country() {
        return Locales.threeLetters(country, "country", this);
    }

    public boolean hasExtensions() {
        return !extensions.isEmpty();
    }

    public Locale stripExtensions() {
        return hasExtensions() ? new Locale(language, script, country, variant, "") : this;
    }

    private LocaleParts parts() {
        return new LocaleParts().readExtensions(extensions);
    }

    public String getExtension(char key) {
        return parts().extension(key);
    }

    public Set<Character> getExtensionKeys() {
        return parts().extensionKeys();
    }

    public Set<String> getUnicodeLocaleAttributes() {
        return Collections.unmodifiableSet(parts().attributes);
    }

    public Set<String> getUnicodeLocaleKeys() {
        return Collections.unmodifiableSet(parts().keywords.keySet());
    }

    public String getUnicodeLocaleType(String key) {
        return keyword(LocaleParts.checkedKey(key));
    }

    /** The value of a key of the Unicode extension, or null. */
    String keyword(String key) {
        return hasExtensions() ? Locales.keyword(extensions, key) : null;
    }

    /** The country whose customs apply. */
    String region() {
        String chosen = keyword("rg");
        return chosen != null && chosen.length() == 6 && chosen.endsWith("zzzz") ? Locales.upper(chosen.substring(0, 2))
                : country;
    }

    String tableKey() {
        if (tableKey == null) {
            tableKey = language.replace('-', '_') + "-" + script + "-" + region() + "-" + variant;
        }
        return tableKey;
    }

    Conventions conventions() {
        if (conventions == null) {
            conventions = this == US ? Conventions.US : Locales.conventions(this);
        }
        return conventions;
    }

    public String getDisplayLanguage() {
        return getDisplayLanguage(display);
    }

    public String getDisplayLanguage(Locale reader) {
        return Locales.name("language", language, reader);
    }

    public String getDisplayScript() {
        return getDisplayScript(display);
    }

    public String getDisplayScript(Locale reader) {
        return Locales.name("script", script, reader);
    }

    public String getDisplayCountry() {
        return getDisplayCountry(display);
    }

    public String getDisplayCountry(Locale reader) {
        return Locales.name("region", country, reader);
    }

    public String getDisplayVariant() {
        return getDisplayVariant(display);
    }

    public String getDisplayVariant(Locale reader) {
        return Locales.name("variant", variant, reader);
    }

    public String getDisplayName() {
        return getDisplayName(display);
    }

    public String getDisplayName(Locale reader) {
        return Locales.displayName(this, reader);
    }

    public static List<Locale> filter(List<LanguageRange> ranges, Collection<Locale> locales) {
        return filter(ranges, locales, FilteringMode.AUTOSELECT_FILTERING);
    }

    public static List<Locale> filter(List<LanguageRange> ranges, Collection<Locale> locales, FilteringMode mode) {
        return LanguageRanges.filter(ranges, locales, Locale::toLanguageTag, mode);
    }

    public static List<String> filterTags(List<LanguageRange> ranges, Collection<String> tags) {
        return filterTags(ranges, tags, FilteringMode.AUTOSELECT_FILTERING);
    }

    public static List<String> filterTags(List<LanguageRange> ranges, Collection<String> tags, FilteringMode mode) {
        return LanguageRanges.filter(ranges, tags, tag -> tag, mode);
    }

    public static Locale lookup(List<LanguageRange> ranges, Collection<Locale> locales) {
        return LanguageRanges.lookup(ranges, locales, Locale::toLanguageTag);
    }

    public static String lookupTag(List<LanguageRange> ranges, Collection<String> tags) {
        return LanguageRanges.lookup(ranges, tags, tag -> tag);
    }

    @Override
    public Object clone() {
        return Machine.copy(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Locale that && language.equals(that.language) && script.equals(that.script)
                && country.equals(that.country) && variant.equals(that.variant) && extensions.equals(that.extensions);
    }

    @Override
    public int hashCode() {
        return ((language.hashCode() * 31 + script.hashCode()) * 31 + country.hashCode()) * 31 + variant.hashCode()
                ^ extensions.hashCode();
    }

    @Override
    public String toString() {
        String more = script.isEmpty() || extensions.isEmpty() ? script.concat(extensions) : script + "_" + extensions;
        String tail = (variant.isEmpty() ? "" : "_" + variant) + (more.isEmpty() ? "" : "_#" + more);
        return country.isEmpty() && (language.isEmpty() || tail.isEmpty()) ? language : language + "_" + country + tail;
    }

    /** Makes a locale of parts that are well formed. */
    public static final class Builder {
        private LocaleParts parts = new LocaleParts();

        public Builder() {}

        public Builder setLocale(Locale locale) {
            parts = LocaleParts.of(locale);
            return this;
        }

        public Builder setLanguageTag(String tag) {
            parts = new LocaleParts().readTag(tag, true);
            return this;
        }

        public Builder setLanguage(String language) {
            parts.setLanguage(language);
            return this;
        }

        public Builder setScript(String script) {
            parts.setScript(script);
            return this;
        }

        public Builder setRegion(String region) {
            parts.setRegion(region);
            return this;
        }

        public Builder setVariant(String variant) {
            parts.setVariant(variant);
            return this;
        }

        public Builder setExtension(char key, String value) {
            parts.setExtension(key, value);
            return this;
        }

        public Builder setUnicodeLocaleKeyword(String key, String type) {
            parts.setKeyword(key, type);
            return this;
        }

        public Builder addUnicodeLocaleAttribute(String attribute) {
            parts.attributes.add(LocaleParts.checkedAttribute(attribute));
            return this;
        }

        public Builder removeUnicodeLocaleAttribute(String attribute) {
            parts.attributes.remove(LocaleParts.checkedAttribute(attribute));
            return this;
        }

        public Builder clear() {
            parts = new LocaleParts();
            return this;
        }

        public Builder clearExtensions() {
            parts.clearExtensions();
            return this;
        }

        public Locale build() {
            return parts.toLocale();
        }
    }

    /** A pattern of language tags, with how much it is preferred. */
    public static final class LanguageRange {
        public static final double MAX_WEIGHT = 1.0;
        public static final double MIN_WEIGHT = 0.0;

        private final String range;
        private final double weight;

        public LanguageRange(String range) {
            this(range, MAX_WEIGHT);
        }

        public LanguageRange(String range, double weight) {
            this.range = LanguageRanges.checked(range, weight);
            this.weight = weight;
        }

        public String getRange() {
            return range;
        }

        public double getWeight() {
            return weight;
        }

        public static List<LanguageRange> parse(String ranges) {
            return LanguageRanges.parse(ranges);
        }

        public static List<LanguageRange> parse(String ranges, Map<String, List<String>> map) {
            return mapEquivalents(parse(ranges), map);
        }

        public static List<LanguageRange> mapEquivalents(List<LanguageRange> ranges, Map<String, List<String>> map) {
            return LanguageRanges.mapEquivalents(ranges, map);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof LanguageRange that && range.equals(that.range) && weight == that.weight;
        }

        @Override
        public int hashCode() {
            return 37 * (37 * 17 + range.hashCode()) + Double.hashCode(weight);
        }

        @Override
        public String toString() {
            return weight == MAX_WEIGHT ? range : range + ";q=" + weight;
        }
    }
}
