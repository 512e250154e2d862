#!/bin/bash
# What `expand` writes is a program, whatever the macros print.
set -e
echo 'macro m() { print("compiling m"); code`1` } print(m());' > a.mozz
"$1" expand a.mozz > b.mozz 2> printed
[ "$(cat printed)" = 'compiling m' ]
[ "$("$1" run b.mozz)" = 1 ]
