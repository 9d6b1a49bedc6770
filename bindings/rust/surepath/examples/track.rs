//! Two paths of a homotopy pass within a millionth of each other. The tracker proves that it stays on its own.

use surepath::{Homotopy, Options, Points, TrackerState};

fn main() -> surepath::Result<()> {
    let options = Options::new();
    let homotopy = Homotopy::from_circuit(&"parameters t; x^2 = (t - 1/2)^2 + 25e-14".parse()?)?;
    let mut tracker = homotopy.tracker(&Points::of(&[0.5.into()])?, 0, &options)?;
    while tracker.step()? == TrackerState::Running {}
    for time in [1.0, 0.75, 0.5, 0.25, 0.0] {
        println!("t = {time:.2}: x = {:.7}", tracker.box_at(time)?.enclosure(&options)?.balls()[0].center.re);
    }
    Ok(())
}
