package mvm;

/** What the virtual machine itself knows about objects, classes and the running program. */
public final class Machine {
    private Machine() {}

    @Intrinsic("classof")
    public static native int classOf(Object object);

    @Native("class.name")
    public static native String className(int classNumber);

    @Native("object.identity_hash")
    public static native int identityHash(Object object);

    @Native("object.clone")
    public static native Object copy(Object object);

    /** Here rather than in {@link Long}, so that a program that prints a number need not load that class. */
    @Native("number.integer_text")
    public static native String digits(long value, int radix);

    @Native("process.exit")
    public static native void exit(int status);

    /** Two numbers for each active call, innermost first. */
    @Native("vm.backtrace")
    public static native int[] backtrace(int limit);

    /** The function, file, line and column of a call, between tabs. */
    @Native("vm.describe_frame")
    public static native String describeFrame(int function, int position);
}
