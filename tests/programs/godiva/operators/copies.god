import java.util.*

enum Colour { RED }
class Link {
    static int made
    int n
    Link next
    Colour colour = Colour.RED
    Link(int n, Link next) { this.n = n; this.next = next; made++ }
}

// Depth takes no stack.
Link chain
while (int n = @20000) chain = new Link(n, chain)
Link twin
twin ::= chain
boolean deep = chain ==== twin, shallow = chain === twin
System.out.println(deep " " shallow " " Link.made + " " + (twin.colour == Colour.RED))
twin.next.next.n++
System.out.println(!(chain ==== twin))

// Keys that go by identity are found in the copy.
Link key = new Link(1, null)
table t
t[key] = "in a table"
Map<Link, String> map = new HashMap<>(Map.of(key, "in a map"))
list world = {key, t, map}
list copy
copy ::= world
System.out.println(copy[1][copy[0]] ", " copy[2].get(copy[0]) + ", " + (copy[1][key] || "not the original"))
if (copy ==== world) System.out.println("alike")

List<StringBuilder> texts = new ArrayList<>(List.of(new StringBuilder("a")))
List<StringBuilder> top, whole
top := texts
whole ::= texts
texts.get(0).append("b")
texts.set(0, null)
System.out.println(texts + " " + top + " " + whole)

set left = { {1, 2}, {3} }
set right = { {3}, {1, 2} }
boolean sameMembers = left === right, likeMembers = left ==== right
System.out.println(sameMembers " " likeMembers)
if (new TreeSet<>(Set.of(1, 2)) ==== new HashSet<>(Set.of(2, 1))) System.out.println("Java's sets too")
if (new int[][] {{1}, {2}} == {{1}, {2}} && 5 ==== 5L && "a" === new String("a")) System.out.println("literals and values")

table pair
pair["a"] = 1
double d = 2.5
int[] cell = {4}
pair["a"] :=: cell[0]
pair["b"] :=: d
System.out.println(pair + " " + cell + " " + d)
string text = " padded "
text .= trim()
System.out.println("[" text "]")
