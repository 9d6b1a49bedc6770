"""Runs PHCpack's command `phc`."""

import re
import subprocess
import time
from pathlib import Path

from families import System


def run(system: System, folder: Path, flag: str, answers: str = "") -> tuple[float, str]:
    """The seconds that it takes, and its output file. It appends to its input, so that is written anew."""
    source, output = folder / "phc-input", folder / "phc-output"
    source.write_text(f"{len(system.equations)}\n" + "".join(f"{equation};\n" for equation in system.equations))
    output.unlink(missing_ok=True)
    start = time.perf_counter()
    subprocess.run(["phc", "-0", flag, source, output], input=answers, capture_output=True, text=True, check=True)
    return time.perf_counter() - start, output.read_text()


def mixed_volume(system: System, folder: Path, algorithm: str = "MixedVol") -> tuple[float, int]:
    """Without a start system, stable volumes or a file of cells."""
    seconds, text = run(system, folder, "-m", {"MixedVol": "4\n0\nn\nn\n", "DEMiCs": "5\nn\nn\nn\nn\n"}[algorithm])
    found = re.search(r"mixed volume *: *(\d+)", text)
    if found is None:
        raise SystemExit(f"phc -m gave no mixed volume:\n{text[-500:]}")
    return seconds, int(found[1])
