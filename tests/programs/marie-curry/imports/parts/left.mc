print "left starts";
int left = 10;
import "deep/right.mc";
include "lib/prelude.mc";
print "left ends";
