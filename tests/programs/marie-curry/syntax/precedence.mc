int inc(int n) { n + 1; }
(int, [int]) both(int n) { (n, n cons []); }
print 64 / 8 / 2 * 3 % 7;
print 10 - 4 - 3;
print - inc 2 * 2;
print inc 5 -1;
print head snd both 9 + fst both 1;
print 1 + 2 cons 3 * 4 cons [] == 3 cons 12 cons [];
print 1 < 2 == true;
print true || false && false;
print !false && !true;
print - - 3;
print -9223372036854775808;
