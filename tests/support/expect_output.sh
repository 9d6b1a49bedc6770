#!/usr/bin/env bash
# usage: expect_output.sh FILE COMMAND...    Fails unless the command succeeds and prints what FILE has.
set -euo pipefail
expected=$1
shift
output=$("$@")
diff -u "$expected" - <<<"$output"
