#!/usr/bin/env bash
# usage: sanitized.sh address,undefined|thread    Runs the C tests on a build with these sanitizers.
set -euo pipefail
# shellcheck source=tools/common.sh
source "$(dirname "$0")/../../tools/common.sh"

folder=build-${1%,*}
flags="-O1 -fsanitize=$1 -fno-sanitize-recover=all -DSURE_COMPACT_KERNELS"
# Clang compiles this twice as fast as GCC. One instruction set is enough, since all are one source.
configure "$folder" -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None -DSUREPATH_SIMD= \
  -DSUREPATH_BUILD_COMMAND=OFF -DSUREPATH_INSTALL=OFF -DSUREPATH_TEST_INSIDES=OFF "-DCMAKE_C_FLAGS=$flags" \
  "-DCMAKE_CXX_FLAGS=$flags"
build "$folder"
# The fuzz targets have one thread, and the sparse test uses its threads as the endgame's test does.
others=()
[ "$1" != thread ] || others=(-LE fuzz -E sparse_test)
without_address_randomisation ctest --test-dir "$root/$folder" --output-on-failure --no-tests=error -j "$(nproc)" "${others[@]}"
