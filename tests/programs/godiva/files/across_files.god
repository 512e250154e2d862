import parts.*

System.out.println("start")
System.out.println({ @Deck.card(2) })
Source source = Caller.make()
System.out.println({ @source.values() } + " " + source.first() + " " + Caller.firstOf(source))
try {
    Caller.firstOf(new Source() { public int values() { fail } })
} catch (IllegalStateException e) {
    System.out.println("Java code cannot be failed into")
}
