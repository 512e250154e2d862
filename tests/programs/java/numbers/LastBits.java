import java.util.stream.IntStream;

/** Arguments for which the usual ways to compute these functions disagree in the last bit. */
public class LastBits {
    public static void main(String[] args) {
        System.out.println(Math.log10(11) + " " + StrictMath.log10(11) + " " + Math.log10(Double.MIN_VALUE));
        System.out.println(IntStream.rangeClosed(-22, 22).allMatch(n -> Math.log10(Double.valueOf("1e" + n)) == n));
        for (double x : new double[] {13, 17, 20, -30, 27, 1e300, 0, Double.NaN}) {
            System.out.println(Math.cbrt(x));
        }
        System.out.println(IntStream.range(0, 100_000).allMatch(n -> Math.cbrt((double) n * n * n) == n));
        System.out.println(IntStream.range(0, 1000)
                .mapToObj(n -> Math.hypot(n % 37 * 0.5, n / 37 * 1.1)).toList().hashCode());
        System.out.println(Math.hypot(3e200, 4e200) + " " + Math.hypot(Double.NaN, Double.NEGATIVE_INFINITY));
    }
}
