//! Links the library in `SUREPATH_LIB_DIR`, or the one that pkg-config knows, or builds the source around this crate.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

fn variable(name: &str) -> Option<String> {
    println!("cargo:rerun-if-env-changed={name}");
    env::var(name).ok()
}

fn run(cmake: &mut Command) {
    assert!(
        cmake.status().is_ok_and(|status| status.success()),
        "could not build surepath; it needs these Debian packages or their equivalents: \
         g++ cmake libmpfi-dev libopenblas-dev libhwy-dev libflint-dev nlohmann-json3-dev"
    );
}

fn build_from_source() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(3).expect("the crate lies in its repository");
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR")).join("build");
    for part in ["CMakeLists.txt", "cmake", "include", "src"] {
        println!("cargo:rerun-if-changed={}", source.join(part).display());
    }
    run(Command::new("cmake")
        .arg("-S")
        .arg(source)
        .arg("-B")
        .arg(&folder)
        .args(["BUILD_COMMAND", "BUILD_TESTS", "INSTALL"].map(|option| format!("-DSUREPATH_{option}=OFF")))
        .arg("-DCMAKE_UNITY_BUILD=ON")
        .args(variable("SUREPATH_CMAKE_OPTIONS").unwrap_or_default().split_whitespace()));
    let jobs = env::var("NUM_JOBS").unwrap_or_else(|_| "1".into());
    run(Command::new("cmake").arg("--build").arg(&folder).args(["--target", "surepath_static", "-j", &jobs]));

    println!("cargo:rustc-link-search=native={}", folder.display());
    println!("cargo:rustc-link-lib=static=surepath");
    for library in ["flint", "mpfi", "mpfr", "gmpxx", "gmp", "stdc++"] {
        println!("cargo:rustc-link-lib={library}");
    }
}

fn main() {
    if let Some(folder) = variable("SUREPATH_LIB_DIR") {
        println!("cargo:rustc-link-search=native={folder}");
        println!("cargo:rustc-link-lib=dylib=surepath");
    } else if pkg_config::Config::new().range_version(env!("CARGO_PKG_VERSION").."2").probe("surepath").is_err() {
        build_from_source();
    }
}
