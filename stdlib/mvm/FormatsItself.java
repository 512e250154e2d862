package mvm;

/**
 * The arguments that {@link java.util.Formatter} does not know how to take apart, so that a program that formats only
 * strings and primitives never loads their classes. They implement the method without {@code public}, which hides it
 * from programs.
 */
public interface FormatsItself {
    /**
     * The unpadded text for a conversion, with a leading minus if it is a negative number; null if the conversion does
     * not apply. For {@code t}, {@code detail} is the letter after it; otherwise it is the precision, or -1.
     */
    String formatAs(char conversion, int detail);
}
