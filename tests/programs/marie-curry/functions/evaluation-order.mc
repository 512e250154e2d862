int say(int n) { print n; n; }
int -> int noisy(int a) { print "applied"; \(int b) -> { a - b; }; }
print noisy (say 1) (say 2);
print (say 3, say 4);
print say 5 cons say 6 cons [];
int x = 1;
int bump() { x = x * 10; 0; }
print x + bump () + x;
print (x, bump ());
int -> int f = say;
int swap() { f = \(int n) -> { -n; }; 7; }
f (swap ());
int -> int -> int unset;
try { unset (say 8) (say 9); } catch (NullPointerException) { print "the callee comes first"; }
unset = \(int a) -> { \(int b) -> { a; }; };
