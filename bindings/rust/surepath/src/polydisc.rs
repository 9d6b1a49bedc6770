use std::ptr::{null, null_mut};

use crate::ffi::lent;
use crate::{Circuit, DecimalBall, Expansion, Options, Points, Result, Role, Solutions};

/// A closed polydisc, in which to solve or expand analytic equations.
///
/// ```
/// use surepath::{Circuit, Options, Polydisc};
///
/// let kepler: Circuit = "E - 0.9*sin(E) = 1".parse()?;
/// let solutions = Polydisc::new(&["0"], &["4"])?.solve(&kepler, &Options::new())?;
/// assert!(solutions.is_complete());
/// assert_eq!(solutions.roots()?.len(), 3);
/// # Ok::<(), surepath::Error>(())
/// ```
#[derive(Debug)]
pub struct Polydisc {
    center: Points,
    radii: Points,
}

/// A polydisc that may hold roots which are not listed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OpenRegion {
    /// One for each variable.
    pub discs: Vec<DecimalBall>,
    /// `"near the boundary"`, `"pole or cut"`, `"work limit"` or `"not resolved"`.
    pub reason: String,
}

impl Polydisc {
    /// From exact constants, one for each variable in both lists.
    pub fn new(center: &[&str], radii: &[&str]) -> Result<Self> {
        Ok(Self { center: Points::of_exact(center)?, radii: Points::of_exact(radii)? })
    }

    /// The roots in the polydisc. They are complete if it holds no other.
    pub fn solve(&self, circuit: &Circuit, options: &Options) -> Result<Solutions> {
        get!(sure_solve_in_polydisc(circuit.0, self.center.0, self.radii.0, 0, options.raw())).map(Solutions)
    }

    /// The Taylor expansion of one equation's left side.
    pub fn expand(&self, circuit: &Circuit, equation: u64, options: &Options) -> Result<Expansion> {
        get!(sure_expand(circuit.0, equation, self.center.0, self.radii.0, 0, options.raw())).map(Expansion)
    }

    /// The k equations determine the last k variables. Expands one of those in the others.
    pub fn implicit_function(&self, circuit: &Circuit, variable: u64, options: &Options) -> Result<Expansion> {
        get!(sure_expand_implicit(circuit.0, variable, self.center.0, self.radii.0, 0, options.raw())).map(Expansion)
    }

    /// The quotient and the remainder of Weierstrass division by an equation, with respect to the last variable.
    pub fn divide(
        &self,
        circuit: &Circuit,
        dividend: u64,
        divisor: u64,
        options: &Options,
    ) -> Result<(Expansion, Expansion)> {
        let (mut quotient, center, radii) = (null_mut(), self.center.0, self.radii.0);
        get!(sure_expand_division(circuit.0, dividend, divisor, center, radii, 0, options.raw(), &mut quotient))
            .map(|remainder| (Expansion(quotient), Expansion(remainder)))
    }

    /// The monic polynomial in the last variable and the unit whose product is the equation.
    pub fn prepare(&self, circuit: &Circuit, equation: u64, options: &Options) -> Result<(Expansion, Expansion)> {
        let (mut polynomial, center, radii) = (null_mut(), self.center.0, self.radii.0);
        get!(sure_expand_preparation(circuit.0, equation, center, radii, 0, options.raw(), &mut polynomial))
            .map(|unit| (Expansion(polynomial), Expansion(unit)))
    }

    /// The quotient of two equations across a removable singularity at the centre of the last variable.
    pub fn quotient(&self, circuit: &Circuit, dividend: u64, divisor: u64, options: &Options) -> Result<Expansion> {
        get!(sure_expand_quotient(circuit.0, dividend, divisor, self.center.0, self.radii.0, 0, options.raw()))
            .map(Expansion)
    }

    /// An equation's value in C\[u\]/(Q), for a disc of u. `algebra` has Q, then a value for each variable.
    pub fn modulo(&self, circuit: &Circuit, equation: u64, algebra: &Circuit, options: &Options) -> Result<Expansion> {
        get!(sure_expand_modulo(circuit.0, equation, algebra.0, self.center.0, self.radii.0, 0, options.raw()))
            .map(Expansion)
    }
}

impl Solutions {
    /// Each root in the polydisc that is not listed is in one of these.
    pub fn open_regions(&self) -> Result<Vec<OpenRegion>> {
        let circuit = Circuit(get!(sure_result_circuit(self.0))?);
        let dimension = get!(sure_circuit_input_count(circuit.0, Role::Variables as i32))?;
        let disc = |region, coordinate| {
            let (mut re, mut im) = (null(), null());
            let radius = get_str!(sure_result_open_strings(self.0, region, coordinate, &mut re, &mut im))?;
            // SAFETY: the strings live as long as the result.
            Ok(unsafe { DecimalBall { re: lent(re), im: lent(im), radius } })
        };
        let region = |index| {
            let discs = (0..dimension).map(|coordinate| disc(index, coordinate)).collect::<Result<_>>()?;
            Ok(OpenRegion { discs, reason: get_str!(sure_result_open_reason(self.0, index))? })
        };
        (0..query!(sure_result_open_count(self.0))).map(region).collect()
    }
}
