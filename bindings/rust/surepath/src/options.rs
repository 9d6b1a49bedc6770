use std::ffi::c_void;
use std::ops::ControlFlow;
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::sync::{Arc, Mutex, PoisonError};

use surepath_sys as sys;

use crate::error::PANIC;
use crate::Result;

/// How a proved path is followed. The last three are the trackers of Guillemot and Lairez.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(i32)]
pub enum Method {
    /// Steps first and proves afterwards. The default, and the fastest.
    Tube = sys::SURE_METHOD_TUBE,
    /// Their Algorithm 3.
    NoPredictor = sys::SURE_METHOD_NO_PREDICTOR,
    /// Their Algorithm 4.
    Tangent = sys::SURE_METHOD_TANGENT,
    /// Algorithm 4 with the Hermite predictor.
    Hermite = sys::SURE_METHOD_HERMITE,
}

/// Where the paths of [`Circuit::solve`](crate::Circuit::solve) begin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(i32)]
pub enum Start {
    /// The one that looks cheaper. The default.
    Auto = sys::SURE_START_AUTO,
    /// As many paths as the Bezout number.
    TotalDegree = sys::SURE_START_TOTAL_DEGREE,
    /// As many paths as the mixed volume.
    Polyhedral = sys::SURE_START_POLYHEDRAL,
}

/// An instruction set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(i32)]
#[allow(missing_docs)]
pub enum Simd {
    Best = sys::SURE_SIMD_BEST,
    Portable = sys::SURE_SIMD_PORTABLE,
    Avx2 = sys::SURE_SIMD_AVX2,
    Avx512 = sys::SURE_SIMD_AVX512,
    Neon = sys::SURE_SIMD_NEON,
}

/// The variable whose braid is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Braid {
    /// The only variable, and none if there are several. The default.
    Automatic,
    /// No braid.
    None,
    /// The variable with this index.
    Variable(u16),
}

/// What [`Options::on_step`] hears.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ProvedStep {
    /// The index of the path.
    pub path: u64,
    /// The time at which the step began.
    pub from: f64,
    /// The time at which it ended.
    pub to: f64,
}

/// Shared, because a tracker goes on calling it after the options are gone.
pub(crate) type Callback<'a, Event> = Arc<Mutex<Box<dyn FnMut(Event) -> ControlFlow<()> + Send + 'a>>>;

#[derive(Clone, Default)]
pub(crate) struct Callbacks<'a> {
    progress: Option<Callback<'a, (u64, u64)>>,
    step: Option<Callback<'a, ProvedStep>>,
}

/// # Safety
/// `data` comes from `Arc::as_ptr` on a live `Callback<Event>`.
unsafe fn notify<Event>(data: *mut c_void, event: Event) -> i32 {
    let callback = &*data.cast::<Mutex<Box<dyn FnMut(Event) -> ControlFlow<()> + Send>>>();
    match catch_unwind(AssertUnwindSafe(|| callback.lock().unwrap_or_else(PoisonError::into_inner)(event))) {
        Ok(flow) => flow.is_break().into(),
        Err(payload) => {
            PANIC.with(|slot| slot.set(Some(payload)));
            1
        }
    }
}

unsafe extern "C" fn notify_progress(data: *mut c_void, done: u64, total: u64) -> i32 {
    notify(data, (done, total))
}

unsafe extern "C" fn notify_step(data: *mut c_void, path: u64, from: f64, to: f64) -> i32 {
    notify(data, ProvedStep { path, from, to })
}

handle! { RawOptions, sure_options, sure_options_free }

/// Options for any job. `'a` is how long its closures' borrows last.
///
/// ```
/// use std::ops::ControlFlow;
/// use surepath::{Circuit, Options};
///
/// let mut steps = 0;
/// let options = Options::new().prove_paths(true).digits(30)?.on_step(|_| {
///     steps += 1;
///     ControlFlow::Continue(())
/// });
/// "x^3 - 2".parse::<Circuit>()?.solve(&options)?;
/// drop(options);
/// assert!(steps >= 3);
/// # Ok::<(), surepath::Error>(())
/// ```
pub struct Options<'a> {
    raw: RawOptions,
    pub(crate) callbacks: Callbacks<'a>,
}

macro_rules! setter {
    ($(#[$doc:meta])* $name:ident($type:ty), $function:ident) => {
        $(#[$doc])*
        #[must_use]
        pub fn $name(self, value: $type) -> Self {
            call!($function(self.raw.0, value as _)).expect("every value is valid");
            self
        }
    };
    ($(#[$doc:meta])* checked $name:ident($type:ty), $function:ident) => {
        $(#[$doc])*
        pub fn $name(self, value: $type) -> Result<Self> {
            call!($function(self.raw.0, value as _)).map(|()| self)
        }
    };
}

impl<'a> Options<'a> {
    /// The defaults.
    pub fn new() -> Self {
        Self { raw: RawOptions(get!(sure_options_new()).expect("memory for options")), callbacks: Callbacks::default() }
    }

    pub(crate) fn raw(&self) -> *const sys::sure_options {
        self.raw.0
    }

    setter! {
        /// Equal input and seed give equal results, whatever the number of threads. Default 1.
        seed(u64), sure_options_set_seed
    }
    setter! {
        /// Whether solving proves every step of every path.
        prove_paths(bool), sure_options_set_prove_paths
    }
    setter! {
        /// Whether proved steps are kept for a certificate.
        keep_tubes(bool), sure_options_set_keep_tubes
    }
    setter! {
        /// Follow only this many random paths; 0 means all.
        sample(u64), sure_options_set_sample
    }
    setter! {
        /// The start system.
        start(Start), sure_options_set_start
    }
    setter! {
        /// How a proved path is followed.
        method(Method), sure_options_set_method
    }
    setter! {
        /// Whether a path that swings far out is followed in projective space. Default true.
        projective(bool), sure_options_set_projective
    }
    setter! {
        /// Default 0: one for each core.
        checked threads(u32), sure_options_set_threads
    }
    setter! {
        /// The least number of correct digits. Default 8.
        checked digits(u32), sure_options_set_digits
    }
    setter! {
        /// The highest working precision in bits. Default 0: 4096, or more if the digits need it.
        checked max_precision(u32), sure_options_set_max_precision
    }
    setter! {
        /// Multiplies the work that a path may take before it is given up.
        checked effort(f64), sure_options_set_effort
    }
    setter! {
        /// Fails for an instruction set that the processor lacks.
        checked simd(Simd), sure_options_set_simd
    }

    setter! {
        /// Random loops stop after this many in a row have brought nothing new. Default 12.
        checked idle_loops(u32), sure_options_set_idle_loops
    }

    /// The variable whose braid tracks and monodromies find.
    #[must_use]
    pub fn braid(self, braid: Braid) -> Self {
        let code = match braid {
            Braid::Automatic => sys::SURE_BRAID_AUTOMATIC,
            Braid::None => sys::SURE_BRAID_NONE,
            Braid::Variable(index) => index.into(),
        };
        call!(sure_options_set_braid(self.raw.0, code)).expect("every value is valid");
        self
    }

    /// Hears `(done, total)` of the current stage about 20 times a second. `Break` cancels the job.
    #[must_use]
    pub fn on_progress(mut self, callback: impl FnMut((u64, u64)) -> ControlFlow<()> + Send + 'a) -> Self {
        let data = Arc::as_ptr(self.callbacks.progress.insert(Arc::new(Mutex::new(Box::new(callback)))));
        call!(sure_options_set_progress_callback(self.raw.0, Some(notify_progress), data.cast_mut().cast()))
            .expect("every callback is valid");
        self
    }

    /// Hears each proved step, and makes jobs run on the calling thread alone. `Break` cancels the job.
    #[must_use]
    pub fn on_step(mut self, callback: impl FnMut(ProvedStep) -> ControlFlow<()> + Send + 'a) -> Self {
        let data = Arc::as_ptr(self.callbacks.step.insert(Arc::new(Mutex::new(Box::new(callback)))));
        call!(sure_options_set_step_callback(self.raw.0, Some(notify_step), data.cast_mut().cast()))
            .expect("every callback is valid");
        self
    }
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self::new()
    }
}
