# shellcheck shell=bash
# Set-up that the scripts in this folder share. All of it talks on stderr only.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/surepath

# Lets builds of one source in different folders share their objects.
export CCACHE_NOHASHDIR=1

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing. Without apt, it can only name them.
install_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    unchecked_packages="${unchecked_packages:-} $*"
    return
  fi
  local package missing=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing: ${missing[*]}" >&2
  {
    as_root apt-get update -qq || true # one broken source must not hide the others
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
  } >&2 </dev/null || fail "could not install: ${missing[*]}"
}

fail() {
  echo "$0: $1" >&2
  [ -z "${unchecked_packages:-}" ] || echo "This needs your system's equivalents of these Debian packages:$unchecked_packages" >&2
  exit 3
}

install_build_packages() {
  install_packages g++ cmake ninja-build libgmp-dev libmpfr-dev libmpfi-dev libopenblas-dev libhwy-dev libflint-dev \
    nlohmann-json3-dev libcli11-dev "$@"
}

# Puts tools from PyPI on the PATH, in an environment of their own.
install_python_tools() {
  local environment=$cache/python wanted=("mpmath==1.3.0" "ruff==0.6.9" "mypy==1.11.2")
  if [ "$(cat "$environment/installed" 2>/dev/null)" != "${wanted[*]}" ]; then
    install_packages python3 python3-venv
    { python3 -m venv --clear "$environment" && "$environment/bin/pip" install -q "${wanted[@]}"; } >&2 ||
      fail "could not install: ${wanted[*]}"
    echo "${wanted[*]}" >"$environment/installed"
  fi
  PATH=$environment/bin:$PATH
}

# Your own Rust comes first. Debian's usual one is too old, but it ships a current one under another name.
install_rust() {
  [ ! -d "$HOME/.cargo/bin" ] || PATH=$PATH:$HOME/.cargo/bin
  command -v cargo >/dev/null || install_packages cargo-web rust-web-clippy rustfmt-web
}

# The sanitizers of GCC 12 and Clang 14 fail to start under the wide address randomisation of recent kernels.
without_address_randomisation() {
  if setarch "$(uname -m)" -R true 2>/dev/null; then setarch "$(uname -m)" -R "$@"; else "$@"; fi
}

# configure FOLDER [CMAKE OPTIONS]: does nothing if the folder was last configured with the same options.
# Each folder of sources is one unit, since most of the time of the compiler and of clang-tidy goes into headers.
configure() {
  local folder=$root/$1 launcher=""
  shift
  command -v ccache >/dev/null && launcher=ccache
  local options=(-G Ninja "-DCMAKE_CXX_COMPILER_LAUNCHER=$launcher" -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DCMAKE_UNITY_BUILD=ON "$@")
  [ "$(cat "$folder/options" 2>/dev/null)" != "${options[*]}" ] || return 0
  cmake -S "$root" -B "$folder" --log-level=WARNING "${options[@]}" >&2 || fail "CMake could not set up the build"
  echo "${options[*]}" >"$folder/options"
}

configure_for_development() {
  local mpi=OFF
  if command -v mpicxx >/dev/null; then mpi=ON; fi
  configure build "-DSUREPATH_MPI=$mpi" -DSUREPATH_BUILD_TESTS=ON -DSUREPATH_WERROR=ON -DSUREPATH_SIMD=auto
}

# build FOLDER [TARGETS]: silent when there is nothing to do.
build() {
  local folder=$root/$1
  shift
  mkdir -p "$folder"
  (
    flock 9
    CCACHE_BASEDIR=$root ninja -C "$folder" -j "$(nproc)" "$@" </dev/null |
      { grep --line-buffered -v -e '^ninja: \(Entering\|no work\)' -e 'Re-checking globbed' || true; }
  ) >&2 9>"$folder/lock" || fail "the build failed"
}
