#!/bin/bash
# A change to a pass must take the deliberate errors of tests/mutations along.
python3 -c 'import tomllib' 2>/dev/null || { echo "there is no Python 3.11"; exit 77; }
exec python3 "$(dirname "$0")/../../mutations/run" --check
