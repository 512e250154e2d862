package godiva;

import java.math.BigInteger;

/** A {@code BigInteger} that is never null, and that has operators. The difference is the compiler's alone. */
@Representation("super")
public final class bigint extends BigInteger {}
