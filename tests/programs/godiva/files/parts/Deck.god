package parts

// Top-level code of another file runs when that file is first used.
list suits = {"clubs", "hearts"}
System.out.println("the deck is ready")

card(int highest) { suspend "" + (1 + @highest) + " of " + @suits }
