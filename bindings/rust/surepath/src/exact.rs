use std::ptr::null;

use surepath_sys as sys;

use crate::ffi::lent;
use crate::{Circuit, Options, Result, Role, Solutions};

/// A Gaussian rational. Each part is a text such as `"5"` or `"-2/3"`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct ExactNumber {
    pub re: String,
    pub im: String,
}

/// The roots are the points `numerators[i](u) / minimal'(u)` at the roots `u` of `minimal`.
/// Polynomials have their lowest degree first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Kronecker {
    /// The weight of each variable in `u`.
    pub form: Vec<ExactNumber>,
    /// Monic and squarefree.
    pub minimal: Vec<ExactNumber>,
    /// One for each variable.
    pub numerators: Vec<Vec<ExactNumber>>,
}

/// A monic irreducible factor of the minimal polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factor {
    /// Lowest degree first.
    pub polynomial: Vec<ExactNumber>,
    /// The indices of its roots.
    pub roots: Vec<usize>,
}

/// A term of a functional in a local dual space.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DualTerm {
    /// It takes the derivative of these orders, divided by their factorials.
    pub orders: Vec<u64>,
    /// A polynomial in the root's `u`.
    pub coefficient: Vec<ExactNumber>,
}

/// The proved sign of a polynomial at a root.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Sign {
    Zero,
    Positive,
    Negative,
    /// For a root or a polynomial that is not real.
    NotZero,
}

/// An algebra system that reads exact roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(i32)]
#[allow(missing_docs)]
pub enum Algebra {
    Singular = sys::SURE_ALGEBRA_SINGULAR,
    Gp = sys::SURE_ALGEBRA_GP,
    Sage = sys::SURE_ALGEBRA_SAGE,
}

handle! {
    Coefficients, sure_coefficients, sure_coefficients_free
}

impl Coefficients {
    fn numbers(self) -> Result<Vec<ExactNumber>> {
        let number = |index| {
            let mut re = null();
            let im = get_str!(sure_coefficients_strings(self.0, index, &mut re))?;
            // SAFETY: the string lives as long as the handle.
            Ok(ExactNumber { re: unsafe { lent(re) }, im })
        };
        (0..query!(sure_coefficients_count(self.0))).map(number).collect()
    }
}

impl Circuit {
    /// [`Circuit::solve`], and then the roots as algebraic numbers. There may be more equations than variables.
    pub fn solve_exactly(&self, options: &Options) -> Result<Solutions> {
        get!(sure_solve_exactly(self.0, options.raw())).map(Solutions)
    }
}

/// All but the first fail unless the solutions are exact.
impl Solutions {
    /// Why the roots are not known exactly, or `None` if they are.
    pub fn why_not_exact(&self) -> Option<String> {
        let mut exact = 0;
        let reason = get_str!(sure_result_is_exact(self.0, &mut exact)).expect("a valid handle");
        (exact == 0).then_some(reason)
    }

    /// The Kronecker representation.
    pub fn kronecker(&self) -> Result<Kronecker> {
        Ok(Kronecker {
            form: self.part(sys::SURE_EXACT_FORM, 0)?,
            minimal: self.part(sys::SURE_EXACT_MINIMAL, 0)?,
            numerators: self.for_each_variable(sys::SURE_EXACT_NUMERATOR)?,
        })
    }

    /// The factors over the rationals if the system is real, and else over the Gaussian rationals.
    pub fn factors(&self) -> Result<Vec<Factor>> {
        let factor = |index| Ok(Factor { polynomial: self.part(sys::SURE_EXACT_FACTOR, index)?, roots: Vec::new() });
        let mut factors = (0..get!(sure_result_factor_count(self.0))?).map(factor).collect::<Result<Vec<_>>>()?;
        for root in 0..query!(sure_result_root_count(self.0)) {
            factors[get!(sure_result_root_factor(self.0, root))? as usize].roots.push(root as usize);
        }
        Ok(factors)
    }

    /// A basis of a root's local dual space: as many functionals as its multiplicity.
    pub fn dual_space(&self, root: usize) -> Result<Vec<Vec<DualTerm>>> {
        let (root, dimension) = (root as u64, self.circuit()?.names(Role::Variables).len());
        let functional = |index| {
            let term = |k| {
                let mut orders = vec![0; dimension];
                let raw = get!(sure_result_dual_term(self.0, root, index, k, orders.as_mut_ptr(), dimension as u64))?;
                Ok(DualTerm { orders, coefficient: Coefficients(raw).numbers()? })
            };
            (0..get!(sure_result_dual_term_count(self.0, root, index))?).map(term).collect()
        };
        (0..crate::Enclosure(get!(sure_result_root(self.0, root))?).multiplicity()).map(functional).collect()
    }

    /// A copy that has the univariate representation too, which is far longer.
    pub fn with_univariate(&self, options: &Options) -> Result<Solutions> {
        get!(sure_result_with_univariate(self.0, options.raw())).map(Solutions)
    }

    /// Each variable as a polynomial in `u`, after [`Solutions::with_univariate`].
    pub fn univariate(&self) -> Result<Vec<Vec<ExactNumber>>> {
        self.for_each_variable(sys::SURE_EXACT_UNIVARIATE)
    }

    /// A copy that has, also in its certificate, the sign of each equation of `polynomials` at each root.
    pub fn with_signs(&self, polynomials: &Circuit, options: &Options) -> Result<Solutions> {
        get!(sure_result_with_signs(self.0, polynomials.0, options.raw())).map(Solutions)
    }

    /// The sign of one of those polynomials at each root, after [`Solutions::with_signs`].
    pub fn signs(&self, polynomial: usize) -> Result<Vec<Sign>> {
        let sign = |root| {
            Ok(match get!(sure_result_sign(self.0, polynomial as u64, root))? {
                sys::SURE_SIGN_ZERO => Sign::Zero,
                sys::SURE_SIGN_POSITIVE => Sign::Positive,
                sys::SURE_SIGN_NEGATIVE => Sign::Negative,
                _ => Sign::NotZero,
            })
        };
        (0..query!(sure_result_root_count(self.0))).map(sign).collect()
    }

    /// Assignments that the algebra system reads.
    pub fn to_algebra(&self, target: Algebra) -> Result<String> {
        get_string!(sure_result_to_algebra(self.0, target as i32))
    }

    fn part(&self, part: sys::sure_exact_part, index: u64) -> Result<Vec<ExactNumber>> {
        Coefficients(get!(sure_result_exact_part(self.0, part, index))?).numbers()
    }

    fn for_each_variable(&self, part: sys::sure_exact_part) -> Result<Vec<Vec<ExactNumber>>> {
        (0..self.circuit()?.names(Role::Variables).len() as u64).map(|index| self.part(part, index)).collect()
    }
}
