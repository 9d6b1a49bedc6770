use std::ptr::{null, null_mut};

use surepath_sys as sys;

use crate::{Circuit, Options, Points, Result, Solutions};

fn or_null(points: Option<&Points>) -> *const sys::sure_points {
    points.map_or(null(), |points| points.0)
}

/// Jobs on a circuit with parameters. Without `starts` they begin with all the roots that [`Circuit::solve`] finds.
impl Circuit {
    /// Follows the roots at the first vertex along a polygon in the space of parameters.
    ///
    /// ```
    /// use surepath::{Circuit, Options, Points};
    ///
    /// let cusp: Circuit = "parameters t; y^2 - t^3".parse()?;
    /// let mut square = Points::new(1)?;
    /// for vertex in ["1", "I", "-1", "-I", "1"] {
    ///     square.push_exact(&[vertex])?;
    /// }
    /// assert_eq!(cusp.track(&square, None, &Options::new())?.braids(), [[1, 1, 1]]);
    /// # Ok::<(), surepath::Error>(())
    /// ```
    pub fn track(&self, vertices: &Points, starts: Option<&Points>, options: &Options) -> Result<Solutions> {
        get!(sure_track(self.0, vertices.0, or_null(starts), options.raw())).map(Solutions)
    }

    /// The same once around a circle, counterclockwise. `circle` has its start and its centre.
    pub fn track_circle(&self, circle: &Points, starts: Option<&Points>, options: &Options) -> Result<Solutions> {
        get!(sure_track_circle(self.0, circle.0, or_null(starts), options.raw())).map(Solutions)
    }

    /// Carries the roots at a base, which is random if none is given, to each value; see [`Solutions::fibres`].
    pub fn sweep(
        &self,
        values: &Points,
        base: Option<&Points>,
        starts: Option<&Points>,
        options: &Options,
    ) -> Result<Solutions> {
        get!(sure_sweep(self.0, values.0, or_null(base), or_null(starts), options.raw())).map(Solutions)
    }

    /// The monodromy group: by loops around all branch points for one parameter and no base, else by random loops.
    /// It is complete if the permutations are proved to generate the whole group.
    pub fn monodromy(&self, base: Option<&Points>, starts: Option<&Points>, options: &Options) -> Result<Solutions> {
        get!(sure_monodromy(self.0, or_null(base), or_null(starts), options.raw())).map(Solutions)
    }
}

/// What the jobs on a circuit with parameters add.
impl Solutions {
    fn parts(&self, kind: sys::sure_part) -> Result<Vec<Self>> {
        (0..query!(sure_result_part_count(self.0, kind)))
            .map(|k| get!(sure_result_part(self.0, kind, k)).map(Self))
            .collect()
    }

    fn lists(&self, kind: sys::sure_list) -> Vec<Vec<i64>> {
        let list = |index| {
            let mut items = vec![0; query!(sure_result_list(self.0, kind, index, null_mut(), 0)) as usize];
            query!(sure_result_list(self.0, kind, index, items.as_mut_ptr(), items.len() as u64));
            items
        };
        (0..query!(sure_result_list_count(self.0, kind))).map(list).collect()
    }

    fn indices(&self, kind: sys::sure_list) -> Vec<Vec<usize>> {
        self.lists(kind).into_iter().map(|list| list.into_iter().map(|index| index as usize).collect()).collect()
    }

    /// The values of the parameters at which these roots are, as one point.
    pub fn parameters(&self) -> Result<Points> {
        get!(sure_result_parameters(self.0)).map(Points)
    }

    /// The roots at the start or base, then at a track's other vertices or a sweep's values.
    pub fn fibres(&self) -> Result<Vec<Self>> {
        self.parts(sys::SURE_PART_FIBRE)
    }

    /// The last proved point of each of a track's paths that stopped, with its reason.
    pub fn stops(&self) -> Result<Vec<Self>> {
        self.parts(sys::SURE_PART_STOP)
    }

    /// The points that a monodromy's loops go around, if it found them.
    pub fn branch_points(&self) -> Result<Option<Self>> {
        Ok(self.parts(sys::SURE_PART_BRANCH_POINTS)?.pop())
    }

    /// For each closed loop: the root of the first fibre at which each path ends.
    pub fn permutations(&self) -> Vec<Vec<usize>> {
        self.indices(sys::SURE_LIST_PERMUTATION)
    }

    /// For each loop or track: j is the counterclockwise half twist of positions j and j + 1, from 1.
    pub fn braids(&self) -> Vec<Vec<i64>> {
        self.lists(sys::SURE_LIST_BRAID)
    }

    /// The roots in each orbit of a monodromy.
    pub fn orbits(&self) -> Vec<Vec<usize>> {
        self.indices(sys::SURE_LIST_ORBIT)
    }

    /// The vertices of a monodromy's loop, or of a track's one route.
    pub fn loop_vertices(&self, index: usize) -> Result<Points> {
        get!(sure_result_loop(self.0, index as u64)).map(Points)
    }

    /// The order of the group that a monodromy's permutations generate, in decimal.
    pub fn group_order(&self) -> Result<String> {
        get_string!(sure_result_group_order(self.0))
    }

    /// That group as GAP reads it.
    pub fn gap_group(&self) -> Result<String> {
        get_string!(sure_result_group_gap(self.0))
    }
}
