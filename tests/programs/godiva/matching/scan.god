import java.util.function.*

string pieces(string text) {
    scan (text) {
        [α-ω]+            : { suspend "greek " substring }
        😀+               : { suspend "smiles " #substring }
        < . >             : { suspend "one in brackets" }
        ^ \#  [^\r\n]* $  : { suspend "comment" }
        \r?\n             : { }
        else              : { suspend "other " #substring }
    }
}
System.out.println({ @pieces("αβγ😀😀<🎉>🎉\r\n# note\r\nx#") })

// Captures are what backtracking would give for the text that the automaton chose.
scan ("abcd xyxz") {
    (a|ab) (c|bcd) (d*) : { System.out.println({ substring[@4] }) }
    (x (y)? | z)+       : { System.out.println({ substring[@2] }) }
}

list later
words:
while (string line = "one two" \ "stop here" \ "never") {
    scan (line) {
        stop  : { break words }
        (\w)\w* : { later.insert((Supplier<String>) () -> substring[0] ":" substring) }
    }
}
System.out.println({ (@later).get() })

int firstNumber(String text) {
    scan (text) { \d+ : { return ToInteger(substring) } }
    fail
}
System.out.println({ firstNumber("a12b3" \ "none" \ "") })
