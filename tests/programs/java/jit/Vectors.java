// Element-wise loops at every length around a whole number of vectors, on arrays that may be the same.
import java.util.Arrays;

public class Vectors {
    static int mix(int[] a, int[] b, int from, int to, int k) {
        int sum = 7, least = 1000, bits = 0;
        for (int i = from; i < to; i++) {
            int x = (a[i] * k + (b[i] >> 3)) ^ ~b[i];
            a[i] = x;
            sum += x >>> 2;
            least = Math.min(least, b[i]);
            bits ^= Math.abs(x);
        }
        return sum + least + bits;
    }

    static long total(long[] a, long k) {
        long sum = 1;
        for (int i = 0; i < a.length; i++) {
            a[i] = a[i] * k - 1;
            sum += a[i] << 5;
        }
        return sum;
    }

    static void blend(double[] a, double[] b, double k) {
        for (int i = 0; i < a.length; i++) {
            a[i] = Math.max(Math.sqrt(Math.abs(a[i] - b[i] * k)), -b[i] / 3);
        }
    }

    static void scale(float[] a, float k) {
        for (int i = 0; i < a.length; i++) {
            a[i] = -(a[i] * k + 0.25f);
        }
    }

    public static void main(String[] args) {
        int[] a = new int[140], b = new int[140];
        Arrays.setAll(b, i -> i * 0x9E3779B1);
        long[] longs = new long[101];
        double[] doubles = new double[77], others = new double[77];
        Arrays.setAll(others, i -> i == 40 ? Double.NaN : i - 20.5);
        float[] floats = new float[99];
        long check = 0;
        for (int n = 0; n < 2600; n++) {
            check = check * 31 + mix(a, n % 5 == 0 ? a : b, n % 3, n < 2400 ? 140 : n % 70, n) + total(longs, n);
            blend(doubles, others, 0.5);
            scale(floats, 0.75f);
        }
        System.out.println(check + " " + Arrays.hashCode(a) + " " + Arrays.hashCode(doubles) + " " + floats[98]);
    }
}
