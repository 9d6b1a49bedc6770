"""Other programs' path trackers, with their default settings. None proves anything."""

import cmath
import importlib.util
import itertools
import json
import random
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from families import System
from running import limited


@dataclass(frozen=True)
class Job:
    """The paths of (1 - t) target + t gamma start from the points, at t = 1."""

    target: System
    start: list[str]
    gamma: complex
    points: list[list[complex]]


@dataclass(frozen=True)
class Outcome:
    seconds: float
    failed: int


def written(z: complex) -> str:
    return f"({z.real:.17f} + {z.imag:.17f}*I)".replace("+ -", "- ")


def total_degree_job(target: System, degrees: list[int], sample: int | None) -> Job:
    roots = [[cmath.rect(1, 2 * cmath.pi * k / degree) for k in range(degree)] for degree in degrees]
    rng = random.Random(1)
    if sample is None:
        points = [list(point) for point in itertools.product(*roots)]
    else:
        points = [[rng.choice(choices) for choices in roots] for _ in range(sample)]
    start = [f"{name}^{degree} - 1" for name, degree in zip(target.variables, degrees, strict=True)]
    return Job(target, start, cmath.rect(1, 2 * cmath.pi * 0.3137), points)


def newton_job(target: System, point: list[complex]) -> Job:
    names = dict(zip(target.variables, point, strict=True)) | {"I": 1j}
    values = [complex(eval(equation.replace("^", "**"), {}, names)) for equation in target.equations]
    start = [f"{equation} - {written(value)}" for equation, value in zip(target.equations, values, strict=True)]
    return Job(target, start, 1, [point])


def macaulay2(job: Job, folder: Path) -> Outcome:
    """The call to `track` alone."""

    def listed(items: list[str]) -> str:
        return "{" + ", ".join(items).replace("*I", "*ii") + "}"

    (folder / "track.m2").write_text(f"""
        needsPackage "NumericalAlgebraicGeometry"
        R = CC[{", ".join(job.target.variables)}]
        (start, target') = ({listed(job.start)}, {listed(job.target.equations)})
        starts = {listed([listed([written(z) for z in point]) for point in job.points])}
        run' = elapsedTiming track(start, target', starts, gamma => first {listed([written(job.gamma)])})
        print first run'
        print number(last run', each -> status each =!= Regular)
    """)
    seconds, failed = limited(["M2", "--script", folder / "track.m2"])[1].split()[-2:]
    return Outcome(float(seconds), int(failed))


def phcpack(job: Job, folder: Path) -> Outcome:
    """The whole of `phc -p`."""
    names = job.target.variables

    def listed(equations: list[str]) -> str:
        order = "".join(f"{name} - {name} + " for name in names)  # it numbers variables as they first appear
        return f"{len(names)}\n{order}" + "".join(f"({equation});\n" for equation in equations)

    solutions = "".join(
        f"solution {k + 1} :\nt : 0.0 0.0\nm : 1\nthe solution for t :\n"
        + "".join(f" {name} : {z.real:.16E} {z.imag:.16E}\n" for name, z in zip(names, point, strict=True))
        + "== err : 0.0 = rco : 1.0 = res : 0.0 ==\n"
        for k, point in enumerate(job.points)
    )
    target, start, output = folder / "phc-target", folder / "phc-start", folder / "phc-output"
    target.write_text(listed(job.target.equations))
    start.write_text(f"{listed(job.start)}\nTHE SOLUTIONS :\n{len(job.points)} {len(names)}\n===\n{solutions}")
    output.unlink(missing_ok=True)
    answers = f"n\n{start}\na\n{job.gamma.real:.15f}\n{job.gamma.imag:.15f}\n0\n0\n0\n"
    seconds = limited(["phc", "-0", "-p", target, output], answers)[0]
    regular = re.findall(r"Number of regular solutions *: (\d+)", output.read_text())
    return Outcome(seconds, len(job.points) - int(regular[-1] if regular else 0))


def bertini(job: Job, _: Path) -> Outcome:
    """The calls to its tracker on doubles alone."""
    functions = [f"f{i}" for i in range(len(job.start))]
    text = (
        f"variable_group {','.join(job.target.variables)}; pathvariable t; function {','.join(functions)};"
        + "".join(
            f" {name} = (1 - t)*({target}) + t*{written(job.gamma)}*({start});"
            for name, target, start in zip(functions, job.target.equations, job.start, strict=True)
        )
    )
    # Its parser stumbles when one name begins another, as x1 does x10.
    text = re.sub(r"\b([xf])(\d+)", lambda name: name[1] + name[2].zfill(3), text)
    request = json.dumps([text, [[repr(z) for z in point] for point in job.points]])
    seconds, failed = limited([sys.executable, Path(__file__).with_name("bertini_paths.py")], request)[1].split()[-2:]
    return Outcome(float(seconds), int(failed))


def installed() -> dict[str, Callable[[Job, Path], Outcome]]:
    found = {"Macaulay2": macaulay2, "PHCpack": phcpack, "Bertini 2": bertini}
    return {name: run for name, run in found.items() if run != bertini or importlib.util.find_spec("bertini")}
