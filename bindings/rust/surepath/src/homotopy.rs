use surepath_sys as sys;

use crate::ffi::c_string;
use crate::options::Callbacks;
use crate::{Circuit, Complex64, MooreBox, Options, Points, Result, Solutions};

handle! {
    /// A square system H(x, t) whose zeros are followed from t = 1 down to t = 0.
    pub Homotopy, sure_homotopy, sure_homotopy_free
}

impl Homotopy {
    /// `(1 - t) F_i(x) + t gamma_i (x_i^d_i - 1)`, with the gammas drawn from the seed.
    pub fn total_degree(target: &Circuit, options: &Options) -> Result<Self> {
        get!(sure_homotopy_total_degree(target.0, options.raw())).map(Self)
    }

    /// `F(x) - t F(a)`, where `a` is one of the points.
    pub fn newton(target: &Circuit, points: &Points, index: usize) -> Result<Self> {
        get!(sure_homotopy_newton(target.0, points.0, index as u64)).map(Self)
    }

    /// `(1 - t) F(x) + t gamma G(x)`.
    pub fn linear(start: &Circuit, target: &Circuit, gamma: Complex64) -> Result<Self> {
        get!(sure_homotopy_linear(start.0, target.0, gamma.re, gamma.im)).map(Self)
    }

    /// Your own: a circuit whose one parameter is t.
    pub fn from_circuit(circuit: &Circuit) -> Result<Self> {
        get!(sure_homotopy_from_circuit(circuit.0)).map(Self)
    }

    /// The zeros at t = 1 of a total-degree or Newton homotopy; empty for any other.
    pub fn start_points(&self) -> Result<Points> {
        get!(sure_homotopy_start_points(self.0)).map(Points)
    }

    /// Proves the paths from the zeros near `starts`, on all threads.
    pub fn track(&self, starts: &Points, options: &Options) -> Result<Solutions> {
        get!(sure_homotopy_track(self.0, starts.0, options.raw())).map(Solutions)
    }

    /// A tracker for the path from the zero near one of the points.
    pub fn tracker<'a>(&self, starts: &Points, index: usize, options: &Options<'a>) -> Result<Tracker<'a>> {
        let raw = RawTracker(get!(sure_tracker_new(self.0, starts.0, index as u64, options.raw()))?);
        Ok(Tracker { raw, _callbacks: options.callbacks.clone() })
    }
}

/// Where a tracker stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TrackerState {
    /// On its way.
    Running,
    /// At t = 0.
    Arrived,
    /// Before t = 0, for this reason. The path so far is still proved.
    Stopped(String),
}

handle! { RawTracker, sure_tracker, sure_tracker_free }

/// Follows one path with proof, and remembers all of it.
pub struct Tracker<'a> {
    raw: RawTracker,
    _callbacks: Callbacks<'a>,
}

impl Tracker<'_> {
    fn state_of(&self, code: sys::sure_tracker_state) -> Result<TrackerState> {
        match code {
            sys::SURE_TRACKER_RUNNING => Ok(TrackerState::Running),
            sys::SURE_TRACKER_ARRIVED => Ok(TrackerState::Arrived),
            _ => get_str!(sure_tracker_stop_reason(self.raw.0)).map(TrackerState::Stopped),
        }
    }

    /// Proves one more step.
    pub fn step(&mut self) -> Result<TrackerState> {
        self.state_of(get!(sure_tracker_step(self.raw.0))?)
    }

    /// Steps until the path ends.
    pub fn run(&mut self) -> Result<TrackerState> {
        self.state_of(get!(sure_tracker_run(self.raw.0))?)
    }

    /// The time down to which the path is proved, rounded up.
    pub fn time(&self) -> Result<f64> {
        get!(sure_tracker_time(self.raw.0))
    }

    /// The same exactly, as a decimal.
    pub fn exact_time(&self) -> Result<String> {
        get_string!(sure_tracker_time_string(self.raw.0))
    }

    /// The steps so far, rejected attempts too.
    pub fn steps(&self) -> Result<u64> {
        get!(sure_tracker_step_count(self.raw.0))
    }

    /// The path's point at any time from the current one up to 1.
    pub fn box_at(&self, time: f64) -> Result<MooreBox> {
        get!(sure_tracker_box_at(self.raw.0, time)).map(MooreBox)
    }

    /// The same at a time such as `"1/3"`.
    pub fn box_at_exact(&self, time: &str) -> Result<MooreBox> {
        let time = c_string(time)?;
        get!(sure_tracker_box_at_string(self.raw.0, time.as_ptr())).map(MooreBox)
    }
}
