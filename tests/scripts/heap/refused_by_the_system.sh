# When the system refuses memory before the heap's own limit is reached, the program can catch that, again and again.
cat > Greedy.java <<'JAVA'
import java.util.*;

public class Greedy {
    static void fill(int length) {
        List<long[]> all = new ArrayList<>();
        for (;;) all.add(new long[length]);
    }

    public static void main(String[] args) {
        for (int length : new int[] {2000, 100, 5_000_000, 2000, 100, 2000}) {
            try { fill(length); } catch (OutOfMemoryError e) { System.out.print("caught "); }
        }
        try { "x".repeat(900_000_000); } catch (OutOfMemoryError e) { System.out.print("too"); }
    }
}
JAVA
"$1" compile Greedy.java || exit 1
found=$(ulimit -v 600000 -c 0 || exit 77; "$1" run Greedy.mbc 2>&1)
[ $? = 77 ] && { echo "ulimit -v does not work here"; exit 77; }
[ "$found" = "caught caught caught caught caught caught too" ] || { echo "$found"; exit 1; }
