use std::path::Path;
use std::str::FromStr;

use crate::ffi::c_path;
use crate::{Error, Options, Result};

/// The outcome of [`Certificate::verify`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Verification {
    /// Whether every claim was confirmed.
    pub holds: bool,
    /// What was confirmed, or the claim that failed.
    pub report: String,
}

handle! {
    /// A self-contained JSON text that anyone can recheck.
    pub Certificate, sure_certificate, sure_certificate_free
}

impl Certificate {
    /// Reads a file, without checking its claims.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = c_path(path)?;
        get!(sure_certificate_read(path.as_ptr())).map(Self)
    }

    /// Writes a file atomically.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = c_path(path)?;
        call!(sure_certificate_write(self.0, path.as_ptr()))
    }

    /// The JSON text.
    pub fn text(&self) -> String {
        get_str!(sure_certificate_text(self.0)).expect("a valid handle")
    }

    /// Rechecks every claim from scratch.
    pub fn verify(&self, options: &Options) -> Result<Verification> {
        let mut holds = 0;
        let report = get_string!(sure_certificate_verify(self.0, options.raw(), &mut holds))?;
        Ok(Verification { holds: holds != 0, report })
    }
}

impl FromStr for Certificate {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        get!(sure_certificate_parse(text.as_ptr().cast(), text.len() as u64)).map(Self)
    }
}
