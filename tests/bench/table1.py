"""Every row of Table 1 in Guillemot and Lairez (2024), beside other trackers."""

import json
import random
import statistics
import subprocess
from dataclasses import dataclass
from pathlib import Path

import trackers
from families import System, dense, katsura, structured
from running import BUILD, SECONDS_ALLOWED, print_heading, print_row, saved, solve_command, timed

METHODS = {"tube": 0, "hermite": 3}
SAMPLE = 100
# The steps of one Newton path vary severalfold with its start point.
NEWTON_POINTS = 9


@dataclass(frozen=True)
class Row:
    """With the published medians of steps, for HomotopyContinuation.jl and algpath."""

    family: str
    variables: int
    degree: int
    julia: int | None
    algpath: int
    paths: str  # "all", "sample", or "Newton" for one path of a Newton homotopy

    def system(self) -> System:
        if self.family == "Katsura":
            return katsura(self.variables)
        return (dense if self.family == "dense" else structured)(self.variables, self.degree)

    def degrees(self) -> list[int]:
        return [1 if self.family == "Katsura" else self.degree] + [self.degree] * (self.variables - 1)

    def newton_point(self, seed: int = 1) -> list[complex]:
        rng = random.Random(seed)
        return [complex(*(round(rng.gauss(0, 0.5**0.5), 4) for _ in "ri")) for _ in range(self.variables)]


def series(family: str, paths: str, *rows: tuple[int, int, int | None, int]) -> list[Row]:
    return [Row(family, *figures, paths) for figures in rows]


# Within a series the rows get harder, so a program that gives out is spared the rest.
TABLE = [
    series(
        "dense",
        "all",
        *[(1, 10, 6, 11), (1, 20, 13, 29), (1, 30, 10, 23), (1, 40, 14, 34)],
        *[(1, 50, 12, 30), (1, 100, 13, 38), (1, 500, 14, 60), (1, 1000, 15, 74)],
    ),
    series(
        "dense",
        "all",
        *[(2, 5, 23, 50), (2, 10, 22, 53), (2, 20, 25, 74), (2, 30, 24, 85), (2, 40, 25, 100), (2, 50, 27, 117)],
    ),
    series("Katsura", "all", (5, 2, 49, 74), (7, 2, 59, 100), (9, 2, 82, 148), (11, 2, 100, 177), (16, 2, 153, 304)),
    series("Katsura", "sample", (21, 2, 209, 427), (26, 2, 305, 800), (31, 2, 382, 852), (41, 2, 554, 1371)),
    series("dense", "sample", (4, 3, 39, 66), (6, 3, 54, 112), (8, 3, 73, 157)),
    series("structured", "sample", (4, 3, 40, 75), (6, 3, 66, 130), (8, 3, 61, 182)),
    series(
        "structured",
        "Newton",
        *[(5, 5, 42, 99), (10, 10, 53, 123), (15, 15, None, 628)],
        *[(20, 20, None, 1591), (25, 25, None, 1734), (30, 30, None, 1989)],
    ),
    series("dense", "Newton", (4, 3, 18, 50), (6, 3, 33, 90), (8, 3, 10, 35)),
    series("structured", "Newton", (4, 3, 32, 66), (6, 3, 32, 79), (8, 3, 21, 73)),
]


def newton_command(row: Row, method: str, folder: Path, seed: int = 1) -> list[object]:
    (folder / "point").write_text(",".join(f"{z.real},{z.imag}" for z in row.newton_point(seed)))
    return [BUILD / "tests/newton_paths", saved(row.system(), folder), folder / "point", METHODS[method]]


def follow_newton_paths(row: Row, method: str, folder: Path) -> tuple[float, dict[str, int]]:
    """The time is that of the first point, which the other programs get too."""
    runs = [timed(newton_command(row, method, folder, seed + 1)) for seed in range(NEWTON_POINTS)]
    paths = [json.loads(output)["paths"] for _, output in runs]
    steps = [path["steps_max"] for path in paths]
    failed = sum(path["failed"] for path in paths)
    return runs[0][0], {"total": 1, "failed": failed, "steps_median": statistics.median(steps), "steps_max": max(steps)}


def follow(row: Row, method: str, sample: int | None, folder: Path) -> tuple[float, dict[str, int]]:
    if row.paths == "Newton":
        return follow_newton_paths(row, method, folder)
    flags = ["--prove", "paths", "--method", method, *(["--sample", str(sample)] if sample else [])]
    seconds, output = timed(solve_command(saved(row.system(), folder), *flags))
    return seconds, json.loads(output)["paths"]


def beside(row: Row, paths: int, given_out: set[str], folder: Path) -> list[str]:
    if row.paths == "Newton":
        job = trackers.newton_job(row.system(), row.newton_point())
    else:
        job = trackers.total_degree_job(
            row.system(), row.degrees(), SAMPLE if row.paths == "sample" and paths == SAMPLE else None
        )
    cells = []
    for name, track in trackers.installed().items():
        if name in given_out or SECONDS_ALLOWED == 0:
            cells.append("")
            continue
        try:
            outcome = track(job, folder)
            cells.append(f"{outcome.seconds:.3g}" + (f" ({outcome.failed})" if outcome.failed else ""))
        except subprocess.SubprocessError as error:
            given_out.add(name)
            cells.append(f"over {SECONDS_ALLOWED:.0f}" if isinstance(error, subprocess.TimeoutExpired) else "stops")
    return cells


def print_table(folder: Path) -> None:
    steps = ["Median steps", "Most", "`hermite`", "HC.jl, published", "algpath, published"]
    print_heading("Family", "Variables", "Degree", "Paths", "Failed", *steps, "Seconds", *trackers.installed())
    for rows in TABLE:
        given_out: set[str] = set()
        for row in rows:
            seconds, paths = follow(row, "tube", SAMPLE if row.paths == "sample" else None, folder)
            print_row(
                *[row.family, row.variables, row.degree, "Newton" if row.paths == "Newton" else paths["total"]],
                *[paths["failed"], paths["steps_median"], paths["steps_max"]],
                *[follow(row, "hermite", 16, folder)[1]["steps_median"], row.julia or "", row.algpath],
                f"{seconds:.3g}",
                *beside(row, paths["total"], given_out, folder),
            )
