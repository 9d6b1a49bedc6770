#!/usr/bin/env bash
# The main job runs in a CMake project and in a Cargo project that take surepath from a git URL.
# shellcheck source=tests/packaging/common.sh
source "$(dirname "$0")/common.sh"

# A repository of the files as they are now, committed or not.
mkdir origin
(cd "$checkout" && git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -T - -cf -) | tar -xf - -C origin
git -C origin init -q -b main
git -C origin add -A
git -C origin -c user.name=test -c user.email=test@example.invalid commit -qm snapshot

# This is about finding and linking, so the builds are the quickest that there are.
quick=(-DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None -DCMAKE_UNITY_BUILD=ON -DSUREPATH_SIMD= -DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
export CCACHE_BASEDIR=$work CCACHE_NOHASHDIR=1 CMAKE_GENERATOR="Unix Makefiles"

mkdir -p crate/src
cp "$checkout/bindings/rust/surepath/examples/solve.rs" crate/src/main.rs
printf '%s\n' '[package]' 'name = "user"' 'version = "0.1.0"' 'edition = "2021"' '[dependencies]' \
  "surepath = { git = \"file://$work/origin\" }" >crate/Cargo.toml
# Cargo keeps its clones for good, so it gets a home of its own that shares only the registry.
mkdir cargo-home
for shared in registry config.toml config; do
  [ ! -e "${CARGO_HOME:-$HOME/.cargo}/$shared" ] || ln -s "${CARGO_HOME:-$HOME/.cargo}/$shared" cargo-home/
done
(cd crate && CARGO_HOME=$work/cargo-home SUREPATH_NO_PKG_CONFIG=1 SUREPATH_CMAKE_OPTIONS="${quick[*]}" expect_main_job cargo run -q)

# CMake fetches and builds anew, but in the folders that Cargo used, so that the compiler's cache has every object.
sources=$(echo "$work"/cargo-home/git/checkouts/*/*)
objects=$(echo "$work"/crate/target/debug/build/surepath-sys-*/out/build)
test -f "$sources/CMakeLists.txt" -a -f "$objects/libsurepath.a"
rm -rf "$sources" "$objects"
user_project "include(FetchContent)
FetchContent_Declare(surepath GIT_REPOSITORY file://$work/origin GIT_TAG main SOURCE_DIR $sources BINARY_DIR $objects)
FetchContent_MakeAvailable(surepath)" surepath::surepath
cmake -S user -B built "${quick[@]}" >/dev/null
cmake --build built --target solve -j "$(nproc)" >/dev/null
expect_main_job built/solve
