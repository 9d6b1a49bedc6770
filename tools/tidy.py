"""Runs clang-tidy on each unit of a build folder, in parallel, and skips the units that passed as they are now."""

import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def fingerprint(unit: dict[str, str]) -> str:
    """Covers the checks, the flags, and each of the project's files that the unit includes."""
    words = shlex.split(unit["command"])
    del words[words.index("-o") : words.index("-o") + 2]
    rule = subprocess.run([*words, "-MM"], cwd=unit["directory"], capture_output=True, text=True, check=True).stdout
    digest = hashlib.sha256(unit["command"].encode())
    for name in [str(ROOT / ".clang-tidy"), *shlex.split(rule.replace("\\\n", " "))[1:]]:
        digest.update((Path(unit["directory"]) / name).read_bytes())
    return digest.hexdigest()


def check(unit: dict[str, str], folder: Path) -> bool:
    stamp = folder / "tidy" / fingerprint(unit)
    if stamp.exists():
        return True
    flags = [word for word in shlex.split(unit["command"])[1:] if word != unit["file"]]
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", unit["file"], "--", *flags]
    done = subprocess.run(command, cwd=unit["directory"], capture_output=True, text=True, check=False)
    if done.returncode == 0:
        stamp.touch()
    else:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    folder = Path(sys.argv[1])
    (folder / "tidy").mkdir(exist_ok=True)
    units = json.loads((folder / "compile_commands.json").read_text())
    # The kernels are one source for all number types, and that source includes them all.
    units = [unit for unit in units if "kernels_portable_double_double" not in unit["command"]]
    units = [unit for unit in units if "kernels_portable_mpfr" not in unit["command"]]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return 0 if all(list(pool.map(lambda unit: check(unit, folder), units))) else 1


if __name__ == "__main__":
    sys.exit(main())
