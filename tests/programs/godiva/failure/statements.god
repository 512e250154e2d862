// A statement that fails has no further effect, whichever part of it failed.
import java.util.*
import java.util.function.*

list none
int half(int n) { if (n % 2 != 0) fail; return n / 2 }
int quarter(int n) { return half(half(n)) }
isEven(int n) { return n == 0 || isOdd(n - 1) }
isOdd(int n) { return n != 0 && isEven(n - 1) }

class Account {
    static int rate = half(3)
    int balance = half(5)
    list log = none[1:2]
    Account(int opening) { if (opening < 0) fail; balance += opening }
}

switch (half(1)) { default: System.out.println("wrong") }
for (int n : none[2:3]) System.out.println("wrong")
try { if (#none == 0) throw new Error("" + none[0]) } finally { System.out.println("nothing thrown") }
for (int n = 40; n = half(n); ) System.out.print(n " ")
System.out.println()
System.out.println(quarter(6) || "6 has no quarter")
System.out.println(quarter(8) < 3)
System.out.println(isEven(6) " " isOdd(6))
System.out.println(new Account(-1) || "refused")
System.out.println(Account.rate " " new Account(2).balance " " new Account(0).log)
int[] halves = {half(2), half(3), half(4)}
System.out.println(halves)

IntUnaryOperator lambda = n -> half(n)
System.out.println(lambda.applyAsInt(3) || "a lambda fails")
Function<Integer, Integer> reference = statements::half
System.out.println(reference.apply(3) || "so does a reference")
Predicate<Integer> small = n -> 0 < n < 5
System.out.println(small.test(2) " " small.test(7))
List.of(1, 2).forEach(n -> System.out.println(half(n)))
String kind = switch (3) { default -> { yield "" + half(3) } }
System.out.println(kind)
