use std::ptr::null;

use surepath_sys as sys;

use crate::ffi::lent;
use crate::Complex64;

/// `No` and `Yes` are proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Verdict {
    No,
    Yes,
    Undecided,
}

impl Verdict {
    fn of(code: sys::sure_verdict) -> Self {
        match code {
            sys::SURE_NO => Self::No,
            sys::SURE_YES => Self::Yes,
            _ => Self::Undecided,
        }
    }
}

/// A disc in doubles, rounded outward.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Ball {
    pub center: Complex64,
    pub radius: f64,
}

/// A disc in exact decimals.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct DecimalBall {
    pub re: String,
    pub im: String,
    pub radius: String,
}

handle! {
    /// A polydisc that is proved to hold a root.
    pub Enclosure, sure_enclosure, sure_enclosure_free
}

impl Enclosure {
    /// These discs hold the root, and perhaps others.
    pub fn balls(&self) -> Vec<Ball> {
        let dimension = query!(sure_enclosure_dimension(self.0));
        let mut centers = vec![Complex64::default(); dimension as usize];
        let mut radii = vec![0.0; dimension as usize];
        call!(sure_enclosure_doubles(self.0, centers.as_mut_ptr().cast(), radii.as_mut_ptr(), dimension))
            .expect("the right dimension");
        centers.into_iter().zip(radii).map(|(center, radius)| Ball { center, radius }).collect()
    }

    /// These discs hold exactly [`multiplicity`](Self::multiplicity) roots.
    pub fn decimals(&self) -> Vec<DecimalBall> {
        let disc = |coordinate| {
            let (mut re, mut im) = (null(), null());
            let radius = query!(sure_enclosure_strings(self.0, coordinate, &mut re, &mut im));
            // SAFETY: the strings live as long as the enclosure.
            unsafe { DecimalBall { re: lent(re), im: lent(im), radius: lent(radius) } }
        };
        (0..query!(sure_enclosure_dimension(self.0))).map(disc).collect()
    }

    /// The number of roots inside, counted with multiplicity.
    pub fn multiplicity(&self) -> u64 {
        query!(sure_enclosure_multiplicity(self.0))
    }

    /// Whether every coordinate is real.
    pub fn is_real(&self) -> Verdict {
        Verdict::of(query!(sure_enclosure_is_real(self.0)))
    }

    /// Whether every coordinate is real and above zero.
    pub fn is_positive(&self) -> Verdict {
        Verdict::of(query!(sure_enclosure_is_positive(self.0)))
    }
}
