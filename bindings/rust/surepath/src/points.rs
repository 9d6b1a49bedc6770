use std::path::Path;

use crate::ffi::{c_path, c_string};
use crate::{Circuit, Complex64, Result, Role};

handle! {
    /// A list of points with exact complex coordinates.
    pub Points, sure_points, sure_points_free
}

impl Points {
    /// An empty list of points with this many coordinates.
    pub fn new(dimension: usize) -> Result<Self> {
        get!(sure_points_new(dimension as u64)).map(Self)
    }

    /// A list of one point.
    pub fn of(point: &[Complex64]) -> Result<Self> {
        let mut points = Self::new(point.len())?;
        points.push(point).map(|()| points)
    }

    /// A list of one point, from constants such as `"1/3"`.
    pub fn of_exact(point: &[&str]) -> Result<Self> {
        let mut points = Self::new(point.len())?;
        points.push_exact(point).map(|()| points)
    }

    /// Reads a PHCpack solution list, a Bertini solution file, CSV, or this library's JSON.
    pub fn from_bytes(circuit: &Circuit, role: Role, bytes: &[u8]) -> Result<Self> {
        get!(sure_points_parse(circuit.0, role as i32, bytes.as_ptr().cast(), bytes.len() as u64)).map(Self)
    }

    /// The same from a file.
    pub fn read(circuit: &Circuit, role: Role, path: impl AsRef<Path>) -> Result<Self> {
        let path = c_path(path)?;
        get!(sure_points_read(circuit.0, role as i32, path.as_ptr())).map(Self)
    }

    /// Appends a point with exactly these binary values.
    pub fn push(&mut self, point: &[Complex64]) -> Result<()> {
        call!(sure_points_append(self.0, point.as_ptr().cast(), point.len() as u64))
    }

    /// Appends a point from constants such as `"0.5 - 2*I"`.
    pub fn push_exact(&mut self, point: &[&str]) -> Result<()> {
        let texts = point.iter().map(|&text| c_string(text)).collect::<Result<Vec<_>>>()?;
        let pointers: Vec<_> = texts.iter().map(|text| text.as_ptr()).collect();
        call!(sure_points_append_strings(self.0, pointers.as_ptr(), pointers.len() as u64))
    }

    /// The number of points.
    pub fn len(&self) -> usize {
        query!(sure_points_count(self.0)) as usize
    }

    /// Whether there is no point.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// One point exactly, in the plain syntax.
    pub fn get(&self, index: usize) -> Result<Vec<String>> {
        (0..query!(sure_points_dimension(self.0)))
            .map(|k| get_string!(sure_points_coordinate(self.0, index as u64, k)))
            .collect()
    }
}
