import java.io.StringReader;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.text.CharacterIterator;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.Scanner;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;

public class LocalesAndTheirData {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        String tags = "zh-hant-TW-u-fw-mon iw-IL de-CH-1996-x-own x-only i-klingon"
                + " en-US-x-lvariant-POSIX no-NO-x-lvariant-NY fr--FR";
        for (String tag : tags.split(" ")) {
            Locale locale = Locale.forLanguageTag(tag);
            show(() -> locale + " " + locale.toLanguageTag() + " " + locale.getExtensionKeys() + " " + locale.hashCode()
                    + " " + WeekFields.of(locale));
        }
        show(() -> new Locale.Builder().setRegion("Germany"));
        show(() -> Locale.TAIWAN.getDisplayName(Locale.FRANCE) + " " + Locale.forLanguageTag("sr-Latn-RS")
                .getDisplayName() + " " + Locale.GERMANY.getISO3Country());
        List<Locale.LanguageRange> ranges = Locale.LanguageRange.parse("de-CH;q=0.9,en,*-BE;q=0.1");
        show(() -> ranges + " " + Locale.filterTags(ranges, List.of("fr-BE", "de", "en-GB")) + " "
                + Locale.lookupTag(ranges, List.of("de")));
        for (String tag : "en-IN de-AT nl-NL ja-JP pt-PT fa-IR hi-IN-u-nu-deva en-US-u-cu-eur xx".split(" ")) {
            Locale locale = Locale.forLanguageTag(tag);
            show(() -> NumberFormat.getCurrencyInstance(locale).format(-1234567.891) + " " + String.format(locale,
                    "%,010d", 12345) + " " + Month.MARCH.getDisplayName(TextStyle.FULL, locale));
        }
        show(() -> Currency.getInstance("KWD").getDefaultFractionDigits() + " " + Currency.getInstance(Locale.UK)
                .getDisplayName(Locale.GERMAN));
        show(() -> "TITLE İ".toLowerCase(new Locale("tr")) + " " + "title ı".toUpperCase(new Locale("az")) + " "
                + "Ì".toLowerCase(new Locale("lt")).length());
        show(() -> NumberFormat.getCompactNumberInstance().parse("1.5K") + " "
                + NumberFormat.getCompactNumberInstance(Locale.FRANCE, NumberFormat.Style.LONG).format(2_000_000));
        AttributedCharacterIterator parts = NumberFormat.getCurrencyInstance().formatToCharacterIterator(-1234.5);
        for (; parts.current() != CharacterIterator.DONE; parts.setIndex(parts.getRunLimit())) {
            show(() -> parts.getRunStart() + " " + parts.getAttributes().keySet().stream().map(Object::toString)
                    .sorted().toList());
        }
        show(() -> Arrays.toString(new MessageFormat("{0} has {1,number}").parse("Ann has 1,200")));
        Bidi mixed = new Bidi("abc אבג 12", Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        show(() -> mixed.isMixed() + " " + mixed.getRunCount() + " " + mixed.getRunLevel(2) + " "
                + mixed.getRunStart(1));
        Scanner scanner = new Scanner("1.234,5 12.34 -7 1e3 ff").useLocale(Locale.GERMANY);
        show(() -> scanner.nextDouble() + " " + scanner.hasNextInt() + " " + scanner.next() + " " + scanner.nextByte()
                + " " + scanner.nextFloat() + " " + scanner.nextShort(16));
        show(() -> new Scanner("a1b22").findAll("\\d*").map(MatchResult::group).toList());
        show(() -> new PropertyResourceBundle(new StringReader("key=value")).getString("other"));
        Locale.setDefault(new Locale("tr", "TR"));
        show(() -> "TITLE".toLowerCase() + " " + "title".toUpperCase() + " " + "title".toUpperCase(Locale.ROOT)
                + String.format(" %.1f %S", 0.5, "i"));
    }
}
