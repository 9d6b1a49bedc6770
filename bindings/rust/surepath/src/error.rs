use std::any::Any;
use std::cell::Cell;
use std::fmt;

use surepath_sys as sys;

/// What kind of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A wrong size, a NaN, a system of the wrong shape, a file that is not there.
    Argument,
    /// A text that cannot be read.
    Syntax,
    /// Input past a stated limit.
    Limit,
    /// The one thing asked for could not be proved; it may still be true.
    NotProved,
    /// A callback asked to stop.
    Cancelled,
    /// Reading or writing failed.
    Io,
    /// Memory ran out.
    Memory,
    /// A fault in the library.
    Internal,
}

/// A failed call. It displays as one line with the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    place: Option<(u64, u64)>,
}

/// The result of a call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn argument(message: &str) -> Self {
        Self { kind: ErrorKind::Argument, message: message.into(), place: None }
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The line and column of an error in a text, from 1.
    pub fn place(&self) -> Option<(u64, u64)> {
        self.place
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

thread_local! {
    /// A callback's panic, which must not unwind through C. Callbacks run on the calling thread.
    pub(crate) static PANIC: Cell<Option<Box<dyn Any + Send>>> = const { Cell::new(None) };
}

/// # Safety
/// `status` and `error` come from one call.
pub(crate) unsafe fn check(status: sys::sure_status, error: *mut sys::sure_error) -> Result<()> {
    let kind = match status {
        sys::SURE_OK => return Ok(()),
        sys::SURE_ERROR_ARGUMENT => ErrorKind::Argument,
        sys::SURE_ERROR_SYNTAX => ErrorKind::Syntax,
        sys::SURE_ERROR_LIMIT => ErrorKind::Limit,
        sys::SURE_ERROR_NOT_PROVED => ErrorKind::NotProved,
        sys::SURE_ERROR_CANCELLED => ErrorKind::Cancelled,
        sys::SURE_ERROR_IO => ErrorKind::Io,
        sys::SURE_ERROR_MEMORY => ErrorKind::Memory,
        _ => ErrorKind::Internal,
    };
    let message = crate::ffi::lent(sys::sure_error_message(error));
    let place = Some((sys::sure_error_line(error), sys::sure_error_column(error))).filter(|place| place.0 != 0);
    sys::sure_error_free(error);
    if let Some(payload) = PANIC.with(Cell::take) {
        std::panic::resume_unwind(payload);
    }
    Err(Error { kind, message, place })
}
