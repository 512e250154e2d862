import java.util.*;
import java.util.function.*;

// Math at its edges.
public class MathFunctions {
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
        print(Math.round(-2.5), Math.round(2.5), Math.round(0.49999999999999994), Math.round(1e300),
                Math.round(Double.NaN));
        print(Math.round(-0.5f), Math.round(8388609f), Math.rint(2.5), Math.ceil(-0.5), Math.floor(-0.5),
                Math.signum(-0.0));
        print(Math.floorDiv(-7, 2), Math.floorMod(-7, 2), Math.floorMod(7L, -2), Math.abs(Integer.MIN_VALUE));
        print(Math.pow(10, 15), Math.pow(-2, 63), Math.pow(2, -2), Math.pow(1, Double.NaN), Math.pow(-8, 1.0 / 3));
        print(Math.pow(0, 0), Math.pow(-0.0, 3), Math.cbrt(-27), Math.hypot(3, 4), Math.log10(1000), Math.log(0));
        print(StrictMath.sin(1), StrictMath.cos(1), StrictMath.tan(1), StrictMath.exp(1), StrictMath.log(10));
        print(Math.asin(0.3), Math.acos(0.3), Math.atan2(-1, -2), Math.sinh(0.7), Math.cosh(0.2), Math.tanh(0.4));
        print(Math.cbrt(2), Math.hypot(1.1, 2.3), StrictMath.log10(7), Math.expm1(1e-5), Math.log1p(1e-5));
        print(Math.toRadians(60), Math.toDegrees(1), Math.IEEEremainder(7, 4), Math.fma(0.1, 10, -1),
                Math.copySign(1, -0.0));
        print(Math.ulp(1.0), Math.ulp(0f), Math.nextUp(1.0), Math.nextDown(0.0), Math.nextAfter(1f, 0),
                Math.scalb(1.0, 10));
        print(Math.getExponent(1e10), Math.max(-0.0, 0.0), Math.min(1, Float.NaN), Math.multiplyHigh(-1L << 62, 12));
        show(() -> Math.addExact(Integer.MAX_VALUE, 1));
        show(() -> Math.subtractExact(Long.MIN_VALUE, 1));
        show(() -> Math.multiplyExact(1L << 32, 1L << 31));
        show(() -> Math.multiplyExact(-1L << 32, 1L << 31));
        show(() -> Math.negateExact(Long.MIN_VALUE));
        show(() -> Math.toIntExact(1L << 31));
        show(() -> Math.absExact(Integer.MIN_VALUE));
    }
}
