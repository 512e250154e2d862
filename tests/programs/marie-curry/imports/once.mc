print "main";
int length = 3;
import "parts/left.mc";
include "parts/deep/right.mc";
import "./parts/deep/../left.mc";
import "prelude.mc";
print left + right + length + fromWorkingDirectory;
