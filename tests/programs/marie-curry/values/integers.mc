void show(int a, int b) { print (a / b, a % b); }
show 7 2; show (-7) 2; show 7 (-2); show (-7) (-2); show (-8) 2;
int least = -9223372036854775807 - 1;
show least (-1);
show least 9223372036854775807;
print (-least, least - 1);
print 4294967296 * 4294967296;
-- The same, when it is worked out while compiling.
int quotient = -7 / 2;
int remainder = -7 % 2;
print (quotient, remainder);
try { int never = 1 / 0; } catch (DivideByZeroException) { print "/"; }
try { 1 % 0; } catch (DivideByZeroException) { print "%"; }
