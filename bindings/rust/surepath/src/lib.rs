//! Solves polynomial and analytic systems and follows their roots, and proves what it reports.
//!
//! ```
//! use surepath::{Circuit, Options, Verdict};
//!
//! let system: Circuit = "x^2 + y^2 = 4; y = x^3 - 1".parse()?;
//! let solutions = system.solve(&Options::new())?;
//! assert!(solutions.is_complete());
//! assert_eq!(solutions.roots()?.iter().filter(|root| root.is_real() == Verdict::Yes).count(), 2);
//! # Ok::<(), surepath::Error>(())
//! ```
//!
//! Input is exact: an `f64` means its binary value, and the string `"0.1"` means 1/10. A job that proves only a part
//! of the answer still returns `Ok`; its [`Solutions`] say what is proved.
#![warn(missing_docs)]

#[macro_use]
mod ffi;
mod builder;
mod certificate;
mod circuit;
mod disc;
mod enclosure;
mod error;
mod exact;
mod expansion;
mod family;
mod herds;
mod homotopy;
mod job;
mod moore_box;
mod options;
mod points;
mod polydisc;
mod solutions;

pub use builder::{Builder, Function, Node};
pub use certificate::{Certificate, Verification};
pub use circuit::{Circuit, Format, Role};
pub use disc::Disc;
pub use enclosure::{Ball, DecimalBall, Enclosure, Verdict};
pub use error::{Error, ErrorKind, Result};
pub use exact::{Algebra, DualTerm, ExactNumber, Factor, Kronecker, Sign};
pub use expansion::{Expansion, TaylorTerm};
pub use herds::Herd;
pub use homotopy::{Homotopy, Tracker, TrackerState};
pub use job::Job;
pub use moore_box::MooreBox;
pub use num_complex::Complex64;
pub use options::{Braid, Method, Options, ProvedStep, Simd, Start};
pub use points::Points;
pub use polydisc::{OpenRegion, Polydisc};
pub use solutions::{Layout, PointOutcome, Solutions, Statistic, Unproved};

/// The version of the C library in use.
pub fn version() -> String {
    // SAFETY: the library gives a static string.
    unsafe { ffi::lent(surepath_sys::sure_version()) }
}
