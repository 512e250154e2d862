# Work that needs much memory beside the heap is done or throws, and never aborts.
cat > Refused.java <<'JAVA'
import java.math.BigInteger;
import java.util.*;

public class Refused {
    static void fillOldArray() {
        Object[] array = new Object[20_000_000];
        System.gc();
        Arrays.fill(array, new Object());
        System.gc();
        if (array[0] != array[array.length - 1]) System.exit(3);
    }

    public static void main(String[] args) {
        try {
            switch (args[0]) {
                case "digits" -> BigInteger.ONE.shiftLeft(400_000_000).toString(2);
                case "replace" -> "a".repeat(40_000_000).replace("a", "bc");
                case "case" -> "\u0390".repeat(30_000_000).toUpperCase();
                case "join" -> String.join("", Collections.nCopies(15_000_000, "a"));
                case "path" -> new java.io.File("\u20ac".repeat(50_000_000)).exists();
                default -> fillOldArray();
            }
        } catch (OutOfMemoryError e) {
            // Either outcome is right.
        }
        System.out.println("survived");
    }
}
JAVA
"$1" compile Refused.java || exit 1
for work in digits replace case join path fill; do
    found=$(ulimit -v 500000 -c 0 || exit 77; "$1" run Refused.mbc $work 2>&1)
    [ $? = 77 ] && { echo "ulimit -v does not work here"; exit 77; }
    [ "$found" = survived ] || { echo "$work: $found"; exit 1; }
done

cat > refused.mozz <<'MOZZ'
func huge(part) {
    my text = part;
    while len(text) < 30000000 { text = text ~ text; }
    return text;
}
my work = args()[0];
if work == "split" { split(huge("a,"), ","); }
if work == "words" { split(huge("a ")); }
if work == "upper" { upper(huge("ΐ")); }
if work == "find" { my text = huge("a"); find(text, text); }
print("survived");
MOZZ
"$1" compile refused.mozz || exit 1
for work in split words upper find; do
    found=$(ulimit -v 500000 -c 0; "$1" run refused.mbc $work 2>&1)
    case $found in
        survived | "error: OutOfMemoryError"*) ;;
        *) echo "$work: $found"; exit 1 ;;
    esac
done
