use crate::{Circuit, Enclosure, Options, Points, Result};

/// A disc in which to count the roots of one equation in one variable, with multiplicity.
///
/// ```
/// use surepath::{Circuit, Disc, Options};
///
/// let equation: Circuit = "(x^2 - 2)^3".parse()?;
/// assert_eq!(Disc::new("1.4", "0.25")?.count_by_winding(&equation, &Options::new())?, 3);
/// # Ok::<(), surepath::Error>(())
/// ```
#[derive(Debug)]
pub struct Disc {
    center: Points,
    radius: Points,
}

impl Disc {
    /// From two exact constants, such as `"1/3 + 2*I"` and `"1e-9"`.
    pub fn new(center: &str, radius: &str) -> Result<Self> {
        Ok(Self { center: Points::of_exact(&[center])?, radius: Points::of_exact(&[radius])? })
    }

    /// Quick, but needs the roots inside to be near the centre and the others far from the disc.
    pub fn count_by_rouche(&self, circuit: &Circuit, options: &Options) -> Result<u64> {
        get!(sure_disc_count_rouche(circuit.0, self.center.0, self.radius.0, 0, options.raw()))
    }

    /// Works unless a root is on the circle, or very near it.
    pub fn count_by_winding(&self, circuit: &Circuit, options: &Options) -> Result<u64> {
        get!(sure_disc_count_winding(circuit.0, self.center.0, self.radius.0, 0, options.raw()))
    }

    /// The monic factor whose roots are those in the disc: its coefficients of 1, x − centre, and so on, without
    /// the leading 1.
    pub fn local_factor(&self, circuit: &Circuit, options: &Options) -> Result<Enclosure> {
        get!(sure_disc_factor(circuit.0, self.center.0, self.radius.0, 0, options.raw())).map(Enclosure)
    }
}
