int throughIf(int n) { if (n < 0) { -1; } else if (n == 0) { 0; } else { { 1; } } }
int throughTry(int n) { try { 12 / n; } catch (TrapException) { -1; } catch (DivideByZeroException) { 99; } }
int byThrow(int n) { if (n > 0) { n; } else { throw TrapException; } }
int byLoop(int n) { while (true) { if (n % 7 == 0) { return n; } n = n + 1; } }
int early() { return 1; print "not reached"; }
void afterPrint() { print "said"; }
void afterIf() { if (true) { 5; } }
void empty() {}
print throughIf (-4) cons throughIf 0 cons throughIf 4 cons [];
print (throughTry 4, throughTry 0);
print (byThrow 2, (byLoop 50, early ()));
print (afterPrint (), (afterIf (), empty ()));
print (\(bool b) -> { if (b) { return []; } "inferred"; }) false;
