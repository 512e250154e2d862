-- Each of these goes deeper than the stack would allow.
int rounds = 5000000;
int rotate(int a, int b, int c, int n) { if (n == 0) { a * 100 + b * 10 + c; } else { rotate b c a (n - 1); } }
print rotate 1 2 3 rounds;

int -> [char] pong;
[char] ping(int n) { if (n == 0) { return "ping"; } return pong (n - 1); }
pong = \(int n) -> { if (n == 0) { "pong"; } else { ping (n - 1); } };
print ping (rounds + 1);

int -> int next;
next = \(int n) -> { n; };
next = \(int n) -> { if (n < rounds) { next (n + 1); } else { n; } };
print next 0;
