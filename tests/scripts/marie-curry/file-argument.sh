#!/bin/bash
# Files named after the program are its input, pipes too.
set -e
echo 'streams 1; while (true) { print consume 0; }' > cat.mc
echo 7 > data.txt
[ "$("$1" run cat.mc data.txt < /dev/null)" = 7 ]
[ "$("$1" run cat.mc data.txt <(echo 8) < /dev/null | tr '\n' ' ')" = '7 8 ' ]
