// Lists, tables and sets do what Java's do, over a long run of mixed operations.
import java.util.*

Random random = new Random(7)
list l
table t
set s
set bits = new set(70)
List<Integer> javaList = new ArrayList<>()
Map<Integer, Integer> javaMap = new LinkedHashMap<>()
Set<Integer> javaSet = new LinkedHashSet<>()
int disagreements

while (int step = @3000) {
    int n = random.nextInt(70)
    int at = random.nextInt(#l + 1)
    switch (random.nextInt(step % 1000 < 600 ? 6 : 12)) {
        case 0 -> { l += n; javaList.add(n) }
        case 1 -> { l.push(n); javaList.add(0, n) }
        case 2 -> { l.insert(n, at); javaList.add(at, n) }
        case 3 -> { t[n] = step; javaMap.put(n, step) }
        case 4 -> { s <- n; bits <- n; javaSet.add(n) }
        case 5, 6, 7 -> { t - n; s / n; bits -= n; javaMap.remove(n); javaSet.remove(n) }
        case 8, 9 -> { if (l.delete(at)) javaList.remove(at) }
        case 10 -> { if (l.pop()) javaList.remove(0) }
        default -> { if (l.delete()) javaList.remove(#javaList - 1) }
    }
    if (step % 50 == 0) {
        if (!(l == { @javaList })) disagreements++
        if (!("" + t).equals("" + javaMap)) disagreements++
        if (!({ @s } == { @javaSet })) disagreements++
        if (!({ @bits } == { @new TreeSet<>(javaSet) } && #bits + #!bits == 70)) disagreements++
    }
}
System.out.println(disagreements)
