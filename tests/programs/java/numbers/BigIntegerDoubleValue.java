import java.math.BigInteger;

// A set bit far below the leading ones lifts a value above the tie.
public class BigIntegerDoubleValue {
    public static void main(String[] args) {
        BigInteger value = BigInteger.ONE.shiftLeft(130).setBit(77).setBit(20);
        System.out.println(Long.toHexString(Double.doubleToLongBits(value.doubleValue())));
    }
}
