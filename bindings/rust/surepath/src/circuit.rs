use std::path::Path;
use std::str::FromStr;

use surepath_sys as sys;

use crate::ffi::c_path;
use crate::{Error, Options, Points, Result, Solutions};

/// The syntax of a system.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[repr(i32)]
pub enum Format {
    /// Whichever the content is.
    #[default]
    Detect = sys::SURE_FORMAT_DETECT,
    /// One equation a line.
    Plain = sys::SURE_FORMAT_PLAIN,
    /// PHCpack's.
    Phcpack = sys::SURE_FORMAT_PHCPACK,
    /// msolve's.
    Msolve = sys::SURE_FORMAT_MSOLVE,
    /// Bertini's.
    Bertini = sys::SURE_FORMAT_BERTINI,
}

/// Which of a circuit's inputs are meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Role {
    /// The unknowns.
    Variables = sys::SURE_VARIABLES,
    /// The parameters.
    Parameters = sys::SURE_PARAMETERS,
}

handle! {
    /// A polynomial system with exact constants. Make one with [`str::parse`], from a file, or with a
    /// [`Builder`](crate::Builder).
    pub Circuit, sure_circuit, sure_circuit_free
}

impl Circuit {
    /// Reads the bytes of a file.
    pub fn from_bytes(bytes: &[u8], format: Format) -> Result<Self> {
        get!(sure_circuit_parse_bytes(bytes.as_ptr().cast(), bytes.len() as u64, format as i32)).map(Self)
    }

    /// Reads a file.
    pub fn read(path: impl AsRef<Path>, format: Format) -> Result<Self> {
        let path = c_path(path)?;
        get!(sure_circuit_read(path.as_ptr(), format as i32)).map(Self)
    }

    /// What was legal in the text but is likely a slip, such as an unused or misspelt variable. Each starts with its place.
    pub fn warnings(&self) -> Vec<String> {
        (0..query!(sure_circuit_warning_count(self.0)))
            .map(|index| get_str!(sure_circuit_warning(self.0, index)).expect("an index in range"))
            .collect()
    }

    /// The names of the variables or parameters, in order.
    pub fn names(&self, role: Role) -> Vec<String> {
        (0..query!(sure_circuit_input_count(self.0, role as i32)))
            .map(|index| get_str!(sure_circuit_input_name(self.0, role as i32, index)).expect("an index in range"))
            .collect()
    }

    /// An upper bound on each equation's degree; exact when the equation is cheap to expand.
    pub fn degrees(&self) -> Vec<u64> {
        (0..query!(sure_circuit_equation_count(self.0))).map(|k| query!(sure_circuit_degree(self.0, k))).collect()
    }

    /// The product of the degrees, in decimal.
    pub fn bezout_number(&self) -> Result<String> {
        get_string!(sure_circuit_bezout_number(self.0))
    }

    /// The mixed volume of the Newton polytopes with the origin added, in decimal.
    pub fn mixed_volume(&self, options: &Options) -> Result<String> {
        get_string!(sure_circuit_mixed_volume(self.0, options.raw()))
    }

    /// The system in the plain syntax, exactly.
    pub fn to_text(&self) -> Result<String> {
        get_string!(sure_circuit_to_text(self.0))
    }

    /// The circuit with one of the points in place of its parameters.
    pub fn substitute(&self, values: &Points, index: usize) -> Result<Self> {
        get!(sure_circuit_substitute(self.0, values.0, index as u64)).map(Self)
    }

    /// Finds the isolated roots of a square system.
    pub fn solve(&self, options: &Options) -> Result<Solutions> {
        get!(sure_solve(self.0, options.raw())).map(Solutions)
    }

    /// Proves the roots that Newton's method finds from another solver's approximations.
    pub fn certify(&self, points: &Points, options: &Options) -> Result<Solutions> {
        get!(sure_certify(self.0, points.0, options.raw())).map(Solutions)
    }
}

impl FromStr for Circuit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_bytes(text.as_bytes(), Format::Detect)
    }
}
