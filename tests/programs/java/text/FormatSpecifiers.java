import java.math.*;
import java.util.*;

// Every conversion of a format string, with its flags and its faults.
public class FormatSpecifiers {
    static void format(String format, Object... arguments) {
        show(() -> String.format(format, arguments));
    }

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

    public static void main(String[] args) throws Exception {
        format("[%5d] [%-5d] [%05d] [%+d] [% d] [%,d] [%(d] [%(,010d]", 42, 42, -42, 42, 42, -1234567, -42, -1234);
        format("%x %X %#x %o %#o %08x %x %x", 255, 255L, 255, 8, 8, -1, (byte) -1, (short) -2);
        format("%f %.0f %.2f %.2f %10.3f %-10.1f| %,.2f %#.0f", 1.5, 2.5, 1.005, -0.001, Math.PI, 0.05, 1e9 / 7, 3.0);
        format("%e %.2E %.0e %12.3e %e %e", 12345.678, 0.00009999, 95.0, -1e100, 0.0, Double.MIN_VALUE);
        format("%g %g %g %.3g %g %,.10g %g", 1234.5, 0.0001, 0.00001, 999.9, 1e6, 1234567.0, 0.0);
        format("%a %.2a %A %.20f %.10f %f", 1.0, Math.PI, -0.5, 0.1, 0.1f, 1e22);
        format("%f %8.2f %+e %(f %08f", Double.NaN, 1 / 0.0, 1 / 0.0, -1 / 0.0, Double.NaN);
        format("%s %S %5s %-5s| %.2s %b %B %b %h", null, "é", 'c', 1.0, "abc", null, true, "", "hi");
        format("%c %c %C %3c %d %% %5% %n.", 'a', 0x1F600, 'b', 65, null);
        format("%2$s %1$s %s %<s %s %3$03d", "a", "b", 7);
        BigInteger huge = BigInteger.TEN.pow(20);
        format("%d %,d %x %#X %(o %030d", huge, huge.negate(), huge.negate(), huge, huge.negate(), huge);
        BigDecimal exact = new BigDecimal("-12345.678950");
        format("%f %.4f %,.0f %e %.3g %g %s", exact, exact, exact, exact, exact, exact, exact);
        show(() -> String.format(Locale.GERMANY, "%,.2f %.1f %,d", 1234.5, 0.25, 1000000));
        show(() -> new Formatter(new StringBuilder(">")).format("%d", 1).format("%s", 2));
        for (String faulty : "%d|%f|%s %s|%q|%|%5|%-d|%0s|%.2d|%--5d|%,x|%+ d|%#s|%5n|%.f|%D|%c".split("\\|")) {
            format(faulty, "text");
        }
        format("%d", 1.0);
        format("%.1f", 1);
    }
}
