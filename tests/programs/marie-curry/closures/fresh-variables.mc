-- Each run of a declaration makes a new variable, in a loop or in a call that became one.
void callAll([() -> int] fs) { if (!isEmpty fs) { print (head fs) (); callAll (tail fs); } }
[() -> int] counters = [];
int i = 0;
while (i < 2) {
    int count = i * 10;
    counters = (\() -> { count = count + 1; count; }) cons counters;
    i = i + 1;
}
callAll counters;
callAll counters;

[() -> int] gather(int n, [() -> int] done) {
    if (n == 0) { return done; }
    return gather (n - 1) ((\() -> { n = n * 2; n; }) cons done);
}
callAll (gather 3 []);

while (i > 0) {
    int sometimes;
    if (i == 2) { sometimes = 5; }
    try { print sometimes; } catch (NullPointerException) { print "new, so unassigned"; }
    i = i - 1;
}
