import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.CompactNumberFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Date;
import java.util.Locale;

/** Random patterns of {@code DecimalFormat}, and the formats of locales, writing and reading random numbers. */
public class NumberPatterns {
    public static void main(String[] seeds) {
        Dice.run(seeds, NumberPatterns::trial);
    }

    static String affix(Dice dice) {
        return dice.repeat(dice.oneIn(2) ? 2 : 0, () -> dice.word("% \u2030 \u00a4 \u00a4\u00a4 - ( ) _ x '#' '' kg"));
    }

    static String pattern(Dice dice) {
        String digits = dice.word("# 0 #0 #,##0 #,### 000 ##0 #,##,##0 ## 0,000") + (dice.oneIn(3) ? ""
                : dice.word(". .0 .00 .## .0## .000000")) + (dice.oneIn(5) ? dice.word("E0 E00") : "");
        String pattern = affix(dice) + digits + affix(dice) + (dice.oneIn(4) ? ";" + affix(dice) + "#" + affix(dice)
                : "");
        return dice.oneIn(6) ? dice.damage(pattern) : pattern;
    }

    static NumberFormat format(Dice dice, Locale locale, String pattern) {
        return switch (dice.below(12)) {
            case 0 -> NumberFormat.getCurrencyInstance(locale);
            case 1 -> NumberFormat.getPercentInstance(locale);
            case 2 -> NumberFormat.getIntegerInstance(locale);
            case 3 -> NumberFormat.getCompactNumberInstance(locale, dice.pick(NumberFormat.Style.values()));
            default -> new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
        };
    }

    static void trial(Dice dice) {
        Locale locale = dice.locale();
        String pattern = pattern(dice);
        NumberFormat format = Dice.log(pattern + " " + locale, () -> format(dice, locale, pattern),
                made -> made instanceof DecimalFormat decimal ? decimal.toPattern() + " " + decimal.toLocalizedPattern()
                : "compact");
        if (format == null) {
            return;
        }
        if (dice.oneIn(3)) {
            format.setRoundingMode(dice.pick(RoundingMode.values()));
        }
        if (dice.oneIn(6)) {
            format.setMaximumFractionDigits(dice.below(4));
        }
        for (int i = 0; i < 3; i++) {
            Object value = format instanceof CompactNumberFormat ? (Object) (dice.whole() >> 20)
                    : dice.<Object>pick(dice.real(), dice.real(), dice.whole(),
                    BigDecimal.valueOf(dice.whole(), dice.below(20)));
            FieldPosition field = new FieldPosition(dice.below(2));
            String text = Dice.log("format " + value + " " + format.getRoundingMode(),
                    () -> format.format(value, new StringBuffer(), field).toString());
            if (text != null && format instanceof DecimalFormat) {
                String input = dice.oneIn(2) ? text : dice.damage(text);
                ParsePosition position = new ParsePosition(0);
                Dice.log("parse " + input, () -> format.parse(input, position) + " " + position + " "
                        + field.getBeginIndex() + "-" + field.getEndIndex());
            }
        }
        String message = dice.repeat(4,
                () -> dice.word("a_ '' ' { } {0} {1,number,#.0} {1,number,percent} {2,date,long} {2,time} {2}"
                + " {3} {1,choice,0#no|1#one|1<{1}}"));
        Object[] arguments = {"text", dice.below(5) / 2.0, new Date(dice.millis())};
        Dice.log(message, () -> new MessageFormat(message, locale), made -> made.format(arguments) + " "
                + made.toPattern());
    }
}
