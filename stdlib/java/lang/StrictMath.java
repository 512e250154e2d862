package java.lang;

/** {@link Math} under its other name: its results are the reproducible ones already. */
public final class StrictMath extends Math {
    private StrictMath() {}
}
