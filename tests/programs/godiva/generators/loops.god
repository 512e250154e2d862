import java.util.function.*

outer:
while (int i = @4) {
    while (int j = @4) {
        if (j > i) continue outer
        if (i == 3) break outer
        System.out.print(i j " ")
    }
}
System.out.println()

list later
while (int i = @3) later.insert((IntSupplier) () -> i * i)
System.out.println({ (@later).getAsInt() })

while (long n = @3L + (1L << 33)) System.out.print(n " ")
System.out.println()
System.out.println({ @3b * 10b })
System.out.println({ @(char) 2, @(Integer) 2 })

list queue = {3, 1}
while (int n = queue.pop()) { System.out.print(n " "); if (n > 1) queue += n - 1 }
System.out.println()

int firstSquareAbove(int limit) {
    while (int n = @100) try { if (n * n > limit) return n } finally { if (n > 2) System.out.print(n " ") }
    fail
}
System.out.println(firstSquareAbove(20))
System.out.println({ @2 < 1 ? @3 + 10 : 0, (@2 == 5) ? 1 : @2 })
