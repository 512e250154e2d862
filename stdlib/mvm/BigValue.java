package mvm;

/** The machine's immutable integer of any size. Only natives make one or look into it. */
public final class BigValue {
    private BigValue() {}

    @Native("bigint.from_long")
    public static native BigValue of(long value);

    /** Null unless the text is an optional sign and digits. */
    @Native("bigint.parse")
    public static native BigValue parse(String text, int radix);

    @Native("bigint.from_bytes")
    public static native BigValue fromBytes(byte[] bytes, int offset, int count);

    /** One for the sign, and one for each 32 bits of the magnitude. */
    @Intrinsic("length")
    public native int wordCount();

    /** The first word is 1 for a negative value, else 0. */
    @Intrinsic("element")
    public native int word(int index);

    @Native("bigint.add")
    public native BigValue add(BigValue other);

    @Native("bigint.subtract")
    public native BigValue subtract(BigValue other);

    @Native("bigint.multiply")
    public native BigValue multiply(BigValue other);

    @Native("bigint.divide")
    public native BigValue divide(BigValue other);

    @Native("bigint.remainder")
    public native BigValue remainder(BigValue other);

    @Native("bigint.multiply_long")
    public native BigValue multiply(long factor);

    @Native("bigint.divide_long")
    public native BigValue divide(long divisor);

    @Native("bigint.remainder_long")
    public native long remainder(long divisor);

    @Native("bigint.gcd")
    public native BigValue gcd(BigValue other);

    @Native("bigint.and")
    public native BigValue and(BigValue other);

    @Native("bigint.or")
    public native BigValue or(BigValue other);

    @Native("bigint.xor")
    public native BigValue xor(BigValue other);

    @Native("bigint.pow")
    public native BigValue pow(int exponent);

    @Native("bigint.mod_pow")
    public native BigValue modPow(BigValue exponent, BigValue modulus);

    @Native("bigint.mod_inverse")
    public native BigValue modInverse(BigValue modulus);

    @Native("bigint.sqrt")
    public native BigValue sqrt();

    @Native("bigint.shift")
    public native BigValue shiftLeft(long distance);

    @Native("bigint.compare")
    public native int compare(BigValue other);

    @Native("bigint.bit_length")
    public native int bitLength();

    @Native("bigint.bit_count")
    public native int bitCount();

    @Native("bigint.lowest_set_bit")
    public native int lowestSetBit();

    @Native("bigint.test_bit")
    public native boolean testBit(int bit);

    @Native("bigint.hash")
    public native int hash();

    @Native("bigint.is_prime")
    public native boolean isPrime();

    @Native("bigint.to_long")
    public native long toLong();

    @Native("bigint.to_double")
    public native double toDouble();

    @Native("bigint.to_float")
    public native float toFloat();

    @Native("bigint.to_bytes")
    public native byte[] toBytes();

    @Native("bigint.text")
    public native String text(int radix);
}
