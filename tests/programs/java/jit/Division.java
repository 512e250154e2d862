// Division by constants and by variables, at the ends of both sizes of integer.
public class Division {
    static long ints(int a, int b) {
        int natural = a & 0x7FFFFFFF;
        return a / 7 + a % 8 * 3L + a / 16 * 5L + natural % 32 + natural / 10 * 7L + a / b * 11L + a % b * 13L + a / -1
                + Math.floorDiv(a, 4) * 17L + Math.floorMod(a, 10) + Math.floorDiv(a, b) * 19L + Math.floorMod(a, b) * 23L;
    }

    static long longs(long a, long b) {
        return a / 1000000007 + a % 1000000007 * 3 + a / b * 5 + a % b * 7 + Math.floorDiv(a, b) * 11
                + Math.floorMod(a, b) * 13 + Math.floorMod(a, 64L) + Math.floorDiv(a, -3L) + (a >>> 32) % 9;
    }

    public static void main(String[] args) {
        long[] edges = {0, 1, -1, 7, -7, 8, -9, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE};
        long check = 0;
        for (int round = 0; round < 60; round++) {
            for (long a : edges) {
                for (long b : edges) {
                    check = check * 31 + ((int) b == 0 ? 0 : ints((int) a, (int) b)) + (b == 0 ? 0 : longs(a, b));
                }
            }
        }
        System.out.println(check);
    }
}
