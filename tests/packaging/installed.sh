#!/usr/bin/env bash
# usage: installed.sh BUILD    The main job runs from an installed prefix and from the Debian package.
# shellcheck source=tests/packaging/common.sh
source "$(dirname "$0")/common.sh"
build=$1

check_prefix() {
  local prefix=$1 libraries flags
  "$prefix/bin/surepath" solve - <<<'x^2 - 2' | grep 'there is no other solution, since'
  test -s "$prefix/share/man/man1/surepath.1"

  PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name surepath.pc)")
  export PKG_CONFIG_PATH
  libraries=$(pkg-config --variable=libdir surepath)
  read -ra flags <<<"$(pkg-config --cflags --libs surepath)"
  cc user/solve.c "${flags[@]}" -o shared
  LD_LIBRARY_PATH=$libraries expect_main_job ./shared
  read -ra flags <<<"$(pkg-config --cflags --libs --static surepath | sed 's/-lsurepath/-l:libsurepath.a/')"
  cc user/solve.c "${flags[@]}" -o static
  expect_main_job ./static

  for kind in surepath static; do
    user_project "find_package(surepath 1 REQUIRED COMPONENTS ${kind#surepath})" "surepath::$kind"
    rm -rf built
    cmake -S user -B built -G Ninja "-DCMAKE_PREFIX_PATH=$prefix" >/dev/null
    cmake --build built
    expect_main_job built/solve
  done
}

cmake --install "$build" --prefix "$work/prefix" >/dev/null
check_prefix "$work/prefix"

# The Rust crate finds that prefix through pkg-config.
export CARGO_TARGET_DIR=$work/target
LD_LIBRARY_PATH=$(pkg-config --variable=libdir surepath) \
  expect_main_job cargo run -q --manifest-path "$checkout/bindings/rust/Cargo.toml" --example solve
ldd "$work/target/debug/examples/solve" | grep libsurepath.so.1

cpack --config "$build/CPackConfig.cmake" -B "$work/package"
dpkg-deb --field package/*.deb Depends | grep 'libmpfi.*libmpfr\|libmpfr.*libmpfi'
dpkg-deb --extract package/*.deb unpacked
check_prefix "$work/unpacked/usr"
