use std::ptr::null_mut;

use crate::{Circuit, Enclosure, Options, Points, Result};

handle! {
    /// A polydisc that is proved to hold exactly one root of a circuit, a simple one.
    ///
    /// ```
    /// use surepath::{MooreBox, Options, Points};
    ///
    /// let root = MooreBox::near(&"x^2 - 2".parse()?, &Points::of_exact(&["1.4"])?, 0, &Options::new())?;
    /// let sharp = root.enclosure(&Options::new().digits(25)?)?;
    /// assert!(sharp.decimals()[0].re.starts_with("1.41421356237309504880168"));
    /// # Ok::<(), surepath::Error>(())
    /// ```
    pub MooreBox, sure_box, sure_box_free
}

impl MooreBox {
    /// Moore's test on the polydisc with one of the centres and the radii of the same index.
    pub fn test(circuit: &Circuit, centers: &Points, radii: &Points, index: usize, options: &Options) -> Result<Self> {
        get!(sure_box_test(circuit.0, centers.0, radii.0, index as u64, options.raw())).map(Self)
    }

    /// A box for the root that Newton's method finds from one of the points.
    pub fn near(circuit: &Circuit, points: &Points, index: usize, options: &Options) -> Result<Self> {
        get!(sure_box_near(circuit.0, points.0, index as u64, options.raw())).map(Self)
    }

    /// A large box for the same root, with at most this contraction factor.
    pub fn refine(&self, contraction: f64, options: &Options) -> Result<Self> {
        get!(sure_box_refine(self.0, contraction, options.raw())).map(Self)
    }

    /// A small box for the same root, with the options' number of digits.
    pub fn sharpen(&self, options: &Options) -> Result<Self> {
        get!(sure_box_sharpen(self.0, options.raw())).map(Self)
    }

    /// The root with the options' number of digits.
    pub fn enclosure(&self, options: &Options) -> Result<Enclosure> {
        get!(sure_box_enclosure(self.0, options.raw())).map(Enclosure)
    }

    /// Whether two boxes of one circuit hold the same root. Both answers are proved.
    pub fn same_root(&self, other: &Self, options: &Options) -> Result<bool> {
        get!(sure_box_same_root(self.0, other.0, options.raw())).map(|same| same != 0)
    }

    /// An upper bound on the contraction factor.
    pub fn contraction(&self) -> f64 {
        query!(sure_box_contraction(self.0))
    }

    /// The centre and the radii, exactly, as [`test`](Self::test) takes them.
    pub fn polydisc(&self) -> Result<(Points, Points)> {
        let mut center = null_mut();
        get!(sure_box_polydisc(self.0, &mut center)).map(|radii| (Points(center), Points(radii)))
    }
}
