print "stats runs first";
int calls = 0;
int total([int] numbers) { calls = calls + 1; sum numbers; }
int count() { calls; }
(int, bool) halve(int n) { (n / 2, n % 2 == 0); }
[char] twice([char] text) { concat text text; }
int ratio(int a, int b) { a / b; }
