#!/bin/bash
# A write that fails half way leaves the old content, and no other file.
set -e
echo 'write_file("data.txt", join(range(0, 100000)));' > a.mozz
echo old > data.txt
(ulimit -f 8; "$1" run a.mozz 2>&1) | grep -q 'SystemError: cannot write data.txt'
[ "$(cat data.txt)" = old ]
[ "$(ls -A | tr '\n' ' ')" = 'a.mozz data.txt ' ]
