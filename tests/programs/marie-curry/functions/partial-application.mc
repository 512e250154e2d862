int digits(int a, int b, int c, int d) { ((a * 10 + b) * 10 + c) * 10 + d; }
int -> int -> int -> int one = digits 1;
int -> int -> int two = one 2;
print (two 3 4, two 5 6);
print (digits 9 8) 7 6;
(int -> int -> int -> int -> int) cons_ = digits;
print cons_ 4 3 2 1;

-- A parameter belongs to the application that bound it, so later calls share it.
int tally(int total, int step, int times) { total = total + step * times; total; }
int -> int -> int shared = tally 100;
int -> int byOne = shared 1;
int -> int byTen = shared 10;
print byOne 1 cons byTen 2 cons byOne 3 cons shared 0 0 cons tally 100 0 0 cons [];
int -> int -> int -> int unknown = tally;
int -> int other = unknown 5 1;
print (other 1, other 1);

() -> int peek(int n, int more) { n = n + more; \() -> { n; }; }
int -> () -> int from = peek 0;
() -> int first = from 1;
from 2;
print first ();
