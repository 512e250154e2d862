import "../left.mc";
import "../../once.mc";
import "parts/shared.mc";
int right = left * 2;
print "right";
