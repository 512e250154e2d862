import java.io.StringReader;
import java.util.NoSuchElementException;
import java.util.Scanner;
import java.util.regex.MatchResult;

// The source gives two characters at a time, so every match has to ask for more.
public class ScannerReadsOnForMatches {
    static Scanner slow(String text) {
        return new Scanner(new StringReader(text) {
            @Override
            public int read(char[] target, int offset, int length) throws java.io.IOException {
                return super.read(target, offset, Math.min(length, 2));
            }
        });
    }

    public static void main(String[] args) {
        System.out.println(slow("xx abab-abab! ab").findWithinHorizon("(ab)+(-abab)?", 0));
        System.out.println(slow("\n\n  \n word").skip("\\s+").nextLine());
        System.out.println(slow("a1b22").findAll("\\d*").map(MatchResult::group).toList());
        System.out.println(slow("one<>two<><>three").useDelimiter("<>").tokens().toList());
        Scanner lines = slow("key=12\n\n1,234 -.5e1 1,23 0x1.8p1");
        System.out.println(lines.findInLine("(\\w+)=") + lines.match().group(1) + lines.nextInt());
        System.out.println(lines.findInLine("x*") + "|" + lines.nextLine() + "|" + lines.nextLine() + "|");
        System.out.println(lines.nextLong() + " " + lines.nextDouble() + " " + lines.hasNextDouble());
        System.out.println(lines.hasNext("\\d,\\d+") + " " + lines.next("1.*") + " " + lines.nextDouble());
        try {
            lines.skip("x");
        } catch (NoSuchElementException e) {
            System.out.println("nothing to skip");
        }
    }
}
