import java.util.regex.*;

// `X+ Y? X*` must not be simplified.
public class RegexOptimiser {
    public static void main(String[] args) {
        System.out.println("1,,2".matches("(?:\\d+,?\\d*)+"));
        System.out.println("1..2".matches("(?:\\d+\\.?\\d*)+"));
        System.out.println("1.2.3".replaceAll("(?:\\d+\\.?\\d*)+", "N"));
        System.out.println("1,2".replaceFirst("\\d+,??\\d*", "N"));
    }
}
