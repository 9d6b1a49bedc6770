//! Where a circle meets a cubic, with proof that there is no other point.

use surepath::{Circuit, Options, Verdict};

fn main() -> surepath::Result<()> {
    let system: Circuit = "x^2 + y^2 = 4; y = x^3 - 1".parse()?;
    let solutions = system.solve(&Options::new())?;
    let roots = solutions.roots()?;
    println!("{} roots, {}", roots.len(), if solutions.is_complete() { "and no other" } else { "perhaps more" });
    for root in roots.iter().filter(|root| root.is_real() == Verdict::Yes) {
        let balls = root.balls();
        println!("x = {:.6}, y = {:.6}", balls[0].center.re, balls[1].center.re);
    }
    Ok(())
}
