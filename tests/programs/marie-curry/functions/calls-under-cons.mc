[int] doubled([int] xs) { if (isEmpty xs) { []; } else { head xs cons head xs cons doubled (tail xs); } }
print doubled (range 1 4);
print doubled [];

[int] stop(int n) { print "stop"; n cons []; }
[int] noisy(int n) {
    print n;
    if (n == 3) { return stop 30; }
    return n cons noisy (n + 1);
}
print noisy 1;
print noisy 3;

-- A handler must see only what is thrown below it.
[int] guarded(int n) {
    if (n == 3) { throw TrapException; }
    if (n == 1) {
        try { return n cons guarded (n + 1); } catch (TrapException) { return -1 cons guarded 4; }
    }
    if (n == 5) { return []; }
    return n cons guarded (n + 1);
}
print guarded 0;

[int] ending = 8 cons [];
print (concatInt (range 0 2) ending, (concatInt [] ending, ending));
