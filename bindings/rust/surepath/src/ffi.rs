//! All calls into C go through these macros. They are sound because each wrapper passes only live handles of the type
//! that the declaration asks for, by `*const` from `&self` and by `*mut` from `&mut self`.

use std::ffi::{c_char, CStr, CString};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use crate::{Error, Result};

/// Calls a function, supplying its last argument, and turns its status into a `Result`.
macro_rules! call {
    ($function:ident($($argument:expr),*)) => {{
        let mut error = std::ptr::null_mut();
        #[allow(clippy::macro_metavars_in_unsafe)]
        unsafe {
            let status = surepath_sys::$function($($argument,)* &mut error);
            $crate::error::check(status, error)
        }
    }};
}

/// The same for a function whose next argument is its output, a number or a pointer.
macro_rules! get {
    ($function:ident($($argument:expr),*)) => {{
        let mut output = $crate::ffi::Blank::BLANK;
        call!($function($($argument,)* &mut output)).map(|()| output)
    }};
}

/// For a query that can only fail on arguments that the wrapper rules out.
macro_rules! query {
    ($($call:tt)*) => {
        get!($($call)*).expect("a query on a valid handle")
    };
}

/// For a function that lends a string.
macro_rules! get_str {
    ($($call:tt)*) => {
        get!($($call)*).map(|text| unsafe { $crate::ffi::lent(text) })
    };
}

/// For a function that gives a string away.
macro_rules! get_string {
    ($($call:tt)*) => {
        get!($($call)*).map(|text| unsafe { $crate::ffi::taken(text) })
    };
}

/// Declares the owner of a handle.
macro_rules! handle {
    ($(#[$doc:meta])* $visibility:vis $name:ident, $raw:ident, $free:ident) => {
        $(#[$doc])*
        #[derive(Debug)]
        $visibility struct $name(pub(crate) *mut surepath_sys::$raw);

        // SAFETY: handles belong to no thread, and any number of threads may make const calls on one.
        unsafe impl Send for $name {}
        unsafe impl Sync for $name {}

        impl Drop for $name {
            fn drop(&mut self) {
                // SAFETY: this is the handle's only owner.
                unsafe { surepath_sys::$free(self.0) }
            }
        }
    };
}

/// What an output holds before the call.
pub(crate) trait Blank {
    const BLANK: Self;
}

impl Blank for i32 {
    const BLANK: Self = 0;
}

impl Blank for u64 {
    const BLANK: Self = 0;
}

impl Blank for f64 {
    const BLANK: Self = 0.0;
}

impl<T> Blank for *const T {
    const BLANK: Self = std::ptr::null();
}

impl<T> Blank for *mut T {
    const BLANK: Self = std::ptr::null_mut();
}

/// # Safety
/// `text` is a live C string.
pub(crate) unsafe fn lent(text: *const c_char) -> String {
    CStr::from_ptr(text).to_string_lossy().into_owned()
}

/// # Safety
/// `text` is a string that the library gave away.
pub(crate) unsafe fn taken(text: *mut c_char) -> String {
    let copy = lent(text);
    surepath_sys::sure_string_free(text);
    copy
}

pub(crate) fn c_string(text: impl Into<Vec<u8>>) -> Result<CString> {
    CString::new(text).map_err(|_| Error::argument("a string has a NUL in it"))
}

pub(crate) fn c_path(path: impl AsRef<Path>) -> Result<CString> {
    c_string(path.as_ref().as_os_str().as_bytes())
}
