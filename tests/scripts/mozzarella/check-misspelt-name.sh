#!/bin/bash
# `check` warns of a name that can never resolve. Only reaching it is an error, so `run` says nothing.
set -e
echo 'func rare() { prnt(1); } print("ok");' > a.mozz
"$1" check a.mozz 2> warnings
grep -q 'warning: `prnt`' warnings
[ "$("$1" run a.mozz 2>&1)" = ok ]
