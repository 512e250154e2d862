package java.math;

import java.util.Random;
import mvm.BigValue;
import mvm.Ranges;

/** An integer of any size. One that fits a {@code long} is always kept in one, and computed with in plain code. */
public class BigInteger extends Number implements Comparable<BigInteger> {
    private static final int MAX_SHARED = 16;
    private static final BigInteger[] SHARED = makeShared();

    public static final BigInteger ZERO = valueOf(0);
    public static final BigInteger ONE = valueOf(1);
    public static final BigInteger TWO = valueOf(2);
    public static final BigInteger TEN = valueOf(10);

    /** The value, unless {@code big} holds it. */
    private final long small;
    private final BigValue big;

    private BigInteger(long value) {
        small = value;
        big = null;
    }

    private BigInteger(BigValue value) {
        boolean fits = fitsLong(value);
        small = fits ? value.toLong() : 0;
        big = fits ? null : value;
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        this(parse(text, radix));
    }

    public BigInteger(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public BigInteger(byte[] bytes, int offset, int length) {
        this(fromBytes(bytes, offset, length));
    }

    public BigInteger(int signum, byte[] magnitude) {
        this(signum, magnitude, 0, magnitude.length);
    }

    public BigInteger(int signum, byte[] magnitude, int offset, int length) {
        this(signed(signum, magnitude, offset, length));
    }

    public BigInteger(int bits, Random random) {
        this(1, randomBytes(bits, random));
    }

    public BigInteger(int bits, int certainty, Random random) {
        this(probablePrime(bits, random).wide());
    }

    private static BigInteger[] makeShared() {
        BigInteger[] shared = new BigInteger[2 * MAX_SHARED + 1];
        for (int i = 0; i < shared.length; i++) {
            shared[i] = new BigInteger(i - MAX_SHARED);
        }
        return shared;
    }

    public static BigInteger valueOf(long value) {
        return value >= -MAX_SHARED && value <= MAX_SHARED ? SHARED[(int) value + MAX_SHARED] : new BigInteger(value);
    }

    /** Programs compare results with {@code ZERO} by identity, and in the JDK that mostly works. */
    private static BigInteger of(long value) {
        return value == 0 ? ZERO : new BigInteger(value);
    }

    private static BigInteger of(BigValue value) {
        return value.wordCount() == 1 ? ZERO : new BigInteger(value);
    }

    private static boolean fitsLong(BigValue value) {
        return value.wordCount() < 3 || value.wordCount() == 3 && value.bitLength() < Long.SIZE;
    }

    private BigValue wide() {
        return big != null ? big : BigValue.of(small);
    }

    private static BigValue parse(String text, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException("Radix out of range");
        }
        if (text.lastIndexOf('-') > 0 || text.lastIndexOf('+') > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        BigValue value = BigValue.parse(text, radix);
        if (value == null) {
            value = BigValue.parse(withLatinDigits(text), radix);
        }
        if (value != null) {
            return value;
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        // The JDK's message quotes the first faulty group of as many digits as always fit an int.
        while (text.startsWith("0", start)) {
            start++;
        }
        int groupSize = Integer.toString(Integer.MAX_VALUE, radix).length() - 1;
        for (int end = start + (text.length() - start - 1) % groupSize + 1; end <= text.length(); end += groupSize) {
            Integer.parseInt(text.substring(Math.max(start, end - groupSize), end), radix);
        }
        throw new NumberFormatException("Illegal digit");
    }

    private static String withLatinDigits(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int digit = Character.digit(chars[i], Character.MAX_RADIX);
            chars[i] = digit < 0 ? chars[i] : Character.forDigit(digit, Character.MAX_RADIX);
        }
        return String.valueOf(chars);
    }

    private static BigValue fromBytes(byte[] bytes, int offset, int length) {
        if (bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        Ranges.checkSlice(offset, length, bytes.length);
        return BigValue.fromBytes(bytes, offset, length);
    }

    private static BigValue signed(int signum, byte[] magnitude, int offset, int length) {
        if (signum < -1 || signum > 1) {
            throw new NumberFormatException("Invalid signum value");
        }
        Ranges.checkSlice(offset, length, magnitude.length);
        byte[] padded = new byte[length + 1];
        System.arraycopy(magnitude, offset, padded, 1, length);
        BigValue value = BigValue.fromBytes(padded, 0, padded.length);
        if (signum == 0 && value.bitLength() > 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
        return signum < 0 ? BigValue.of(0).subtract(value) : value;
    }

    private static byte[] randomBytes(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[(int) ((bits + 7L) / 8)];
        if (bits > 0) {
            random.nextBytes(bytes);
        }
        if (bits % 8 != 0) {
            bytes[0] &= (1 << bits % 8) - 1;
        }
        return bytes;
    }

    public static BigInteger probablePrime(int bits, Random random) {
        if (bits < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        while (true) {
            BigInteger candidate = new BigInteger(bits, random).setBit(bits - 1);
            if (candidate.isProbablePrime(1)) {
                return candidate;
            }
        }
    }

    public BigInteger add(BigInteger other) {
        long sum = small + other.small;
        if (big == null && other.big == null && ((small ^ sum) & (other.small ^ sum)) >= 0) {
            return of(sum);
        }
        return of(wide().add(other.wide()));
    }

    public BigInteger subtract(BigInteger other) {
        long difference = small - other.small;
        if (big == null && other.big == null && ((small ^ other.small) & (small ^ difference)) >= 0) {
            return of(difference);
        }
        return of(wide().subtract(other.wide()));
    }

    public BigInteger multiply(BigInteger other) {
        if (big == null && other.big == null && bitsOf(small) + bitsOf(other.small) < Long.SIZE - 1) {
            return of(small * other.small);
        }
        if (other.big == null) {
            return of(wide().multiply(other.small));
        }
        return of(big == null ? other.big.multiply(small) : big.multiply(other.big));
    }

    private static int bitsOf(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value ^ value >> 63);
    }

    private long smallDivisor() {
        if (small == 0) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        return small;
    }

    public BigInteger divide(BigInteger divisor) {
        if (divisor.big != null) {
            return of(wide().divide(divisor.big));
        }
        long by = divisor.smallDivisor();
        return big == null && small != Long.MIN_VALUE ? of(small / by) : of(wide().divide(by));
    }

    public BigInteger remainder(BigInteger divisor) {
        if (divisor.big != null) {
            return of(wide().remainder(divisor.big));
        }
        return of(big == null ? small % divisor.smallDivisor() : big.remainder(divisor.smallDivisor()));
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        BigInteger quotient = divide(divisor);
        if (big == null) {
            return new BigInteger[] {quotient, remainder(divisor)};
        }
        if (divisor.big == null) {
            // The remainder fits a long, so the low bits are all of it.
            return new BigInteger[] {quotient, of(longValue() - quotient.longValue() * divisor.small)};
        }
        return new BigInteger[] {quotient, subtract(quotient.multiply(divisor))};
    }

    private void checkModulus() {
        if (signum() <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
    }

    public BigInteger mod(BigInteger modulus) {
        modulus.checkModulus();
        BigInteger rest = remainder(modulus);
        return rest.signum() < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        modulus.checkModulus();
        BigInteger base = exponent.signum() < 0 ? modInverse(modulus) : mod(modulus);
        return of(base.wide().modPow(exponent.abs().wide(), modulus.wide()));
    }

    public BigInteger modInverse(BigInteger modulus) {
        return of(mod(modulus).wide().modInverse(modulus.wide()));
    }

    public BigInteger pow(int exponent) {
        if (big != null || exponent < 0 || (long) bitsOf(Math.abs(small)) * exponent >= Long.SIZE - 1) {
            return of(wide().pow(exponent));
        }
        long power = 1;
        for (long square = small; exponent > 0; exponent >>= 1, square *= square) {
            power *= (exponent & 1) == 0 ? 1 : square;
        }
        return of(power);
    }

    public BigInteger sqrt() {
        if (signum() < 0) {
            throw new ArithmeticException("Negative BigInteger");
        }
        return bitLength() <= 52 ? valueOf((long) Math.sqrt(small)) : of(wide().sqrt());
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    public BigInteger gcd(BigInteger other) {
        if (big != null || other.big != null || small == Long.MIN_VALUE || other.small == Long.MIN_VALUE) {
            return of(wide().gcd(other.wide()));
        }
        long a = small;
        long b = other.small;
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return of(Math.abs(a));
    }

    public BigInteger negate() {
        return ZERO.subtract(this);
    }

    public BigInteger abs() {
        return signum() < 0 ? negate() : this;
    }

    public int signum() {
        return big == null ? (int) (small >> 63 | -small >>> 63) : 1 - 2 * big.word(0);
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    public BigInteger shiftLeft(int distance) {
        return shift(distance);
    }

    public BigInteger shiftRight(int distance) {
        return shift(-(long) distance);
    }

    private BigInteger shift(long left) {
        if (big != null || bitsOf(small) + left >= Long.SIZE) {
            return of(wide().shiftLeft(left));
        }
        return of(left >= 0 ? small << left : small >> Math.min(-left, 63));
    }

    public BigInteger and(BigInteger other) {
        if (big == null && (other.big == null || small >= 0) || other.big == null && other.small >= 0) {
            return of(longValue() & other.longValue());
        }
        return of(wide().and(other.wide()));
    }

    public BigInteger or(BigInteger other) {
        return big == null && other.big == null ? of(small | other.small) : of(wide().or(other.wide()));
    }

    public BigInteger xor(BigInteger other) {
        return big == null && other.big == null ? of(small ^ other.small) : of(wide().xor(other.wide()));
    }

    public BigInteger not() {
        return valueOf(-1).subtract(this);
    }

    public BigInteger andNot(BigInteger other) {
        return and(other.not());
    }

    private static int checkBit(int bit) {
        if (bit < 0) {
            throw new ArithmeticException("Negative bit address");
        }
        return bit;
    }

    public boolean testBit(int bit) {
        return big == null ? (small >> Math.min(checkBit(bit), 63) & 1) != 0 : big.testBit(checkBit(bit));
    }

    public BigInteger setBit(int bit) {
        return or(ONE.shift(checkBit(bit)));
    }

    public BigInteger clearBit(int bit) {
        return testBit(bit) ? flipBit(bit) : this;
    }

    public BigInteger flipBit(int bit) {
        return xor(ONE.shift(checkBit(bit)));
    }

    public int getLowestSetBit() {
        return big != null ? big.lowestSetBit() : small == 0 ? -1 : Long.numberOfTrailingZeros(small);
    }

    public int bitLength() {
        return big == null ? bitsOf(small) : big.bitLength();
    }

    public int bitCount() {
        return big == null ? Long.bitCount(small ^ small >> 63) : big.bitCount();
    }

    /** Any positive certainty gets the strongest test. */
    public boolean isProbablePrime(int certainty) {
        return certainty <= 0 || wide().isPrime();
    }

    public BigInteger nextProbablePrime() {
        if (signum() < 0) {
            throw new ArithmeticException("start < 0: " + this);
        }
        if (compareTo(TWO) < 0) {
            return TWO;
        }
        BigInteger candidate = add(testBit(0) ? TWO : ONE);
        while (!candidate.isProbablePrime(1)) {
            candidate = candidate.add(TWO);
        }
        return candidate;
    }

    @Override
    public int compareTo(BigInteger other) {
        if (big == null) {
            return other.big != null ? -other.signum() : small < other.small ? -1 : small > other.small ? 1 : 0;
        }
        return other.big == null ? signum() : big.compare(other.big);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigInteger && compareTo((BigInteger) other) == 0;
    }

    @Override
    public int hashCode() {
        if (big != null) {
            return big.hash();
        }
        long magnitude = small < 0 ? -small : small;
        return signum() * (31 * (int) (magnitude >>> 32) + (int) magnitude);
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return big == null ? small : big.toLong();
    }

    @Override
    public float floatValue() {
        return big == null ? (float) small : big.toFloat();
    }

    @Override
    public double doubleValue() {
        return big == null ? (double) small : big.toDouble();
    }

    private long exact(int bits, String type) {
        if (bitLength() >= bits) {
            throw new ArithmeticException("BigInteger out of " + type + " range");
        }
        return small;
    }

    public byte byteValueExact() {
        return (byte) exact(Byte.SIZE, "byte");
    }

    public short shortValueExact() {
        return (short) exact(Short.SIZE, "short");
    }

    public int intValueExact() {
        return (int) exact(Integer.SIZE, "int");
    }

    public long longValueExact() {
        return exact(Long.SIZE, "long");
    }

    public byte[] toByteArray() {
        return wide().toBytes();
    }

    public String toString(int radix) {
        if (big == null) {
            return Long.toString(small, radix);
        }
        return big.text(radix < Character.MIN_RADIX || radix > Character.MAX_RADIX ? 10 : radix);
    }

    @Override
    public String toString() {
        return toString(10);
    }

    @Override
    String formatAs(char conversion, int precision) {
        return switch (conversion) {
            case 'd' -> toString();
            case 'x' -> toString(16);
            case 'o' -> toString(8);
            default -> null;
        };
    }
}
