package java.lang;

/** {@link Math}, with the functions that depend on the host replaced by ones that are the same everywhere. */
public final class StrictMath extends Math {
    private StrictMath() {}

    @Native("math.sin")
    public static native double sin(double a);

    @Native("math.cos")
    public static native double cos(double a);

    @Native("math.tan")
    public static native double tan(double a);

    @Native("math.exp")
    public static native double exp(double a);

    @Native("math.log")
    public static native double log(double a);

    @Native("math.log10")
    public static native double log10(double a);

    @Native("math.pow")
    public static native double pow(double base, double exponent);
}
