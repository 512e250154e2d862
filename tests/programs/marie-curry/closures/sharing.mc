(() -> int, int -> void) box(int value) { (\() -> { value; }, \(int new) -> { value = new; }); }
(() -> int, int -> void) a = box 1;
(() -> int, int -> void) b = box 2;
(snd a) 11;
print ((fst a) (), (fst b) ());

void later() {
    int x = 1;
    () -> () -> int deep = \() -> { print "outer"; \() -> { x; }; };
    () -> int read = deep ();
    x = 2;
    print read ();

    [int] unset;
    () -> [int] get = \() -> { unset; };
    try { get (); } catch (NullPointerException) { print "unassigned"; }
    unset = [];
    print (get (), 0);

    int round = 0;
    int seen = 0;
    () -> int first = \() -> { -1; };
    while (round < 3) {
        seen = round;
        if (round == 0) { first = \() -> { seen; }; }
        round = round + 1;
    }
    print first ();
}
later ();
