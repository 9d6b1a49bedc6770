use std::ops::ControlFlow;
use std::panic::{catch_unwind, AssertUnwindSafe};

use surepath::*;

fn circuit(text: &str) -> Circuit {
    text.parse().unwrap()
}

#[test]
fn errors_have_a_kind_and_a_place() {
    let error = "x + y\nx * * y".parse::<Circuit>().unwrap_err();
    assert_eq!((error.kind(), error.place()), (ErrorKind::Syntax, Some((2, 5))));
    assert!(error.to_string().starts_with("line 2, column 5"));
    assert_eq!(Points::of(&[f64::NAN.into()]).unwrap_err().kind(), ErrorKind::Argument);
    assert_eq!(Points::of_exact(&["1\0"]).unwrap_err().kind(), ErrorKind::Argument);
    assert_eq!(Options::new().digits(1 << 30).err().unwrap().kind(), ErrorKind::Limit);
    assert_eq!(Circuit::read("no such file", Format::Detect).unwrap_err().kind(), ErrorKind::Argument);
}

#[test]
fn a_likely_slip_is_a_warning() {
    assert_eq!(circuit("variables x, y; x").warnings(), ["line 1, column 14: the variable 'y' is never used"]);
    assert!(circuit("2x² − 1").warnings().is_empty());
}

#[test]
fn a_bertini_input_gives_a_list_of_solutions() -> Result<()> {
    let solutions = circuit("variable_group x; function f; f = 2*x - 1;").solve(&Options::new())?;
    assert_eq!(solutions.to_list(Layout::Bertini)?, "1\n\n0.5 0\n\n");
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("roots.csv");
    solutions.write_list(&path, Layout::Csv)?;
    assert_eq!(std::fs::read_to_string(path).unwrap(), solutions.to_list(Layout::Csv)?);
    Ok(())
}

#[test]
fn a_node_of_another_builder_is_refused() -> Result<()> {
    let (mut first, mut second) = (Builder::new()?, Builder::new()?);
    let (x, y) = (first.variable("x")?, second.variable("y")?);
    assert_eq!(first.add(x, y).unwrap_err().kind(), ErrorKind::Argument);
    Ok(())
}

#[test]
fn threads_share_a_circuit_and_options() {
    let (system, options) = (circuit("x^3 - y; y^2 - x - 1"), Options::new().prove_paths(true));
    let solve = || system.solve(&options).unwrap();
    let results = std::thread::scope(|scope| [scope.spawn(solve), scope.spawn(solve)].map(|job| job.join().unwrap()));
    assert_eq!(results[0].statistic(Statistic::ProvedPaths), 6);
    assert_eq!(results[0].to_json(), results[1].to_json());
}

#[test]
fn a_closure_cancels_and_its_panic_reaches_the_caller() {
    let system = circuit("x^5 - 2");
    let cancelled = system.solve(&Options::new().on_progress(|_| ControlFlow::Break(())));
    assert_eq!(cancelled.unwrap_err().kind(), ErrorKind::Cancelled);
    let options = Options::new().on_progress(|_| panic!("from the closure"));
    let payload = catch_unwind(AssertUnwindSafe(|| system.solve(&options))).unwrap_err();
    assert_eq!(payload.downcast_ref(), Some(&"from the closure"));
    assert!(system.solve(&Options::new()).unwrap().is_complete());
}

#[test]
fn a_tracker_outlives_its_options_and_homotopy() -> Result<()> {
    let mut times = Vec::new();
    let mut tracker = {
        let options = Options::new().on_step(|step| {
            times.push(step.to);
            ControlFlow::Continue(())
        });
        let homotopy = Homotopy::newton(&circuit("x^2 - 4"), &Points::of_exact(&["10"])?, 0)?;
        homotopy.tracker(&homotopy.start_points()?, 0, &options)?
    };
    assert_eq!(tracker.run()?, TrackerState::Arrived);
    let ball = tracker.box_at_exact("1/8")?.enclosure(&Options::new())?.balls()[0];
    assert!((ball.center - 4.0).norm() <= ball.radius);
    drop(tracker);
    assert_eq!(times.last(), Some(&0.0));
    Ok(())
}

#[test]
fn boxes_are_tested_refined_and_compared() -> Result<()> {
    let (system, options) = (circuit("x^2 - 2"), Options::new());
    let test =
        |radius| MooreBox::test(&system, &Points::of_exact(&["1.4"])?, &Points::of_exact(&[radius])?, 0, &options);
    assert_eq!(test("0.01").unwrap_err().kind(), ErrorKind::NotProved);
    let refined = test("0.1")?.refine(0.01, &options)?;
    assert!(refined.contraction() <= 0.01);
    let solutions = system.solve(&options)?;
    assert!(!refined.same_root(&solutions.moore_box(0)?, &options)?);
    assert!(refined.same_root(&solutions.moore_box(1)?, &options)?);
    Ok(())
}

#[test]
fn a_partial_answer_has_its_reason_and_a_false_claim_is_refused() -> Result<()> {
    let solutions = circuit("(x + y)^2 - x; x + y - 2").solve(&Options::new())?;
    assert_eq!((solutions.completeness(), solutions.unproved()[0].reason.as_str()), (None, "diverges"));
    let text = solutions.certificate()?.text().replace("\"complete\": false", "\"complete\": true");
    assert!(!text.parse::<Certificate>()?.verify(&Options::new())?.holds);
    Ok(())
}

#[test]
fn a_sparse_system_with_a_double_root_is_complete() -> Result<()> {
    let system = circuit("x*y - 1; x*y + x + y - 3");
    assert_eq!(system.mixed_volume(&Options::new())?, "2");
    let solutions = system.solve(&Options::new().start(surepath::Start::Polyhedral))?;
    assert_eq!(solutions.root_bound()?, ("2".into(), "mixed volume".into()));
    assert!(solutions.is_complete());
    assert_eq!(solutions.herds(0)?, [surepath::Herd { size: 2, leading_terms: vec![1, 1] }]);
    assert_eq!(solutions.herd_center(0)?.len(), 1);
    Ok(())
}

#[test]
fn a_family_has_its_group_and_its_fibres() -> Result<()> {
    let family = circuit("parameters t; (y^2 - t)*(y - 3)");
    let group = family.monodromy(None, None, &Options::new().keep_tubes(true).braid(Braid::None))?;
    assert_eq!((group.group_order()?.as_str(), group.orbits().len(), group.braids().len()), ("2", 2, 0));
    assert_eq!(group.branch_points()?.unwrap().roots()?.len(), group.permutations().len());
    assert_eq!(group.loop_vertices(0)?.get(0)?, group.parameters()?.get(0)?);
    assert!(group.certificate()?.verify(&Options::new())?.holds);
    assert!(group.to_svg()?.starts_with("<svg"));
    let fibres = family.sweep(&Points::of_exact(&["-1"])?, None, None, &Options::new())?.fibres()?;
    assert_eq!(fibres[1].statistic(Statistic::RealRoots), 1);
    Ok(())
}

#[test]
fn multiple_roots_are_counted() -> Result<()> {
    let options = Options::new();
    let solutions = circuit("x^2; y^2").certify(&Points::of_exact(&["1e-7", "-1e-7"])?, &options)?;
    assert_eq!(solutions.roots()?[0].multiplicity(), 4);
    assert!(solutions.is_complete() && solutions.certificate()?.verify(&options)?.holds);
    let equation = circuit("(x - 1)^2*(x - 5)");
    assert_eq!(Disc::new("1", "1/2")?.count_by_rouche(&equation, &options)?, 2);
    assert_eq!(Disc::new("0", "5.01")?.count_by_winding(&equation, &options)?, 3);
    assert!(Disc::new("0", "5")?.count_by_winding(&equation, &options).is_err());
    let factor = Disc::new("0", "2")?.local_factor(&equation, &options)?.balls();
    assert!((factor[0].center - 1.0).norm() <= factor[0].radius && (factor[1].center + 2.0).norm() <= factor[1].radius);
    Ok(())
}

#[test]
fn roots_are_found_exactly() -> Result<()> {
    let options = Options::new();
    let real = |numbers: &[ExactNumber]| numbers.iter().map(|number| number.re.as_str()).collect::<Vec<_>>().join(" ");
    let solutions = circuit("(x^2 - 2)^2; y - x/3").solve_exactly(&options)?;
    assert_eq!(solutions.why_not_exact(), None);
    assert_eq!(real(&solutions.kronecker()?.numerators[1]), "4/3 0");
    let factor = &solutions.factors()?[0];
    assert_eq!((real(&factor.polynomial).as_str(), factor.roots.as_slice()), ("-2 0 1", &[0, 1][..]));
    let term = &solutions.dual_space(1)?[1][0];
    assert_eq!((term.orders.as_slice(), real(&term.coefficient).as_str()), (&[0, 1][..], "1/3"));
    assert_eq!(real(&solutions.with_univariate(&options)?.univariate()?[1]), "0 1/3");
    let answered = solutions.with_signs(&circuit("y; 9*y^2 - 2"), &options)?;
    assert_eq!(answered.signs(0)?, [Sign::Negative, Sign::Positive]);
    assert_eq!(answered.signs(1)?, [Sign::Zero; 2]);
    assert!(answered.certificate()?.verify(&options)?.holds);
    assert!(solutions.to_algebra(Algebra::Gp)?.contains("Polrev([-2, 0, 1]"));
    assert!(circuit("x").solve(&options)?.kronecker().is_err());
    Ok(())
}

#[test]
fn analytic_equations_are_solved_and_expanded() -> Result<()> {
    let options = Options::new();
    let mut builder = Builder::new()?;
    let (z, pi) = (builder.variable("z")?, builder.pi()?);
    let angle = builder.multiply(pi, z)?;
    let sine = builder.function(Function::Sin, angle)?;
    let both = builder.circuit(&[sine, z])?;
    let solutions = Polydisc::new(&["0"], &["1"])?.solve(&builder.circuit(&[sine])?, &options)?;
    assert_eq!((solutions.roots()?.len(), solutions.is_complete()), (1, false));
    let reasons: Vec<_> = solutions.open_regions()?.into_iter().map(|region| region.reason).collect();
    assert_eq!(reasons, ["near the boundary"; 2]);

    let near = |expansion: &Expansion, k: usize, value: f64| {
        (expansion.terms()[k].re.parse::<f64>().unwrap() - value).abs() < 1e-7
    };
    let (disc, pi) = (Polydisc::new(&["0"], &["1/4"])?, std::f64::consts::PI);
    assert!(near(&disc.expand(&both, 0, &options)?, 0, pi));
    assert!(near(&disc.divide(&both, 0, 1, &options)?.0, 0, pi));
    assert!(near(&disc.prepare(&both, 0, &options)?.1, 0, pi));
    assert!(near(&disc.modulo(&circuit("exp(x)"), 0, &circuit("u^2; 3*u"), &options)?, 1, 3.0));
    let constant = disc.quotient(&both, 0, 1, &options)?.truncated(0)?;
    assert!(near(&constant, 0, pi) && (0.3..0.4).contains(&constant.remainder().parse::<f64>().unwrap()));
    let lambert = circuit("variables x, w\nw*exp(w) - x");
    assert!(near(&Polydisc::new(&["0", "0"], &["0.02", "0.1"])?.implicit_function(&lambert, 1, &options)?, 0, 1.0));
    Ok(())
}
