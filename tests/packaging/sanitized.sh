#!/usr/bin/env bash
# usage: sanitized.sh address,undefined|thread    Runs the C tests on a build with these sanitizers.
set -euo pipefail
# shellcheck source=tools/common.sh
source "$(dirname "$0")/../../tools/common.sh"

folder=build-${1%,*}
flags="-O1 -fsanitize=$1 -fno-sanitize-recover=all -DSURE_COMPACT_KERNELS"
# One instruction set with several lanes is enough, since all are one source; threads do not depend on it at all.
simd=""
if [ "$1" != thread ] && grep -qw avx2 /proc/cpuinfo; then simd=avx2; fi
configure "$folder" -DCMAKE_BUILD_TYPE=None "-DSUREPATH_SIMD=$simd" -DSUREPATH_BUILD_COMMAND=OFF \
  -DSUREPATH_INSTALL=OFF -DSUREPATH_TEST_INSIDES=OFF "-DCMAKE_C_FLAGS=$flags" "-DCMAKE_CXX_FLAGS=$flags"
build "$folder"
# The fuzz targets have one thread.
others=()
[ "$1" != thread ] || others=(-LE fuzz)
without_address_randomisation ctest --test-dir "$root/$folder" --output-on-failure --no-tests=error -j "$(nproc)" "${others[@]}"
