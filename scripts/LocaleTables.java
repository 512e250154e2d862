import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.*;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Asks a JDK 17 what it answers in each of its locales, and writes the tables that
 * runtime/src/natives/locale/tables.rs describes and reads:
 *
 * <pre>
 * java --add-opens java.base/java.text=ALL-UNNAMED scripts/LocaleTables.java runtime/src/natives/locale/tables.bin
 * </pre>
 */
public class LocaleTables {
    /** The names of languages, countries, currencies and zones are bulky, so only these locales have their own. */
    static final Set<String> WITH_NAMES = Set.of("", "ar", "cs", "da", "de", "de-CH", "en", "en-AU", "en-CA", "en-GB",
            "en-IN", "es", "es-MX", "fi", "fr", "fr-CA", "it", "ja", "ko", "nb", "nl", "no", "pl", "pt", "pt-PT", "ru",
            "sv", "tr", "uk", "zh", "zh-Hant", "zh-TW");
    static final List<String> SCRIPTS = List.of("Arab", "Armn", "Beng", "Cyrl", "Deva", "Geor", "Grek", "Guru", "Hang",
            "Hani", "Hans", "Hant", "Hebr", "Hira", "Jpan", "Kana", "Kore", "Latn", "Mong", "Tfng", "Thai", "Vaii");
    static final int[] CALENDAR_STYLES = {Calendar.SHORT_FORMAT, Calendar.LONG_FORMAT, Calendar.NARROW_FORMAT,
        Calendar.SHORT_STANDALONE, Calendar.LONG_STANDALONE, Calendar.NARROW_STANDALONE};

    static final List<Locale> LOCALES = Stream.of(Locale.getAvailableLocales())
            .sorted(Comparator.comparingInt((Locale locale) -> fallbacks(locale).size())
                    .thenComparing(Locale::toString))
            .toList();
    static final List<Currency> CURRENCIES =
            Currency.getAvailableCurrencies().stream().sorted(Comparator.comparing(Currency::getCurrencyCode)).toList();
    static final Set<String> LANGUAGES = new TreeSet<>(List.of(Locale.getISOLanguages()));
    static final Set<String> REGIONS = new TreeSet<>(List.of(Locale.getISOCountries()));

    static final Map<String, Map<String, String>> ENTRIES_BY_TAG = new HashMap<>();
    static final Map<String, StringBuilder> BLOCKS = new TreeMap<>();

    final Locale locale;
    final List<String> fallbacks;

    LocaleTables(Locale locale) {
        this.locale = locale;
        fallbacks = fallbacks(locale);
    }

    public static void main(String[] arguments) throws Exception {
        Locale.setDefault(Locale.ROOT);
        LOCALES.forEach(locale -> LANGUAGES.add(locale.getLanguage()));
        LOCALES.forEach(locale -> REGIONS.add(locale.getCountry()));
        new LocaleTables(Locale.ROOT).world();
        for (Locale locale : LOCALES) {
            LocaleTables tables = new LocaleTables(locale);
            tables.numbers();
            tables.dateNames();
            tables.datePatterns();
            tables.collation();
            tables.names();
        }
        write(Path.of(arguments[0]));
    }

    static String tag(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("-"));
    }

    static String tag(Locale locale) {
        return fallbacks(locale).get(0);
    }

    /** The usual tag of no_NO_NY is that of nn_NO. */
    static String exactTag(Locale locale) {
        return locale.getVariant().equals("NY") ? "no-NO-x-lvariant-NY" : locale.toLanguageTag();
    }

    /** The same order as the reader's. */
    static List<String> fallbacks(Locale locale) {
        String language = locale.getLanguage();
        String script = locale.getScript();
        String region = locale.getCountry();
        return Stream.of(tag(language, script, region, locale.getVariant()), tag(language, script, region),
                script.isEmpty() ? tag(language, region) : tag(language, script), tag(language, region), language, "")
                .distinct().toList();
    }

    /** Stores a list, unless the locale inherits the same one. */
    void put(String key, Object... items) {
        String value = Stream.of(items).map(item -> Objects.toString(item, "")).collect(Collectors.joining("\u001f"));
        String inherited = fallbacks.stream().map(tag -> ENTRIES_BY_TAG.getOrDefault(tag, Map.of()).get(key))
                .filter(Objects::nonNull).findFirst().orElse(null);
        if (!value.equals(inherited)) {
            ENTRIES_BY_TAG.computeIfAbsent(fallbacks.get(0), tag -> new HashMap<>()).put(key, value);
            String[] parts = key.split("/", 2);
            BLOCKS.computeIfAbsent(parts[0] + "/" + locale.getLanguage(), name -> new StringBuilder())
                    .append(fallbacks.get(0) + "\u001d" + parts[1] + "\u001d" + value + "\u001e");
        }
    }

    static Object[] list(int first, int last, IntFunction<Object> item) {
        return IntStream.rangeClosed(first, last).mapToObj(item).toArray();
    }

    /** What does not depend on the language. */
    void world() {
        put("lists/locales", LOCALES.stream().map(LocaleTables::exactTag).toArray());
        put("lists/languages", (Object[]) Locale.getISOLanguages());
        put("lists/currencies", CURRENCIES.toArray());
        for (Locale.IsoCountryCode part : Locale.IsoCountryCode.values()) {
            put("lists/" + part, new TreeSet<>(Locale.getISOCountries(part)).toArray());
        }
        for (String language : Locale.getISOLanguages()) {
            put("lists/alpha3." + language, new Locale(language).getISO3Language());
        }
        for (String country : Locale.getISOCountries()) {
            put("lists/alpha3." + country, new Locale("", country).getISO3Country());
        }
        for (String region : REGIONS) {
            if (region.length() == 2) {
                currency(region);
            }
            WeekFields weeks = WeekFields.of(new Locale("en", region));
            put("world/week." + region, weeks.getFirstDayOfWeek().getValue(), weeks.getMinimalDaysInFirstWeek());
        }
        for (Currency currency : CURRENCIES) {
            put("world/" + currency, currency.getNumericCode(), currency.getDefaultFractionDigits());
        }
    }

    void currency(String region) {
        try {
            put("world/currency." + region, Currency.getInstance(new Locale("", region)));
        } catch (IllegalArgumentException e) {
            // Regions such as the Canary Islands are no countries to this class.
        }
    }

    void numbers() throws ReflectiveOperationException {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        put("numbers/marks", "" + symbols.getZeroDigit() + symbols.getDecimalSeparator()
                + symbols.getGroupingSeparator() + symbols.getMonetaryDecimalSeparator()
                + symbols.getMonetaryGroupingSeparator() + symbols.getMinusSign() + symbols.getPercent()
                + symbols.getPerMill() + symbols.getPatternSeparator());
        put("numbers/texts", symbols.getExponentSeparator(), symbols.getInfinity(), symbols.getNaN(),
                hidden(symbols, "minusSignText"), hidden(symbols, "percentText"), hidden(symbols, "perMillText"));
        put("numbers/number", ((DecimalFormat) NumberFormat.getNumberInstance(locale)).toPattern());
        put("numbers/percent", ((DecimalFormat) NumberFormat.getPercentInstance(locale)).toPattern());
        put("numbers/currency", ((DecimalFormat) NumberFormat.getCurrencyInstance(locale)).toPattern());
        if (locale.getVariant().isEmpty()) {
            Locale accounting = new Locale.Builder().setLocale(locale).setUnicodeLocaleKeyword("cf", "account").build();
            put("numbers/account", ((DecimalFormat) NumberFormat.getCurrencyInstance(accounting)).toPattern());
        }
        for (NumberFormat.Style style : NumberFormat.Style.values()) {
            NumberFormat compact = NumberFormat.getCompactNumberInstance(locale, style);
            put("compact/" + style, (Object[]) hidden(compact, "compactPatterns"));
            put("compact/plurals", hidden(compact, "pluralRules"));
        }
        for (Currency currency : CURRENCIES) {
            put("symbols/" + currency, currency.getSymbol(locale));
        }
    }

    static Object hidden(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }

    void dateNames() {
        DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
        put("dates/eras", (Object[]) symbols.getEras());
        put("dates/months", (Object[]) symbols.getMonths());
        put("dates/shortMonths", (Object[]) symbols.getShortMonths());
        put("dates/weekdays", (Object[]) symbols.getWeekdays());
        put("dates/shortWeekdays", (Object[]) symbols.getShortWeekdays());
        put("dates/halves", (Object[]) symbols.getAmPmStrings());
        put("dates/gmt", DateTimeFormatter.ofPattern("O", locale).format(ZoneOffset.UTC));
        put("dates/letters", symbols.getLocalPatternChars());
        LocalDate monday = LocalDate.of(2024, 1, 1);
        for (TextStyle style : TextStyle.values()) {
            texts(ChronoField.ERA, style, 2, i -> monday.withYear(i));
            texts(ChronoField.MONTH_OF_YEAR, style, 12, monday::plusMonths);
            texts(ChronoField.DAY_OF_WEEK, style, 7, monday::plusDays);
            texts(ChronoField.AMPM_OF_DAY, style, 2, i -> LocalTime.of(12 * i, 0));
            texts(IsoFields.QUARTER_OF_YEAR, style, 4, i -> monday.plusMonths(3 * i));
            if (!style.isStandalone()) {
                DateTimeFormatter period = new DateTimeFormatterBuilder().appendDayPeriodText(style)
                        .toFormatter(locale);
                // Within each hour, and then at midnight and at noon exactly.
                put("dates/periods." + style,
                        list(0, 25, i -> period.format(i < 24 ? LocalTime.of(i, 30) : LocalTime.of(i % 2 * 12, 0))));
            }
        }
        for (int field : new int[] {Calendar.ERA, Calendar.MONTH, Calendar.DAY_OF_WEEK, Calendar.AM_PM}) {
            Calendar calendar = new GregorianCalendar(2024, 0, 15);
            for (int style : CALENDAR_STYLES) {
                put("dates/calendar." + field + "." + style,
                        list(calendar.getMinimum(field), calendar.getMaximum(field), value -> {
                            calendar.set(field, value);
                            return calendar.getDisplayName(field, style, locale);
                        }));
            }
        }
        for (ChronoField field : ChronoField.values()) {
            put("dates/field." + field, field.getDisplayName(locale));
        }
        put("dates/field.Week", IsoFields.WEEK_OF_WEEK_BASED_YEAR.getDisplayName(locale));
    }

    void texts(TemporalField field, TextStyle style, int count, IntFunction<TemporalAccessor> sample) {
        DateTimeFormatter formatter = new DateTimeFormatterBuilder().appendText(field, style).toFormatter(locale);
        put("dates/" + field + "." + style, list(0, count - 1, i -> formatter.format(sample.apply(i))));
    }

    /** A key has the number of the date's style and of the time's, or -1 for a part that is left out. */
    void datePatterns() {
        FormatStyle[] styles = FormatStyle.values();
        for (int date = -1; date < styles.length; date++) {
            for (int time = date < 0 ? 0 : -1; time < styles.length; time++) {
                DateFormat format = date < 0 ? DateFormat.getTimeInstance(time, locale) : time < 0
                        ? DateFormat.getDateInstance(date, locale) : DateFormat.getDateTimeInstance(date, time, locale);
                put("dates/simple." + date + "." + time, ((SimpleDateFormat) format).toPattern());
                put("dates/pattern." + date + "." + time, DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        date < 0 ? null : styles[date], time < 0 ? null : styles[time], IsoChronology.INSTANCE,
                                locale));
            }
        }
    }

    void collation() {
        String common = ((RuleBasedCollator) Collator.getInstance(Locale.ROOT)).getRules();
        put("collation/common", hexadecimal(common));
        String rules = ((RuleBasedCollator) Collator.getInstance(locale)).getRules();
        put("collation/tailoring", rules.substring(common.length()));
    }

    /** The common rules hold the characters that separate entries and items. */
    static String hexadecimal(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    }

    void names() {
        boolean all = WITH_NAMES.contains(tag(locale));
        for (String language : all ? LANGUAGES : Set.of(locale.getLanguage())) {
            put("names/language." + language, new Locale(language).getDisplayLanguage(locale));
        }
        for (String region : all ? REGIONS : Set.of(locale.getCountry())) {
            put("names/region." + region, new Locale("", region).getDisplayCountry(locale));
        }
        if (!all) {
            return;
        }
        for (String script : SCRIPTS) {
            put("names/script." + script, new Locale.Builder().setScript(script).build().getDisplayScript(locale));
        }
        put("names/layout", (Object[]) new Locale("qq", "QQ", "QQQQQ").getDisplayName(locale).split("qq|Q+", -1));
        for (Currency currency : CURRENCIES) {
            put("currencies/" + currency, currency.getDisplayName(locale));
        }
        for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
            TimeZone zone = TimeZone.getTimeZone(id);
            put("zones/" + id, zone.getDisplayName(false, TimeZone.LONG, locale),
                    zone.getDisplayName(false, TimeZone.SHORT, locale),
                            zone.getDisplayName(true, TimeZone.LONG, locale),
                    zone.getDisplayName(true, TimeZone.SHORT, locale),
                    ZoneId.of(id).getDisplayName(TextStyle.FULL, locale),
                    ZoneId.of(id).getDisplayName(TextStyle.SHORT, locale));
        }
    }

    static void write(Path path) throws IOException {
        StringBuilder index = new StringBuilder();
        ByteArrayOutputStream blocks = new ByteArrayOutputStream();
        for (Map.Entry<String, StringBuilder> block : BLOCKS.entrySet()) {
            int start = blocks.size();
            try (var packer = new DeflaterOutputStream(blocks, new Deflater(Deflater.BEST_COMPRESSION, true))) {
                packer.write(block.getValue().toString().getBytes(StandardCharsets.UTF_8));
            }
            index.append(block.getKey() + " " + start + " " + blocks.size() + "\n");
        }
        try (var file = Files.newOutputStream(path)) {
            file.write(index.append('\0').toString().getBytes(StandardCharsets.UTF_8));
            blocks.writeTo(file);
        }
    }
}
