import java.util.*

void attempt(Runnable action) {
    try { action.run() } catch (IllegalArgumentException e) { System.out.println(e.getMessage()) }
}

int[] a = {1, 2, 3}
int[] bump() { a[0] = 100; return a }
int dot(int[] u, int[] v) { return +(u * v) }
int noisy(int n) { System.out.print(n " "); return n }
int even(int n) { if (n % 2 != 0) fail; return n }

System.out.println((a + a) * 2 - a / 2.0)
// An operand that is already computed does not see what a later one changes.
System.out.println((a + 1) + bump())
a[0] = 1
System.out.println(noisy(a) + noisy(a * 10))
noisy(a)
System.out.println(even(a) || "one element fails")
byte[] bytes = {100, 120}
System.out.println(bytes + bytes)
bytes += 100
System.out.println(bytes)
char[] letters = {'a', 'b'}
letters += 1
System.out.println(letters)
boolean[] truths = {true, false}
System.out.println(truths ^ true)
Integer[] boxes = {1, 2}
System.out.println(boxes * 1.5)
int[][] ragged = {{1}, {2, 3}, {}}
System.out.println(+ragged + " " + ragged * ragged + " " + (>?ragged || "an empty row"))
int[][] m = {{1, 2, 3}, {4, 5, 6}}
System.out.println(dot(m, a) + " " + +(+(m * m)) + " " + ~a)
list l = {10, 20, 30}
int[] mixed = a + l
System.out.println(mixed + " " + (l - a) + " " + +(l * a))
a += l
System.out.println(a)
List<Integer> java = new ArrayList<>(List.of(1, 2))
java *= 3
System.out.println(java + " " + (java + {1, 1}))
table t
t["x"] = {1, 2}
t["y"] = {3}
System.out.println(t * 2 + " " + +t + " " + sqrt(t * 0 + 4))
System.out.println({ a * (1 \ 2) })

attempt(() -> m + ragged)
attempt(() -> m + new int[] {1, 2})
attempt(() -> l * {1})
attempt(() -> l * t)
attempt(() -> max(a, bytes))
