//! Builds x^2 - 2 node by node, proves three approximations to 40 digits, and rechecks the certificate.

use surepath::{Builder, Complex64, Options, Points};

fn main() -> surepath::Result<()> {
    let mut builder = Builder::new()?;
    let x = builder.variable("x")?;
    let (square, two) = (builder.power(x, 2)?, builder.constant(2.0)?);
    let equation = builder.subtract(square, two)?;
    let system = builder.circuit(&[equation])?;

    let mut points = Points::new(1)?;
    for (re, im) in [(1.41, 0.0), (-1.4, 0.01), (1.42, 0.0)] {
        points.push(&[Complex64::new(re, im)])?;
    }
    let solutions = system.certify(&points, &Options::new().digits(40)?)?;
    let roots = solutions.roots()?;
    for point in solutions.points() {
        if let Some(index) = point.root {
            println!("{}: {:.40}", point.outcome, roots[index].decimals()[0].re);
        }
    }
    let holds = solutions.certificate()?.verify(&Options::new())?.holds;
    println!("the certificate {}", if holds { "holds" } else { "fails" });
    Ok(())
}
