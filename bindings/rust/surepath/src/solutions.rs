use std::path::Path;
use std::ptr::{null, null_mut};

use surepath_sys as sys;

use crate::ffi::{c_path, lent, taken};
use crate::{Certificate, Circuit, Enclosure, MooreBox, Result};

/// A figure about a job. Steps count rejected attempts too, and precision is in bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(i32)]
#[allow(missing_docs)]
pub enum Statistic {
    Paths = sys::SURE_STATISTIC_PATHS,
    FailedPaths = sys::SURE_STATISTIC_FAILED_PATHS,
    ProvedPaths = sys::SURE_STATISTIC_PROVED_PATHS,
    MedianSteps = sys::SURE_STATISTIC_MEDIAN_STEPS,
    MaxSteps = sys::SURE_STATISTIC_MAX_STEPS,
    TotalSteps = sys::SURE_STATISTIC_TOTAL_STEPS,
    NearCollisions = sys::SURE_STATISTIC_NEAR_COLLISIONS,
    HighestPrecision = sys::SURE_STATISTIC_HIGHEST_PRECISION,
    RealRoots = sys::SURE_STATISTIC_REAL_ROOTS,
    PositiveRoots = sys::SURE_STATISTIC_POSITIVE_ROOTS,
    Points = sys::SURE_STATISTIC_POINTS,
    HerdIterations = sys::SURE_STATISTIC_HERD_ITERATIONS,
    Cells = sys::SURE_STATISTIC_CELLS,
}

/// How a list of solutions is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(i32)]
pub enum Layout {
    /// A header, and a row for each root.
    Csv = sys::SURE_LAYOUT_CSV,
    /// PHCpack's list of solutions.
    Phcpack = sys::SURE_LAYOUT_PHCPACK,
    /// Bertini's `finite_solutions`.
    Bertini = sys::SURE_LAYOUT_BERTINI,
}

/// Paths or points that gave no root, for one reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unproved {
    /// How many.
    pub paths: u64,
    /// The name in the JSON.
    pub reason: String,
    /// For people.
    pub explanation: String,
}

/// What became of a point that a job was given.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PointOutcome {
    /// The index of its root.
    pub root: Option<usize>,
    /// `"root"` for the first point that led there, `"duplicate"` for a later one, or why there is no root.
    pub outcome: String,
}

handle! {
    /// The roots that a job proved, and what it did not prove.
    pub Solutions, sure_result, sure_result_free
}

impl Solutions {
    /// The roots. Their enclosures do not meet.
    pub fn roots(&self) -> Result<Vec<Enclosure>> {
        (0..query!(sure_result_root_count(self.0))).map(|k| get!(sure_result_root(self.0, k)).map(Enclosure)).collect()
    }

    /// The Moore box of one root.
    pub fn moore_box(&self, index: usize) -> Result<MooreBox> {
        get!(sure_result_root_box(self.0, index as u64)).map(MooreBox)
    }

    /// The name of the argument that proves that there is no other solution.
    pub fn completeness(&self) -> Option<String> {
        let mut complete = 0;
        let argument = get_str!(sure_result_is_complete(self.0, &mut complete)).expect("a valid handle");
        (complete != 0).then_some(argument)
    }

    /// Whether there is proved to be no other solution.
    pub fn is_complete(&self) -> bool {
        self.completeness().is_some()
    }

    /// The least bound on the roots that the job knew, in decimal, and its name: `"bezout"` or `"mixed volume"`.
    pub fn root_bound(&self) -> Result<(String, String)> {
        let mut bound = null_mut();
        let name = get_str!(sure_result_root_bound(self.0, &mut bound))?;
        // SAFETY: the call has given the string away.
        Ok((unsafe { taken(bound) }, name))
    }

    /// A figure about the job.
    pub fn statistic(&self, which: Statistic) -> u64 {
        query!(sure_result_statistic(self.0, which as i32))
    }

    /// The paths or points that gave no root.
    pub fn unproved(&self) -> Vec<Unproved> {
        let group = |index| {
            let (mut paths, mut reason) = (0, null());
            let explanation = query!(sure_result_unproved(self.0, index, &mut paths, &mut reason));
            // SAFETY: the strings live as long as the result.
            unsafe { Unproved { paths, reason: lent(reason), explanation: lent(explanation) } }
        };
        (0..query!(sure_result_unproved_count(self.0))).map(group).collect()
    }

    /// What became of each point that the job was given.
    pub fn points(&self) -> Vec<PointOutcome> {
        let point = |index| {
            let mut root = 0;
            let outcome = get_str!(sure_result_point(self.0, index, &mut root)).expect("an index in range");
            PointOutcome { root: (root != sys::SURE_NO_ROOT).then_some(root as usize), outcome }
        };
        (0..self.statistic(Statistic::Points)).map(point).collect()
    }

    /// The system whose roots these are.
    pub fn circuit(&self) -> Result<Circuit> {
        get!(sure_result_circuit(self.0)).map(Circuit)
    }

    /// A certificate that anyone can recheck.
    pub fn certificate(&self) -> Result<Certificate> {
        get!(sure_certificate_from_result(self.0)).map(Certificate)
    }

    /// The roots for other programs, with all their digits.
    pub fn to_list(&self, layout: Layout) -> Result<String> {
        get_string!(sure_result_to_solutions(self.0, layout as i32))
    }

    /// Writes that list to a file, atomically.
    pub fn write_list(&self, path: impl AsRef<Path>, layout: Layout) -> Result<()> {
        let path = c_path(path)?;
        call!(sure_result_write_solutions(self.0, layout as i32, path.as_ptr()))
    }

    /// A picture of the roots, and of a family's paths, loops and braids.
    pub fn to_svg(&self) -> Result<String> {
        get_string!(sure_result_to_svg(self.0))
    }

    /// What the command prints with `--json`.
    pub fn to_json(&self) -> Result<String> {
        get_string!(sure_result_to_json(self.0))
    }
}
