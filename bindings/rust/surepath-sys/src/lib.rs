//! Raw declarations of the surepath C library, generated from its headers. Their rules stand in `surepath/common.h`.
//! The crate `surepath` is the safe interface.
#![allow(non_camel_case_types)]

use std::marker::{PhantomData, PhantomPinned};

/// Keeps a handle's type from being made, moved or sent.
#[repr(C)]
struct Opaque {
    _size: [u8; 0],
    _marker: PhantomData<(*mut u8, PhantomPinned)>,
}

#[rustfmt::skip]
mod declarations;
pub use declarations::*;
