package godiva;

/**
 * The type of a value whose own type is known only at run time, such as an element of a list.
 *
 * <p>An {@code int} is held in the reference itself, and is never an {@code Integer}. The other primitives are in their
 * boxes. {@link Values} goes between this form and Java's.
 */
@Representation("any")
public final class dynamic {
    private dynamic() {}
}
