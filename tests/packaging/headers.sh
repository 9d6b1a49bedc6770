#!/usr/bin/env bash
# usage: headers.sh LIBRARY    Each header compiles alone, and the library exports what they declare and nothing else.
set -euo pipefail
include=$(dirname "$0")/../../include

for header in "$include"/surepath/*.h; do
  cc -std=c99 -pedantic -Wall -Wextra -Werror -I "$include" -fsyntax-only -x c "$header"
  c++ -std=c++11 -pedantic -Wall -Wextra -Werror -I "$include" -fsyntax-only -x c++ "$header"
done
diff <(cat "$include"/surepath/*.h | tr '\n' ' ' | grep -oP 'SURE_API [^(;#]*?\K\bsure_\w+(?=\()' | sort) \
  <(nm -D --defined-only --without-symbol-versions "$1" | awk '$2 != "A" { print $3 }' | sort)
readelf -d "$1" | grep -F 'Library soname: [libsurepath.so.1]'
