print "loaded";
int count = 0;
int add(int a, int b) { count = count + 1; a + b; }
int calls() { count; }
[char] greet([char] name, char mark) { concat "hi " (concat name (mark cons [])); }
[(int, bool)] parity([int] xs) { if (isEmpty xs) { []; } else { (head xs, head xs % 2 == 0) cons parity (tail xs); } }
int first([int] xs) { head xs; }
int ratio((int, int) p) { fst p / snd p; }
int big() { 9223372036854775807; }
bool flip(bool b) { !b; }
void hello() { print "hello"; }
int next() { consume 0; }
int -> int unset;
