/** A NaN that the compiler folds has the same bits on every processor. */
public class FoldedNaN {
    static final double NONE = 0.0 / 0.0;

    public static void main(String[] args) {
        System.out.println(Long.toHexString(Double.doubleToRawLongBits(NONE)));
        System.out.println(Long.toHexString(Double.doubleToRawLongBits(Double.NaN)));
        System.out.println(Long.toHexString(Double.doubleToRawLongBits(1.0 % 0.0)));
        System.out.println(Integer.toHexString(Float.floatToRawIntBits(0f / 0f)));
        System.out.println(Integer.toHexString(Float.floatToRawIntBits((float) NONE)));
        System.out.println(Math.copySign(1, Double.NaN));
    }
}
