import java.math.BigInteger
import java.util.*

class Ledger {
    bigint total
    string[] names = new string[2]
    static table[][] grid = new table[1][2]
}

bigint factorial(int n) { return n == 0 ? 1 : n * factorial(n - 1) }

Ledger ledger = new Ledger()
ledger.total += factorial(25)
ledger.total--
System.out.println(ledger.total " " ledger.names " " Ledger.grid)
System.out.println({ abs(-5b), 7b <? 3, 2b >? 9L, (bigint) 1e20, (byte) 300b, 10b / 4.0, pow(2b, 70) % 1000 })
BigInteger boxed = 12b
bigint back = (bigint) boxed.negate()
System.out.println(back * back " " back.signum() " " + +new bigint[] {1, 2b})

string word = "b"
word += 1
word += 'c'
System.out.println(word + " " + (word <? "a") + " " + word.split("1")[1] + " " + { @word.toUpperCase() })
if (word.split("1")[0] == "b") System.out.println("split gives strings")
switch (word) { case "b1c" -> System.out.println("switch"); default -> System.out.println("wrong") }
Map<string, Integer> lengths = new TreeMap<>()
lengths.put("abc", 3)
List<String> words = new ArrayList<>(List.of(word))
words.add(word[1:])
System.out.println(lengths " " words " " lengths.get("abc"))
System.out.println({ ToInteger("2147483647" \ "2147483648" \ "-2147483648" \ "+5" \ "" \ "-" \ " 1") })
System.out.println(word[1L << 40] || "far out")
