-- Declaring again makes a new variable, and a declaration's value already sees it.
int x_1 = 10;
() -> int old = () -> { x_1; };
[char] x_1 = "new";
print (old (), x_1);
int größe = 3;
try { int größe = größe + 1; } catch (NullPointerException) { print "its own value came too early"; }
{ bool größe = true; print größe; }
print größe;
() unit = ();
void nothing = void;
(int) wrapped = (((4)));
print ((unit, nothing), wrapped);
(int -> int) -> int atZero = (int -> int f) -> { f 0; };
print atZero \(int n) -> { n + 7; };
{}
if (false) {} else if (false) {} else { print "last branch"; };
while (false) {};
