import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatException;
import java.util.Locale;

/** Random specifiers of {@code String.format}, mostly with arguments that suit them. */
public class FormatStrings {
    public static void main(String[] seeds) {
        Dice.run(seeds, FormatStrings::trial);
    }

    static void trial(Dice dice) {
        String conversion = dice.word(dice.oneIn(12) ? "% n q D t tq" : "d d x X o f f e E g G a s S b c h t T");
        Object value = argument(dice, dice.oneIn(10) ? dice.word("d f s c") : conversion);
        conversion += conversion.equalsIgnoreCase("t")
                ? dice.word("H I k l M S L N p z Z s Q B b A a C Y y j m d e R T r D F c") : "";
        String flags = dice.repeat(dice.oneIn(3) ? 2 : 0, () -> dice.word("- # + _ 0 , , ("));
        String format = "[%" + (dice.oneIn(10) ? dice.word("1$ 2$ 0$ <") : "") + flags + (dice.oneIn(2) ? ""
                : 1 + dice.below(20)) + (dice.oneIn(conversion.matches("[fFeEgGas]") ? 2 : 30) ? "." + dice.below(9)
                : "") + conversion + "]";
        Locale locale = dice.locale();
        Dice.log(format + " " + locale + " " + (value instanceof Calendar calendar ? calendar.getTimeInMillis()
                : value), () -> {
            try {
                return String.format(locale, format, value);
            } catch (IllegalFormatException e) {
                return e.getClass().getSimpleName() + (e instanceof IllegalFormatConversionException ? ""
                        : e.getMessage());
            }
        });
    }

    static Object argument(Dice dice, String conversion) {
        long whole = dice.whole();
        double real = dice.real();
        ZonedDateTime time = Instant.ofEpochMilli(dice.millis()).atZone(ZoneId.of(dice.zone()));
        return switch (conversion.toLowerCase().charAt(0)) {
            case 'd', 'x', 'o' -> dice.<Object>pick(whole, (int) whole, (short) whole, (byte) whole,
                    BigInteger.valueOf(whole), null);
            case 'f', 'e', 'g',
                    'a' -> dice.<Object>pick(real, real, (float) real, BigDecimal.valueOf(whole | 1, dice.below(12)));
            case 'c' -> dice.<Object>pick('i', 0x1F600, -1, (byte) 65);
            case 't' -> dice.<Object>pick(time, time.toLocalDate(), time.toLocalTime(), time.toInstant(),
                    Date.from(time.toInstant()), time.toInstant().toEpochMilli(), GregorianCalendar.from(time));
            default -> dice.<Object>pick("title", "", true, null, whole);
        };
    }
}
