import java.util.regex.*

class Grammar {
    int depth
    pattern void nested(String s)   { \( ( [^()] | nested() )* \) }
    pattern string brackets(String s) { nested() }
    pattern void word(String s)     { [a-z]+ }
    pattern string pair(String s)   { (word()) = (word()) }
    pattern string atLeast(String s, int n) { \d+ { if (#substring < n) fail } }
    pattern string counted(String s) { ^ (a|ab){2,3} c }
    pattern string empty(String s)  { (a*)* b }
    pattern string smile(String s)  { ^ (.*) (.) $ }
    pattern int number(String s)    { \d+ { return ToInteger(substring) } }
    pattern void checked(String s)  { (\w+) { if (!atLeast(substring[0], 2)) fail } ! }
    pattern void shown(String s)    { [a-c] { show() } [a-c] { show() } }
    void show() { System.out.print(substring "@" pos " ") }
}

class Shouting extends Grammar {
    pattern void word(String s) { [A-Z]+ }
}

Grammar g = new Grammar()
System.out.println(g.brackets("x((a)(b(c)) d"))
System.out.println(g.pair("1 key=value;") " " g.substring[0] " " g.substring[1] " " g.pos)
System.out.println(new Shouting().pair("a=b C=D"))
System.out.println(g.atLeast("1 22 333", 3))
System.out.println({ g.counted("ac" \ "aabc" \ "abababc" \ "aaaac") })
System.out.println(g.empty("aaab") " " g.empty("b"))
if (g.smile("a😀")) System.out.println(g.substring[0] " " #g.substring[1])
System.out.println(g.number("take 41") + 1)
if (g.checked("a1! b22!")) System.out.println(g.substring " " g.pos)
g.shown("a-bc")
System.out.println()

// Generators of one object may be interleaved.
class Runs { pattern string run(String s) { a+ } }
Runs runs = new Runs()
System.out.println({ (@runs.run("aa")) + "|" + (@runs.run("baa")) })
