import java.nio.charset.Charset;
import java.text.*;
import java.time.temporal.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.zip.Checksum;

// What the JDK refuses, but programs written for mvm may rely on.
public class LooserThanTheJdk {
    static class Quoted extends Format {
        public String format(Object value) { return "'" + value + "'"; }
    }
    static class Hex extends NumberFormat {
        public String format(double value) { return Double.toHexString(value); }
        public String format(long value) { return Long.toHexString(value); }
        public String format(Object value) { return format(((Number) value).longValue()); }
        public Number parse(String text, ParsePosition position) {
            position.setIndex(text.length());
            return Long.parseLong(text, 16);
        }
    }
    static class Millis extends DateFormat {
        public String format(Date date) { return "@" + date.getTime(); }
        public Date parse(String text) { return new Date(Long.parseLong(text.substring(1))); }
    }
    static class Sum implements Checksum {
        long total;
        public void update(int oneByte) { total += oneByte; }
        public long getValue() { return total; }
        public void reset() { total = 0; }
    }
    static class Table extends HashMap<String, Integer> implements ConcurrentMap<String, Integer> {}

    public static void main(String[] args) throws Exception {
        System.out.println(new Quoted().format("a"));
        System.out.println(new Hex().format(255) + " " + new Hex().format(0.5) + " " + new Hex().parse("ff"));
        System.out.println(new Millis().format((Object) 7L) + " " + new Millis().parse("@9").getTime());
        DecimalFormat metres = new DecimalFormat("0.0") {
            public String format(double value) { return super.format(value) + " m"; }
        };
        System.out.println(metres.format(1.26));
        for (String name : List.of("UTF_8", "iso88591", "latin-1", "US_ASCII", "utf16le", "CP-1252", "utf32")) {
            System.out.print(Charset.forName(name) + " ");
        }
        System.out.println(Charset.isSupported("UTF_9"));
        Sum sum = new Sum();
        sum.update(new byte[] {1, 2, 3});
        TemporalAccessor five = field -> 5;
        System.out.println(sum.getValue() + " " + five.isSupported(ChronoField.YEAR));
        System.out.println(new Table().putIfAbsent("a", 1));
        System.out.println(new ExecutionException("failed").getMessage());
    }
}
