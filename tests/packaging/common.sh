# shellcheck shell=bash
# A temporary folder outside the checkout, with a user's program in it.
set -euo pipefail
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir user
cp "$checkout/docs/examples/solve.c" user/

expect_main_job() { "$checkout/tests/support/expect_output.sh" "$checkout/docs/examples/solve.out" "$@"; }

# user_project HOW TARGET: writes a project in C alone that gets surepath by the CMake commands HOW.
user_project() {
  printf '%s\n' 'cmake_minimum_required(VERSION 3.21)' 'project(user C)' "$1" 'add_executable(solve solve.c)' \
    "target_link_libraries(solve PRIVATE $2)" >user/CMakeLists.txt
}
