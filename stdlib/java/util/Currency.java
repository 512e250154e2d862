package java.util;

import java.io.Serializable;
import mvm.Text;
import mvm.text.LocaleData;

/** A currency of ISO 4217. Each has one instance. */
public final class Currency implements Serializable {
    private static final Map<String, Currency> KNOWN = new HashMap<>();

    private final String code;
    private final int number;
    private final int digits;

    private Currency(String code, String[] facts) {
        this.code = code;
        number = Integer.parseInt(facts[0]);
        digits = Integer.parseInt(facts[1]);
    }

    /** Null if there is no such currency. */
    static Currency find(String code) {
        String[] facts = code.length() != 3 || KNOWN.containsKey(code) ? null
                : LocaleData.rootList("world/".concat(code));
        if (facts != null) {
            KNOWN.put(code, new Currency(code, facts));
        }
        return KNOWN.get(code);
    }

    public static Currency getInstance(String code) {
        Currency currency = find(code);
        if (currency == null) {
            throw new IllegalArgumentException();
        }
        return currency;
    }

    public static Currency getInstance(Locale locale) {
        String code = codeIn(locale);
        if (code == null) {
            throw new IllegalArgumentException();
        }
        return find(code);
    }

    /** Empty for a country without a currency, and null for what is no country. */
    static String codeIn(Locale locale) {
        String chosen = locale.keyword("cu");
        return chosen != null && find(Locales.upper(chosen)) != null ? Locales.upper(chosen)
                : LocaleData.find("", "world/currency.".concat(locale.region()));
    }

    public static Set<Currency> getAvailableCurrencies() {
        Set<Currency> all = new HashSet<>();
        for (String code : LocaleData.rootList("lists/currencies")) {
            all.add(find(code));
        }
        return all;
    }

    public String getCurrencyCode() {
        return code;
    }

    public int getNumericCode() {
        return number;
    }

    public String getNumericCodeAsString() {
        return Text.padLeft(String.valueOf(number), 3, '0');
    }

    public int getDefaultFractionDigits() {
        return digits;
    }

    public String getSymbol() {
        return getSymbol(Locale.getDefault(Locale.Category.DISPLAY));
    }

    public String getSymbol(Locale locale) {
        return LocaleData.text(locale, "symbols/".concat(code));
    }

    public String getDisplayName() {
        return getDisplayName(Locale.getDefault(Locale.Category.DISPLAY));
    }

    public String getDisplayName(Locale locale) {
        return LocaleData.text(locale, "currencies/".concat(code));
    }

    @Override
    public String toString() {
        return code;
    }
}
