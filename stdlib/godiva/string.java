package godiva;

/** A {@code String} that is never null, and that compares by value. The difference is the compiler's alone. */
@Representation("super")
public final class string extends String {}
