use crate::{Points, Result, Role, Solutions};

/// Paths to a multiple root that a turn of the time permutes in one cycle. This is numerical, and not proved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Herd {
    /// The number of paths.
    pub size: u64,
    /// In coordinate `j` the paths near the root like `t^(leading_terms[j] / size)`. A term of 0 was not seen.
    pub leading_terms: Vec<u64>,
}

impl Solutions {
    /// The herds that came to a root. A simple root has none.
    pub fn herds(&self, root: usize) -> Result<Vec<Herd>> {
        let dimension = self.circuit()?.names(Role::Variables).len();
        let herd = |index| {
            let mut leading_terms = vec![0; dimension];
            let size =
                get!(sure_result_herd(self.0, root as u64, index, leading_terms.as_mut_ptr(), dimension as u64))?;
            Ok(Herd { size, leading_terms })
        };
        (0..get!(sure_result_herd_count(self.0, root as u64))?).map(herd).collect()
    }

    /// Where they end, as a list of one point. It is not proved, and usually far more accurate than the root's box.
    pub fn herd_center(&self, root: usize) -> Result<Points> {
        get!(sure_result_herd_center(self.0, root as u64)).map(Points)
    }
}
