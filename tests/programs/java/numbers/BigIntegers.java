import java.math.*;
import java.util.*;

// BigInteger on both sides of the limits of a long. A line is the hash of one value's results with all the others.
public class BigIntegers {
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
        List<BigInteger> values = new ArrayList<>();
        for (int bits : new int[] {0, 1, 31, 32, 62, 63, 64, 200}) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            BigInteger less = power.subtract(BigInteger.ONE);
            values.addAll(List.of(power, less, power.negate(), less.negate(), power.not()));
        }
        for (BigInteger a : values) {
            List<Object> results = new ArrayList<>(List.of(a.bitLength(), a.bitCount(), a.getLowestSetBit(), a.signum(),
                    a.pow(3), a.abs().sqrt(), a.shiftLeft(1), a.shiftRight(33), a.testBit(63), a.flipBit(63),
                    a.longValue(), a.doubleValue(), a.toString(36), a.isProbablePrime(20),
                            new BigInteger(a.toByteArray())));
            for (BigInteger b : values) {
                Collections.addAll(results, a.add(b), a.subtract(b), a.multiply(b), a.gcd(b), a.compareTo(b));
                Collections.addAll(results, a.and(b), a.or(b), a.xor(b));
                if (b.signum() != 0) {
                    Collections.addAll(results, List.of(a.divideAndRemainder(b)), a.modPow(BigInteger.TEN, b.abs()));
                }
            }
            System.out.println(a + " " + results.hashCode());
        }
        BigInteger big = BigInteger.valueOf(7).pow(80).multiply(BigInteger.valueOf(3).pow(90));
        print(big.gcd(BigInteger.valueOf(7).pow(50).multiply(BigInteger.valueOf(11).pow(70))), big.floatValue());
        print(BigInteger.TEN.pow(30).nextProbablePrime(), BigInteger.valueOf(3215031751L).isProbablePrime(20));
        print(BigInteger.TWO.modPow(BigInteger.valueOf(-3), big), new BigInteger(70, new Random(1)),
                new BigInteger("-ff", 16));
        show(() -> BigInteger.TWO.modInverse(BigInteger.TEN));
        show(() -> big.divide(BigInteger.ZERO));
        show(() -> big.mod(BigInteger.ZERO));
        show(() -> big.pow(-1));
        show(() -> big.intValueExact());
        show(() -> BigInteger.TEN.pow(Integer.MAX_VALUE));
        for (String text : List.of("", "1-2", "12345678901x3", "1.5", "1_0")) {
            show(() -> new BigInteger(text));
        }
    }
}
