# The memory of objects that have died goes back to the system while the program runs on.
[ -r /proc/self/status ] || { echo "there is no /proc"; exit 77; }
cat > Shrink.java <<'JAVA'
import java.util.*;

public class Shrink {
    static Object latest;

    static int hoard() {
        List<long[]> all = new ArrayList<>();
        for (int i = 0; i < 100_000; i++) all.add(new long[i % 20 == 0 ? 2000 : 200]);
        return all.size();
    }

    public static void main(String[] args) throws Exception {
        hoard();
        for (int i = 0; i < 1_000_000; i++) latest = new long[100];
        System.out.println("ready");
        System.in.read();
    }
}
JAVA
coproc program { exec "$1" run Shrink.java; }
read -r line <&"${program[0]}"
resident=$(awk '/^RssAnon/ { print $2 }' /proc/$program_PID/status)
echo >&"${program[1]}"
wait
[ "$line" = ready ] && [ "$resident" -lt 80000 ] || { echo "$line: $resident kB are still resident"; exit 1; }
