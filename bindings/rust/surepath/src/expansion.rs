use std::ptr::null;

use crate::ffi::lent;
use crate::Result;

/// A coefficient in exact decimals, and the powers of x − centre that it goes with.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct TaylorTerm {
    pub powers: Vec<u64>,
    pub re: String,
    pub im: String,
}

handle! {
    /// A polynomial, and a proved bound on its distance from a function on a polydisc.
    pub Expansion, sure_expansion, sure_expansion_free
}

impl Expansion {
    /// By increasing degree.
    pub fn terms(&self) -> Vec<TaylorTerm> {
        let dimension = query!(sure_expansion_dimension(self.0));
        let term = |index| {
            let (mut powers, mut re) = (vec![0; dimension as usize], null());
            let im = query!(sure_expansion_term(self.0, index, powers.as_mut_ptr(), dimension, &mut re));
            // SAFETY: the strings live as long as the expansion.
            unsafe { TaylorTerm { powers, re: lent(re), im: lent(im) } }
        };
        (0..query!(sure_expansion_term_count(self.0))).map(term).collect()
    }

    /// The bound, as an exact decimal.
    pub fn remainder(&self) -> String {
        get_str!(sure_expansion_remainder(self.0)).expect("a valid handle")
    }

    /// With the terms of a higher total degree moved into the remainder.
    pub fn truncated(&self, order: u64) -> Result<Self> {
        get!(sure_expansion_truncate(self.0, order)).map(Self)
    }
}
