"""Runs Singular and msolve, which solve by Groebner bases. Each gives its seconds, or None if it takes too long."""

import os
import re
import signal
import subprocess
import sysconfig
import time
from pathlib import Path

from families import System
from running import SECONDS_ALLOWED

MSOLVE = Path(sysconfig.get_path("platlib")) / "sage_wheels/bin/msolve"


def run(command: list[str | Path]) -> tuple[float | None, str]:
    start = time.perf_counter()
    # Singular forks, so the whole group has to end.
    with subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, start_new_session=True
    ) as job:
        try:
            output = job.communicate(timeout=SECONDS_ALLOWED)[0]
        except subprocess.TimeoutExpired:
            return None, ""
        finally:
            if job.poll() is None:
                os.killpg(job.pid, signal.SIGKILL)
    return time.perf_counter() - start, output


def singular(system: System, folder: Path, roots: int, lexicographic: bool) -> float | None:
    """A basis in the degree order by `std`, and perhaps its change to the lexicographic one by `fglm`."""
    variables = ", ".join(system.variables)
    change = f"ring L = 0, ({variables}), lp; ideal H = fglm(R, G);" if lexicographic else ""
    (folder / "job.sing").write_text(f"""
        ring R = 0, ({variables}), dp; option(redSB);
        ideal G = std(ideal({", ".join(system.equations)})); vdim(G); {change} quit;
    """)
    seconds, output = run(["Singular", "-q", folder / "job.sing"])
    if seconds is not None and output.strip() != str(roots):
        raise SystemExit(f"Singular did not count {roots} roots:\n{output[-500:]}")
    return seconds


def msolve(system: System, folder: Path, roots: int) -> float | None:
    """Its rational parametrisation, without the real roots."""
    # It misreads a variable that stands twice in a monomial.
    equations = re.sub(r"(x\d+)\*\1\b", r"\1^2", ",\n".join(system.equations).replace(" ", ""))
    (folder / "job.ms").write_text(f"{','.join(system.variables)}\n0\n{equations}\n")
    seconds = run([MSOLVE, "-t", "1", "-P", "2", "-f", folder / "job.ms", "-o", folder / "job.out"])[0]
    if seconds is not None and f"[[{roots}," not in "".join((folder / "job.out").read_text().split()):
        raise SystemExit(f"msolve gave no polynomial of degree {roots}")
    return seconds
