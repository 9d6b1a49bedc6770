"""The benchmarks of docs/performance.md. Run them with tools/bench."""

import argparse
import json
import random
import statistics
import tempfile
from collections.abc import Callable
from pathlib import Path

import groebner
import phcpack
import polydiscs
import sirocco
import speed
import table1
from families import System, curve_text, cyclic, dense, katsura, plane_curve, sparse
from running import BUILD, SECONDS_ALLOWED, saved, solve_command, timed


def precision(folder: Path) -> None:
    print("| System | Step on doubles, µs | Double-double / double | 256 bits / double | With the ladder / without |")
    print("|---|--:|--:|--:|--:|")
    for name, system in [
        ("Katsura 11", katsura(11)),
        ("dense 2, degree 10", dense(2, 10)),
        ("dense 6, degree 3", dense(6, 3)),
    ]:
        file = saved(system, folder)
        with_ladder = solve_command(file, "--prove", "paths")
        runs = [(timed(with_ladder)[0], timed([*with_ladder, "--max-precision", "53"])[0]) for _ in range(9)]
        ratio = min(run[0] for run in runs) / min(run[1] for run in runs)
        print(f"| {name} | {timed([BUILD / 'tests/step_cost', file])[1].strip()} | {ratio:.2f} |", flush=True)


def curves(folder: Path) -> None:
    print("| Degree | Loops | Complete | Whole command, seconds | SIROCCO's paths, seconds | From loops | Ratio |")
    print("|" + "--:|" * 7)
    for degree, sampled in [(5, 20), (10, 10), (20, 2)]:
        curve = plane_curve(degree)
        (folder / "curve").write_text(curve_text(curve))
        seconds, output = timed([BUILD / "surepath", "monodromy", folder / "curve", "--json", "--threads", "1"])
        result = json.loads(output)
        loops = len(result["braids"])
        beside = "not installed | |"
        if sirocco.is_installed():
            sample = random.Random(1).sample(range(loops), sampled)
            theirs = statistics.mean(sirocco.seconds_for_loop(curve, degree, result, k) for k in sample) * loops
            beside = f"{theirs:.1f} | {sampled} | {theirs / seconds:.1f}"
        print(
            f"| {degree} | {loops} | {'yes' if result['complete'] else 'no'} | {seconds:.2f} | {beside} |", flush=True
        )


def our_mixed_volume(system: System, folder: Path) -> tuple[float, int]:
    seconds, output = timed([BUILD / "tests/mixed_volume", saved(system, folder)])
    return seconds, int(output)


def beside_phcpack(folder: Path) -> None:
    systems = [sparse(2 + seed % 5, 2 + seed % 7, 1 + seed % 4, seed) for seed in range(140)]
    agreeing = sum(our_mixed_volume(system, folder)[1] == phcpack.mixed_volume(system, folder)[1] for system in systems)
    print(f"Mixed volumes agree with `phc -m` on {agreeing} of {len(systems)} random supports.\n")
    print("| Job, one thread | Answer | Seconds | PHCpack's | Ratio |\n|---|--:|--:|--:|--:|")
    for count in (7, 10):
        seconds, volume = min(our_mixed_volume(cyclic(count), folder) for _ in range(3))
        theirs, their_volume = min(phcpack.mixed_volume(cyclic(count), folder, name) for name in ("MixedVol", "DEMiCs"))
        if volume != their_volume:
            raise SystemExit(f"PHCpack gives the mixed volume {their_volume}, not {volume}")
        print(f"| mixed volume of cyclic {count} | {volume} | {seconds:.3f} | {theirs:.3f} | {theirs / seconds:.1f} |")
    command = solve_command(saved(cyclic(7), folder))
    runs = [(timed(command), phcpack.run(cyclic(7), folder, "-b")[0]) for _ in range(3)]
    (seconds, output), theirs = min(run[0] for run in runs), min(run[1] for run in runs)
    result = json.loads(output)
    answer = f"{len(result['roots'])}, {'complete' if result['complete'] else 'not complete'}"
    print(f"| roots of cyclic 7 | {answer} | {seconds:.3f} | {theirs:.3f} | {theirs / seconds:.1f} |")


def herds(_: Path) -> None:
    print("| Digits | Herd iterations | Euler-Newton steps |\n|--:|--:|--:|")
    print(timed([BUILD / "tests/herd_steps"])[1], end="")


def exact(folder: Path) -> None:
    def shown(seconds: float | None) -> str:
        return f"over {SECONDS_ALLOWED:.0f}" if seconds is None else f"{seconds:.2f}"

    print("| System, one thread | Roots | `solve --exact`, seconds | Singular `std` | and `fglm` | msolve |")
    print("|---|" + "--:|" * 5)
    for name, system in [*((f"Katsura {count}", katsura(count)) for count in range(7, 11)), ("cyclic 6", cyclic(6))]:
        seconds, output = timed(solve_command(saved(system, folder), "--exact"))
        result = json.loads(output)
        if not (result["complete"] and result["exact"]["proved"]):
            raise SystemExit(f"{name} was not solved exactly")
        roots = len(result["roots"])
        basis = groebner.singular(system, folder, roots, False)
        changed = None if basis is None else groebner.singular(system, folder, roots, True)
        msolve = shown(groebner.msolve(system, folder, roots)) if groebner.MSOLVE.exists() else "not installed"
        print(f"| {name} | {roots} | {seconds:.2f} | {shown(basis)} | {shown(changed)} | {msolve} |", flush=True)


def in_polydiscs(folder: Path) -> None:
    print("| Equations, one thread | Radius | Roots | Cells | `solve`, seconds | `verify` |\n|---|" + "--:|" * 5)
    file, certificate = folder / "system", folder / "certificate"
    for equations, radius, expected in polydiscs.CASES:
        file.write_text(equations)
        seconds, output = timed(solve_command(file, "--disk", radius, "--certificate", str(certificate)))
        result = json.loads(output)
        roots = result["counts"]["with_multiplicity"]
        checking, verdict = timed([BUILD / "surepath", "verify", certificate, "--json", "--threads", "1"])
        if not (result["complete"] and expected in (None, roots) and json.loads(verdict)["holds"]):
            raise SystemExit(f"{equations} was not solved")
        print(
            f"| `{equations}` | {radius} | {roots} | {result['cells']:,} | {seconds:.2f} | {checking:.2f} |", flush=True
        )


def main() -> None:
    benchmarks: dict[str, Callable[[Path], None]] = {
        "table1": table1.print_table,
        "macaulay2": speed.macaulay2,
        "peak": speed.peak,
        "inverses": speed.inverses,
        "small": speed.small,
        "scale": speed.scale,
        "precision": precision,
        "curves": curves,
        "phcpack": beside_phcpack,
        "herds": herds,
        "exact": exact,
        "analytic": in_polydiscs,
    }
    parser = argparse.ArgumentParser(prog="tools/bench", description=__doc__)
    parser.add_argument("benchmark", nargs="+", choices=benchmarks)
    with tempfile.TemporaryDirectory() as folder:
        for name in parser.parse_args().benchmark:
            benchmarks[name](Path(folder))
            print()


if __name__ == "__main__":
    main()
