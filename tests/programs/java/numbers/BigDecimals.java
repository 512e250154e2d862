import java.math.*;
import java.util.*;
import java.util.stream.*;

// The scales, roundings and texts of BigDecimal.
public class BigDecimals {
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
        MathContext five = new MathContext(5);
        for (String text : List.of("0", "0.00", "-12.500", "1E+3", "123.456E-10", "99999.95", "0E+4", "144")) {
            BigDecimal a = new BigDecimal(text);
            print(a, a.toPlainString(), a.toEngineeringString(), a.precision(), a.stripTrailingZeros(), a.hashCode());
            print(a.round(five), a.abs().sqrt(five), a.pow(2), a.movePointLeft(2), a.movePointRight(2),
                    a.doubleValue());
            for (BigDecimal b : List.of(new BigDecimal("0.080"), new BigDecimal("-2E+2"))) {
                print(a.add(b), a.multiply(b), a.divide(b), a.divide(b, five), a.divideAndRemainder(b), a.compareTo(b));
            }
        }
        for (RoundingMode mode : EnumSet.range(RoundingMode.UP, RoundingMode.HALF_EVEN)) {
            print(mode,
                    Stream.of("2.5", "-2.5", "3.51", "-0.001").map(t -> new BigDecimal(t).setScale(0, mode)).toArray());
        }
        print(new BigDecimal(0.1), BigDecimal.valueOf(0.1), BigDecimal.valueOf(1e10), new BigDecimal(1e20));
        print(BigDecimal.ONE.divide(BigDecimal.valueOf(7), MathContext.DECIMAL128),
                new BigDecimal("1.1").pow(-20, five));
        print(BigDecimal.TEN.divide(BigDecimal.valueOf(3), 2, RoundingMode.CEILING), five);
        show(() -> BigDecimal.ONE.divide(BigDecimal.valueOf(3)));
        show(() -> BigDecimal.ONE.divide(BigDecimal.ZERO));
        show(() -> BigDecimal.ONE.divide(BigDecimal.ZERO, 2, RoundingMode.UP));
        show(() -> new BigDecimal("1.5").setScale(0));
        show(() -> new BigDecimal("1E10").intValueExact());
        show(() -> new BigDecimal("1x"));
        show(() -> new BigDecimal("1.."));
    }
}
