use std::path::Path;

use crate::ffi::{c_path, c_string};
use crate::options::Callbacks;
use crate::{Circuit, Enclosure, Options, Result, Solutions};

handle! { RawJob, sure_job, sure_job_free }

/// [`Circuit::solve`] in stages, for checkpoints, shards, clusters and roots as they come.
///
/// ```
/// use surepath::{Circuit, Job, Options};
///
/// let system: Circuit = "x^5 - x - 1".parse()?;
/// let (mut job, mut worker) = (Job::new(&system, &Options::new())?, Job::new(&system, &Options::new())?);
/// job.take_records(&worker.follow_for_another(0, 3)?)?;
/// assert_eq!((job.paths(), job.next_open_path(0)), (5, Some(3)));
/// assert!(job.root(2)?.is_some() && job.root(3)?.is_none());
/// assert!(job.finish()?.is_complete());
/// # Ok::<(), surepath::Error>(())
/// ```
pub struct Job<'a> {
    raw: RawJob,
    _callbacks: Callbacks<'a>,
}

impl<'a> Job<'a> {
    /// With all paths.
    pub fn new(system: &Circuit, options: &Options<'a>) -> Result<Self> {
        Self::shard(system, 0, 1, options)
    }

    /// With every `shards`-th path from `shard` on.
    pub fn shard(system: &Circuit, shard: u64, shards: u64, options: &Options<'a>) -> Result<Self> {
        let raw = RawJob(get!(sure_job_new(system.0, shard, shards, options.raw()))?);
        Ok(Self { raw, _callbacks: options.callbacks.clone() })
    }

    /// How many paths the job has.
    pub fn paths(&self) -> u64 {
        query!(sure_job_path_count(self.raw.0))
    }

    /// The first path from `first` on that has no record.
    pub fn next_open_path(&self, first: u64) -> Option<u64> {
        Some(query!(sure_job_next_open_path(self.raw.0, first))).filter(|&path| path < self.paths())
    }

    /// Resumes from this file if it exists, and saves each later path to it. Call it first.
    pub fn open_checkpoint(&mut self, path: impl AsRef<Path>) -> Result<()> {
        let path = c_path(path)?;
        call!(sure_job_open_checkpoint(self.raw.0, path.as_ptr()))
    }

    /// Takes in the checkpoints of all shards. Fails if one is missing or unfinished.
    pub fn merge(&mut self, paths: &[impl AsRef<Path>]) -> Result<()> {
        let paths = paths.iter().map(c_path).collect::<Result<Vec<_>>>()?;
        let pointers: Vec<_> = paths.iter().map(|path| path.as_ptr()).collect();
        call!(sure_job_merge(self.raw.0, pointers.as_ptr(), pointers.len() as u64))
    }

    /// Follows those of `count` paths from `first` on that have no record.
    pub fn follow(&mut self, first: u64, count: u64) -> Result<()> {
        call!(sure_job_follow(self.raw.0, first, count))
    }

    /// The same for [`take_records`](Self::take_records) of a job with the same system and options.
    pub fn follow_for_another(&mut self, first: u64, count: u64) -> Result<String> {
        get_string!(sure_job_follow_for_another(self.raw.0, first, count))
    }

    /// Proves the roots at the ends of these records. A job with no record and no checkpoint yet also takes over their
    /// total-degree start.
    pub fn take_records(&mut self, records: &str) -> Result<()> {
        let records = c_string(records)?;
        call!(sure_job_take_records(self.raw.0, records.as_ptr()))
    }

    /// The root at which a path has simply arrived. Another path may have it too.
    pub fn root(&self, path: u64) -> Result<Option<Enclosure>> {
        get!(sure_job_root(self.raw.0, path)).map(|root| (!root.is_null()).then(|| Enclosure(root)))
    }

    /// Follows the paths that are left, and gives the result of [`Circuit::solve`].
    pub fn finish(self) -> Result<Solutions> {
        get!(sure_job_finish(self.raw.0)).map(Solutions)
    }
}
