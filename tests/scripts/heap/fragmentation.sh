# Keeping one object in a hundred of each batch leaves every block in use, unless the survivors move together.
cat > Sparse.java <<'JAVA'
import java.util.*;

public class Sparse {
    public static void main(String[] args) {
        List<int[]> kept = new ArrayList<>();
        for (int length : new int[] {4, 8, 12, 16, 20, 24, 28, 32, 40, 50, 64}) {
            List<int[]> batch = new ArrayList<>();
            for (int i = 0; i < (12 << 20) / (16 + 4 * length); i++) batch.add(new int[length]);
            for (int i = 0; i < batch.size(); i += 100) {
                batch.get(i)[0] = batch.get(i).hashCode();
                kept.add(batch.get(i));
            }
        }
        int changed = 0;
        for (int[] array : kept) changed += array[0] == array.hashCode() ? 0 : 1;
        System.out.println(kept.size() + " " + changed);
    }
}
JAVA
found=$("$1" run --max-heap 32m Sparse.java 2>&1)
[ "$found" = "16149 0" ] || { echo "$found"; exit 1; }
