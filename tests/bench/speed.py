"""How fast the tracker is: beside Macaulay2, beside the processor's peak, on two threads, and on small jobs."""

import json
import statistics
from pathlib import Path

import table1
import trackers
from families import dense, katsura
from running import BUILD, print_heading, print_row, saved, solve_command, timed

MODES = {"`solve --prove paths`": ["--prove", "paths"], "`solve`": []}


def instruction_sets() -> list[str]:
    built = [name for name in ("avx512", "avx2", "neon") if (BUILD / f"tests/lane_rates_{name}").exists()]
    return [name for name in built if timed([BUILD / f"tests/lane_rates_{name}"])[1]]


def macaulay2(folder: Path) -> None:
    file, job = saved(katsura(11), folder), trackers.total_degree_job(katsura(11), [1] + [2] * 10, None)
    commands = {
        f"{mode}, {simd}": solve_command(file, *flags, "--simd", simd)
        for simd in instruction_sets()
        for mode, flags in MODES.items()
    }
    runs = [
        [trackers.macaulay2(job, folder).seconds, *(timed(each)[0] for each in commands.values())] for _ in range(9)
    ]
    print_heading("Katsura 11, one thread", "Best of 9, seconds", "Macaulay2's best / this", "Median of the 9 ratios")
    for k, name in enumerate(["Macaulay2 `track`", *commands]):
        best = min(run[k] for run in runs)
        ratio = statistics.median(run[0] / run[k] for run in runs)
        print_row(name, f"{best:.3f}", f"{min(run[0] for run in runs) / best:.1f}", f"{ratio:.1f}")


def peak(folder: Path) -> None:
    print_heading("System", "Instructions", "Multiply-adds in a step", "Step, µs", "Peak in a nanosecond", "Share")
    for name, system in [("Katsura 11", katsura(11)), ("Katsura 21", katsura(21)), ("dense 6, degree 3", dense(6, 3))]:
        for simd in instruction_sets():
            most = float(timed([BUILD / f"tests/lane_rates_{simd}"])[1])
            count, micros = map(float, timed([BUILD / "tests/step_cost", saved(system, folder), simd])[1].split())
            print_row(name, simd, f"{count:,.0f}", f"{micros:.1f}", f"{most:.1f}", f"{count / micros / most / 1e3:.0%}")


def inverses(_: Path) -> None:
    print_heading("Size", "In full lanes, µs", "OpenBLAS, µs", "Ratio")
    print(timed([BUILD / f"tests/lane_rates_{instruction_sets()[0]}", 11, 30, 64, 100, 200, 400])[1], end="")


def small(folder: Path) -> None:
    print_heading("From text to result, through the C API", "`solve`, µs", "With proved paths")
    for text in ["x^2 + 4*y^2 - 4; 2*y^2 - x", "x^2 + y^2 - 4; x*y - 1"]:
        medians = [timed([BUILD / "tests/small_system", text])[1].split() for _ in range(7)]
        print_row(f"`{text}`", *(min(int(run[k]) for run in medians) for k in range(2)))
    print()
    print_heading("One Newton path", "Steps", "Tracking call, seconds", "In one lane", "Ratio")
    for row in (row for rows in table1.TABLE for row in rows if row.paths == "Newton" and row.variables >= 15):
        command = [*table1.newton_command(row, "tube", folder), "timed"]
        runs = [[float(word) for word in timed(command)[1].split()] for _ in range(5)]
        steps, relayed, alone = (min(run[k] for run in runs) for k in range(3))
        name = f"{row.family} {row.variables}, degree {row.degree}"
        print_row(name, f"{steps:.0f}", f"{relayed:.3f}", f"{alone:.3f}", f"{alone / relayed:.1f}")


def scale(folder: Path) -> None:
    print_heading("Katsura 14", "One thread, seconds", "Two", "Ratio", "Two processes at once, beside one")
    file = saved(katsura(14), folder)
    for mode, flags in MODES.items():
        twice = ["sh", "-c", '"$@" & "$@"; wait', "sh", *solve_command(file, *flags)]
        commands = [solve_command(file, *flags), solve_command(file, *flags, threads=2), twice]
        runs = [[timed(command)[0] for command in commands] for _ in range(5)]
        one, two, both = (min(run[k] for run in runs) for k in range(3))
        print_row(mode, f"{one:.2f}", f"{two:.2f}", f"{one / two:.2f}", f"{2 * one / both:.2f}")
    print()
    print_heading("Katsura 16, `--prove paths`", "Paths", "Peak memory, MB", "Checkpoint, MB")
    file, checkpoint = saved(katsura(16), folder), folder / "checkpoint"
    for shards in (16, 8, 4, 2):
        checkpoint.unlink(missing_ok=True)
        command = solve_command(file, "--prove", "paths", "--shard", f"1/{shards}", "--checkpoint", str(checkpoint))
        paths = json.loads(timed(["/usr/bin/time", "-f", "%M", "-o", folder / "memory", *command])[1])["paths"]
        megabytes = int((folder / "memory").read_text().split()[-1]) / 1024
        print_row(
            f"`--shard 1/{shards}`", paths["total"], f"{megabytes:.0f}", f"{checkpoint.stat().st_size / 2**20:.1f}"
        )
