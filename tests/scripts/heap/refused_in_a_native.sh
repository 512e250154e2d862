# A pattern over a text that takes much of the address space matches or throws, and never aborts.
cat > Huge.java <<'JAVA'
public class Huge {
    public static void main(String[] args) {
        try {
            System.out.println("\u00e9".repeat(60_000_000).matches("\u00e9+x?"));
        } catch (OutOfMemoryError e) {
            System.out.println("caught");
        }
    }
}
JAVA
"$1" compile Huge.java || exit 1
found=$(ulimit -v 500000 -c 0; "$1" run Huge.mbc 2>&1)
[ "$found" = true ] || [ "$found" = caught ] || { echo "$found"; exit 1; }
