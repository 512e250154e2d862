import java.util.*

class Cat { string name = "cat"; string say(int n) { return "mew" n } string say(String s) { return s "?" } }
class Dog { string name = "dog"; int legs = 4; string say(long n) { return "woof" n } }

list l = {7, 2L, 'a', 1.5f, true, null, new Cat(), new Dog(), new int[] {1, 2}, new ArrayList<>(List.of(5))}
System.out.println({ l[0] + l[1], l[2] + 1, l[3] * 2, l[0] % 4, -l[0], ~l[0], l[0] << 33, l[1] << 33, l[4] ^ true })
System.out.println(Integer.MAX_VALUE + l[0])
System.out.println({ l[6 \ 7].name, l[6 \ 7].say(1), l[6].say("who") })
l[7].legs--
l[7].name += "!"
System.out.println(l[7].legs " " l[7].name)
l[8][0] += 2.9
System.out.println(l[8] + " " + l[8].length + " " + #l[9] + " " + l[9].get(0))
l[2]++
System.out.println(l[2])
System.out.println({ l[5] == null, l[0] != "7", l[0] == 7.0, l[2] > 'a' })
switch (l[0]) { case 7 -> System.out.println("seven"); default -> System.out.println("other") }
switch (l[6].name) { case "cat" -> System.out.println("a cat"); default -> System.out.println("other") }
if (l[6] instanceof Cat cat && l[0] instanceof Integer n) System.out.println(cat.say(n))
Object boxed = l[0]
List<Integer> numbers = new ArrayList<>()
numbers.add(l[0])
System.out.println(boxed.getClass().getSimpleName() " " numbers " " l[0].toString().length() " " l[0].equals(7))
System.out.println(String.format("%d %.1f", l[0], l[3]) " " max(l[0], l[1]) " " sqrt(l[1] * 8) " " new StringBuilder(l[6].name).reverse())

void attempt(Runnable action) {
    try { action.run() } catch (RuntimeException e) { System.out.println(e) }
}
attempt(() -> l[6] - 1)
attempt(() -> l[6].legs)
attempt(() -> l[7].say("no"))
attempt(() -> { int n = l[1] })
attempt(() -> l[0] < "x")
attempt(() -> #l[0])
attempt(() -> @l[3])
