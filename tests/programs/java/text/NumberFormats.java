import java.math.*;
import java.text.*;
import java.util.*;

// DecimalFormat, NumberFormat, MessageFormat and BreakIterator.
public class NumberFormats {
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
        double[] values = {0, -0.001, 0.5, 2.5, 0.125, 1.005, 1234567.891, -42, 0.000012345, 1e20};
        for (String pattern : List.of("#", "0.00", "#.##", "#,##0.0#", ".00", "000.#", "#.00", "0.###E0", "##0.0E00",
                "0.0%", "$#,###.00;(#)", "'#'# u", "#,##,###.")) {
            DecimalFormat format = new DecimalFormat(pattern);
            print(format.toPattern(), Arrays.stream(values).mapToObj(format::format).toArray());
        }
        NumberFormat general = NumberFormat.getInstance();
        print(general.format(1234567890123L), general.format(BigInteger.TEN.pow(21)), general.format(1 / 0.0));
        general.setMinimumFractionDigits(4);
        general.setRoundingMode(RoundingMode.UP);
        general.setGroupingUsed(false);
        print(general.format(1000.00001), general.format(new BigDecimal("0.1")), general.format(1.1));
        for (Locale locale : List.of(Locale.US, Locale.UK, Locale.GERMANY, Locale.FRANCE, Locale.JAPAN)) {
            print(NumberFormat.getCurrencyInstance(locale).format(-1234.567),
                    NumberFormat.getPercentInstance(locale).format(.5));
        }
        for (String text : List.of("1,234", "-1.50x", "1E3", ".5", "x")) {
            show(() -> NumberFormat.getInstance().parse(text));
        }
        show(() -> new DecimalFormat("0.0.0"));
        show(() -> MessageFormat.format("{0}''s '{'{1}'}' {2,number,#.#} {3} {1,number,percent}", "Al", 12345, 0.25));
        show(() -> MessageFormat.format("{0,choice,0#no files|1#one file|1<{0} files}", 3));
        BreakIterator words = BreakIterator.getWordInstance();
        words.setText("It's 3.5 km,  or so.");
        for (int end = words.first(); end != BreakIterator.DONE; end = words.next()) {
            System.out.print(end + " ");
        }
        System.out.println();
    }
}
