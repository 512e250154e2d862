int -> int power(int base) {
    int raise(int n) { if (n == 0) { 1; } else { base * raise (n - 1); } }
    raise;
}
print (power 2 10, power 3 4);

bool divides(int step, int n) {
    int -> bool down;
    bool test(int m) { if (m <= 0) { m == 0; } else { down m; } }
    try { test 1; } catch (NullPointerException) { print "too early"; }
    down = \(int m) -> { test (m - step); };
    test n;
}
print (divides 3 9, divides 4 9);

int viaInner(int bonus) {
    int walk(int n, int total) {
        int -> int again = \(int more) -> { walk (n - 1) (total + more); };
        if (n == 0) { total + bonus; } else { again n; }
    }
    foldLeft (range 1 4) 0 (\(int total, int n) -> { walk n total; }) + (walk 2) 0;
}
print viaInner 100;

-- A function names a variable, not itself.
void replaced() {
    int count(int n) { if (n == 0) { 0; } else { 1 + count (n - 1); } }
    int -> int original = count;
    count = \(int n) -> { 1000; };
    print original 5;
}
replaced ();
