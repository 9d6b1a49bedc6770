"""How the benchmarks start programs and time them."""

import os
import resource
import subprocess
import time
from pathlib import Path
from typing import Any

from families import System

BUILD = Path(__file__).resolve().parents[2] / "build"
# What another program gets for one job.
SECONDS_ALLOWED = float(os.environ.get("SUREPATH_BENCH_LIMIT", "120"))
BYTES_ALLOWED = 6 << 30


def timed(command: list[Any]) -> tuple[float, str]:
    start = time.perf_counter()
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        raise SystemExit(done.stderr)
    return time.perf_counter() - start, done.stdout


def limited(command: list[Any], answers: str = "") -> tuple[float, str]:
    """Raises a SubprocessError if the program fails, or runs out of time or memory."""
    start = time.perf_counter()
    done = subprocess.run(
        [str(word) for word in command],
        input=answers,
        capture_output=True,
        text=True,
        check=True,
        timeout=SECONDS_ALLOWED,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (BYTES_ALLOWED, BYTES_ALLOWED)),
    )
    return time.perf_counter() - start, done.stdout


def saved(system: System, folder: Path) -> Path:
    (folder / "system").write_text(system.text())
    return folder / "system"


def solve_command(file: Path, *flags: str, threads: int = 1) -> list[Any]:
    return [BUILD / "surepath", "solve", file, "--json", "--threads", threads, *flags]


def print_row(*cells: Any) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_heading(*cells: str) -> None:
    print_row(*cells)
    print("|---|" + "--:|" * (len(cells) - 1))
