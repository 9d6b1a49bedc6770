//! The Galois group of a quintic with a parameter, and the braid of one loop.

use surepath::{Circuit, Options, Points};

fn main() -> surepath::Result<()> {
    let family: Circuit = "parameters t; y^5 - y - t".parse()?;
    let group = family.monodromy(None, None, &Options::new())?;
    println!("order {}, {}", group.group_order()?, if group.is_complete() { "the whole group" } else { "a subgroup" });

    let mut circle = Points::of_exact(&["1/4"])?;
    circle.push_exact(&["1/2"])?;
    let letters: Vec<_> =
        family.track_circle(&circle, None, &Options::new())?.braids()[0].iter().map(i64::to_string).collect();
    println!("braid: {}", letters.join(" "));
    Ok(())
}
