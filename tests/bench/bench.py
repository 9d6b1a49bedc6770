"""The benchmarks of docs/performance.md. Run them with tools/bench."""

import argparse
import json
import random
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import groebner
import phcpack
import polydiscs
import sirocco
from families import System, curve_text, cyclic, dense, katsura, plane_curve, sparse, structured

BUILD = Path(__file__).resolve().parents[2] / "build"
METHODS = {"tube": 0, "hermite": 3}


@dataclass(frozen=True)
class Row:
    """A row of Table 1 in Guillemot and Lairez (2024), with algpath's published median of steps."""

    family: str
    variables: int
    degree: int
    algpath: int
    paths: str = "all"  # or "100", a sample, or "Newton", one path of a Newton homotopy

    def system(self) -> System:
        if self.family == "Katsura":
            return katsura(self.variables)
        return (dense if self.family == "dense" else structured)(self.variables, self.degree)


TABLE = [
    *(
        Row("dense", 1, degree, steps)
        for degree, steps in [(10, 11), (20, 29), (30, 23), (40, 34), (50, 30), (100, 38), (500, 60), (1000, 74)]
    ),
    *(
        Row("dense", 2, degree, steps)
        for degree, steps in [(5, 50), (10, 53), (20, 74), (30, 85), (40, 100), (50, 117)]
    ),
    *(Row("Katsura", count, 2, steps) for count, steps in [(5, 74), (7, 100), (9, 148), (11, 177), (16, 304)]),
    *(Row("Katsura", count, 2, steps, "100") for count, steps in [(21, 427), (26, 800), (31, 852), (41, 1371)]),
    *(Row("dense", count, 3, steps, "100") for count, steps in [(4, 66), (6, 112), (8, 157)]),
    *(Row("structured", count, 3, steps, "100") for count, steps in [(4, 75), (6, 130), (8, 182)]),
    *(
        Row("structured", size, size, steps, "Newton")
        for size, steps in [(5, 99), (10, 123), (15, 628), (20, 1591), (25, 1734), (30, 1989)]
    ),
    *(Row("dense", count, 3, steps, "Newton") for count, steps in [(4, 50), (6, 90), (8, 35)]),
    *(Row("structured", count, 3, steps, "Newton") for count, steps in [(4, 66), (6, 79), (8, 73)]),
]


def timed(command: list[Any]) -> tuple[float, str]:
    start = time.perf_counter()
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        raise SystemExit(done.stderr)
    return time.perf_counter() - start, done.stdout


def saved(system: System, folder: Path) -> Path:
    (folder / "system").write_text(system.text())
    return folder / "system"


def solve_command(file: Path, *flags: str) -> list[Any]:
    return [BUILD / "surepath", "solve", file, "--json", "--threads", "1", *flags]


def follow(row: Row, method: str, sample: str | None, folder: Path) -> tuple[float, dict[str, int]]:
    file = saved(row.system(), folder)
    if row.paths == "Newton":
        rng = random.Random(1)
        (folder / "point").write_text(",".join(f"{rng.gauss(0, 0.5**0.5):.4f}" for _ in range(2 * row.variables)))
        command = [BUILD / "tests/newton_paths", file, folder / "point", METHODS[method]]
    else:
        command = solve_command(file, "--prove", "paths", "--method", method, *(["--sample", sample] if sample else []))
    seconds, output = timed(command)
    return seconds, json.loads(output)["paths"]


def steps(folder: Path) -> None:
    print("| Family | Variables | Degree | Paths | Failed | Median steps | Most | Seconds | `hermite` | algpath |")
    print("|---|" + "--:|" * 9)
    for row in TABLE:
        seconds, paths = follow(row, "tube", "100" if row.paths == "100" else None, folder)
        hermite = follow(row, "hermite", "16", folder)[1]["steps_median"]
        count = "Newton" if row.paths == "Newton" else paths["total"]
        figures = [
            count,
            paths["failed"],
            paths["steps_median"],
            paths["steps_max"],
            f"{seconds:.2f}",
            hermite,
            row.algpath,
        ]
        print("|", " | ".join(map(str, [row.family, row.variables, row.degree, *figures])), "|", flush=True)


def macaulay2_seconds(system: System, folder: Path) -> float:
    """Of the call to `track` alone, which proves nothing."""
    (folder / "track.m2").write_text(f"""
        needsPackage "NumericalAlgebraicGeometry"
        R = CC[{", ".join(system.variables)}]
        target' = {{{", ".join(system.equations)}}}
        (start, roots') = totalDegreeStartSystem target'
        print first elapsedTiming track(start, target', roots', gamma => exp(2 * pi * ii * 0.3137))
    """)
    return float(timed(["M2", "--script", folder / "track.m2"])[1])


def macaulay2(folder: Path) -> None:
    system = katsura(11)
    file = saved(system, folder)
    runs = [
        (
            macaulay2_seconds(system, folder),
            timed(solve_command(file, "--prove", "paths"))[0],
            timed(solve_command(file))[0],
        )
        for _ in range(7)
    ]
    print("| Katsura, 11 variables, one thread | Best of 7 | Macaulay2's best / this | Median of the 7 ratios |")
    print("|---|--:|--:|--:|")
    for k, name in enumerate(["Macaulay2 `track`", "`solve --prove paths`", "`solve`"]):
        best = min(run[k] for run in runs)
        ratio = statistics.median(run[0] / run[k] for run in runs)
        print(f"| {name} | {best:.2f} s | {min(run[0] for run in runs) / best:.1f} | {ratio:.1f} |")
    timed(["/usr/bin/time", "-f", "%M", "-o", folder / "memory", *solve_command(file, "--prove", "paths")])
    print(f"\nPeak memory with `--prove paths`: {int((folder / 'memory').read_text()) / 1024:.0f} MB")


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
        return f"over {groebner.SECONDS_ALLOWED:.0f}" if seconds is None else f"{seconds:.2f}"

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
        "steps": steps,
        "macaulay2": macaulay2,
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
