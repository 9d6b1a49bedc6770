"""The rules of docs/architecture.md about who may include whom."""

import re
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent / "src"
LAYERS = [
    "base",
    "number",
    "circuit",
    "exact",
    "linalg",
    "proof",
    "homotopy",
    "track",
    "endgame",
    "solve",
    "monodromy",
    "analytic",
    "format",
    "verify",
    "capi",
]


def includes(path):
    return re.findall(r'^#include "(.+)"', path.read_text(), re.MULTILINE)


def reachable(paths):
    seen, pending = set(), [name for path in paths for name in includes(path)]
    while pending:
        if (name := pending.pop()) not in seen:
            seen.add(name)
            pending += includes(SOURCE / name)
    return seen


class Layers(unittest.TestCase):
    def test_includes_point_to_lower_layers(self):
        self.assertEqual({folder.name for folder in SOURCE.iterdir()}, {*LAYERS, "cli", "mpi"})
        for index, layer in enumerate(LAYERS):
            for name in reachable((SOURCE / layer).iterdir()):
                self.assertIn(name.split("/")[0], LAYERS[: index + 1], layer)

    def test_the_command_sees_only_the_public_headers(self):
        for folder in ("cli", "mpi"):
            self.assertEqual({name.split("/")[0] for name in reachable((SOURCE / folder).iterdir())}, {"cli"})

    def test_only_proofs_make_proved_types(self):
        users = {path.parent.name for path in SOURCE.glob("*/*") if "ProofKey" in path.read_text()}
        self.assertEqual(users, {"proof"})

    def test_the_verifier_has_none_of_the_solvers_arithmetic(self):
        for name in reachable((SOURCE / "verify").iterdir()):
            if name not in ("proof/braid.hpp", "proof/lassos.hpp"):  # these are in exact rationals
                self.assertNotIn(name.split("/")[0], ["linalg", "proof", "track", "solve", "monodromy", "analytic"])
            self.assertNotEqual(name, "number/kernel_target.hpp")
        for path in (SOURCE / "verify").iterdir():
            self.assertNotRegex(path.read_text(), r"\b(BigFloat|Ball|Disc|Polydisc)\b", path.name)


if __name__ == "__main__":
    unittest.main()
