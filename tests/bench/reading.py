"""usage: reading.py LIBRARY    Time and memory of each reader, on a large input and on one of ten times its size."""

import ctypes
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

DATA = Path(__file__).resolve().parent.parent / "data"


def polynomial(terms: int) -> str:
    return " + ".join(f"0.{k * 7919 % 1000003}*x^{k % 47}*y^{k // 47 % 47}*z^{k // 2209}" for k in range(terms))


def chain(count: int) -> str:
    return "s0 := x\n" + "".join(f"s{k + 1} := s{k} + {k}*y\n" for k in range(count)) + f"s{count}"


def shared_sum(count: int) -> str:
    return f"s := {polynomial(count)}\n" + " + ".join(f"(s + {k})*(x + {k})" for k in range(count))


def rows(count: int, layout: str) -> str:
    return "".join(layout.format(f"0.{k * 7919:016}", f"-1.{k:016}e-3") for k in range(count))


def certificate(count: int) -> str:
    sample = json.loads((DATA / "certificate-v1.json").read_text())
    return json.dumps({**sample, "paths": sample["paths"] * count})


PHCPACK_POINT = "the solution for t :\n x : {0} {1}\n y : {1} {0}\n"

# The reader, the count of the smaller input, and the input for a count.
CASES: dict[str, tuple[str, int, Callable[[int], str]]] = {
    "plain, terms": ("system", 20_000, polynomial),
    "plain, broken lines": ("system", 20_000, lambda n: polynomial(n).replace(" + ", "\n + ") + "\ny\nz"),
    "plain, definitions": ("system", 20_000, chain),
    "plain, uses of one long sum": ("system", 5_000, shared_sum),
    "plain, depth of brackets": ("system", 10_000, lambda n: "1 + x*(" * n + "x" + ")" * n),
    "plain, equations in a list": ("system", 20_000, lambda n: "[" + "".join(f"x*y - {k}x,\n" for k in range(n)) + "]"),
    "PHCpack, terms": ("system", 20_000, lambda n: f"1\n{polynomial(n)};"),
    "msolve, terms": ("system", 20_000, lambda n: f"x, y, z\n0\n{polynomial(n)}"),
    "Bertini, terms": ("system", 20_000, lambda n: f"variable_group x, y, z; function f; f = {polynomial(n)};"),
    "CSV, points": ("points", 20_000, lambda n: "x,y\n" + rows(n, "{},{}\n")),
    "list, points": ("points", 20_000, lambda n: "[" + rows(n, "[{}, {}],\n") + "]"),
    "PHCpack, points": ("points", 20_000, lambda n: rows(n, PHCPACK_POINT)),
    "Bertini, points": ("points", 20_000, lambda n: f"{n}\n" + rows(n, "\n{0} {1}\n{1} {0}\n")),
    "certificate, copies of its paths": ("certificate", 500, certificate),
}


def peak_megabytes() -> float:
    """Unlike getrusage, this leaves out the parent's memory before the program began."""
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024


def read_once(library_path: str, reader: str, path: bytes) -> None:
    library = ctypes.CDLL(library_path)
    circuit, handle = ctypes.c_void_p(), ctypes.byref(ctypes.c_void_p())
    library.sure_circuit_parse(b"x; y", ctypes.byref(circuit), None)
    memory, start = peak_megabytes(), time.process_time()
    if reader == "system":
        status = library.sure_circuit_read(path, 0, handle, None)
    elif reader == "points":
        status = library.sure_points_read(circuit, 0, path, handle, None)
    else:
        status = library.sure_certificate_read(path, handle, None)
    print(f"{time.process_time() - start:.2f} s, {peak_megabytes() - memory:.0f} MB" if status == 0 else "refused")


def main() -> None:
    if len(sys.argv) == 4:
        return read_once(sys.argv[1], sys.argv[2], sys.argv[3].encode())
    print("| Input | Count | Size | Reading | At ten times the count |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input"
        for name, (reader, count, make) in CASES.items():
            sizes, figures = [], []
            for scale in (1, 10):
                sizes.append(path.write_text(make(scale * count)))
                command = [sys.executable, __file__, sys.argv[1], reader, str(path)]
                figures.append(subprocess.check_output(command, text=True).strip())
            print(f"| {name} | {count:,} | {sizes[0] / 1e6:.2f} MB | {figures[0]} | {figures[1]} |", flush=True)


if __name__ == "__main__":
    main()
