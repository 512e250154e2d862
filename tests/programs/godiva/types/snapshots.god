// @ walks a set or table as it was, whatever the loop does to it.
set s = { @20 }
list seen
while (int n = @s) { s -= n + 1; s <- n + 100; seen += n }
System.out.println(#seen " " #s + " " + (@s))

table t
while (int n = @3) t[n] = n
while (int v = @t) { t[2] = 50; t - 1; System.out.print(v " ") }
System.out.println(t)

set bits = new set(4)
bits += {0, 1, 3}
while (int n = @bits) { bits -= 1; bits <- 2; System.out.print(n " ") }
System.out.println(bits)

// Taking any one member does not copy the others.
set work = { @50000 }
long total
while (#work > 0) { int n = @work; work -= n; total += n }
System.out.println(total)

list ring = {1}
ring.insert(ring)
table self
self["me"] = self
System.out.println(ring + " " + self)
