"""The work of tools/mutate. All mutants go into one copy of the sources, each behind a switch, so one build serves.

usage: mutants.py check | write FOLDER | programs [FILE...] | run FOLDER [FILE...]

A table in tests/mutants names a source file and its test programs as "[file] program[:group]...". Each line after
that is a kind and a pattern, which must match once, whatever the spacing. The part between « and » changes:

    drop   the statement is skipped
    zero   the value becomes 0
    bare   f(x) becomes x
    swap   the value becomes what follows "=>"
    pass   two mutants: the condition is always true, and it is negated
    fail   the same, but always false

A line "covered: REASON" says why no test can observe the first mutant of the line above.
"""

import os
import re
import subprocess
import sys
import zlib
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COPIED = ["CMakeLists.txt", "cmake", "docs/examples", "include", "src", "tests"]
SECONDS = 60
SWITCH = """#pragma once
#include <cstdlib>
inline const unsigned long kMutant = std::strtoul(std::getenv("MUTANT"), nullptr, 10);
template <class T>
T mutated_value(unsigned long id, T value) { return kMutant == id ? T{} : value; }
template <class T>
bool mutated_test(unsigned long id, bool forced, const T& holds) {
  return kMutant == id ? forced : static_cast<bool>(holds) != (kMutant == id + 1);
}
inline unsigned mutated_test(unsigned long id, bool forced, unsigned lanes) {
  return kMutant == id ? (forced ? ~0U : 0U) : kMutant == id + 1 ? ~lanes : lanes;
}
"""


@dataclass
class Site:
    file: str
    programs: list[str]
    line: str
    covered: str = ""

    @property
    def number(self) -> int:
        """Stays the same when the table grows, so that other files are not rebuilt."""
        return 2 * zlib.crc32((self.file + self.line).encode()) + 2

    def insertions(self, source: str) -> list[tuple[tuple[int, int, int], str]]:
        """What to insert and where, with keys that sort nested sites properly."""
        kind, rest = self.line.split(maxsplit=1)
        pattern, _, replacement = rest.partition(" => ")
        before, part, after = (r"\s*".join(map(re.escape, piece.split())) for piece in re.split("[«»]", pattern))
        matches = list(re.finditer(rf"{before}\s*({part})\s*{after}", source))
        if len(matches) != 1:
            sys.exit(f"{self.file}: {len(matches)} matches for: {self.line}")
        start, end = matches[0].span(1)
        text = matches[0][1]
        is_on = f"kMutant == {self.number}"
        opening, closing = {
            "drop": (f"if ({is_on}) {{}} else ", ""),
            "zero": (f"mutated_value({self.number}, ", ")"),
            "bare": (f"({is_on} ? {text[text.find('(') :]} : ", ")"),
            "swap": (f"({is_on} ? ({replacement}) : (", "))"),
            "pass": (f"mutated_test({self.number}, true, ", ")"),
            "fail": (f"mutated_test({self.number}, false, ", ")"),
        }[kind]
        return [((start, 1, -end), opening), ((end, 0, -start), closing)]


@dataclass
class Mutant:
    site: Site
    is_negation: bool

    def outcome(self, folder: Path) -> str:
        covered = self.site.covered and not self.is_negation
        for program in self.site.programs:
            try:
                if not passes(folder, program, self.site.number + self.is_negation):
                    return "killed, though listed as covered" if covered else "killed"
            except subprocess.TimeoutExpired:
                return "killed by a test that no longer ends"
        return "covered" if covered else "survived"


def read_sites(wanted: list[str]) -> list[Site]:
    sites: list[Site] = []
    for table in sorted((ROOT / "tests/mutants").glob("*.txt")):
        for line in map(str.strip, table.read_text(encoding="utf-8").splitlines()):
            if line.startswith("["):
                file, programs = line[1:].split("]")
            elif line.startswith("covered:"):
                sites[-1].covered = line
            elif line and not line.startswith("#"):
                sites.append(Site(file, programs.split(), line))
    return [site for site in sites if not wanted or any(name in site.file for name in wanted)]


def mutated_sources() -> dict[str, str]:
    sites = read_sites([])
    sources = {}
    for file in {site.file for site in sites}:
        source = (ROOT / "src" / file).read_text(encoding="utf-8")
        insertions = [each for site in sites if site.file == file for each in site.insertions(source)]
        for (place, _, _), text in reversed(sorted(insertions, key=lambda insertion: insertion[0])):
            source = source[:place] + text + source[place:]
        sources[f"src/{file}"] = '#include "mutant.hpp"\n' + source
    return sources


def write(folder: Path) -> None:
    """Touches only the files that differ."""
    files = {
        str(path.relative_to(ROOT)): path.read_bytes()
        for name in COPIED
        for path in [ROOT / name, *(ROOT / name).rglob("*")]
        if path.is_file()
    }
    files |= {name: text.encode() for name, text in mutated_sources().items()} | {"src/mutant.hpp": SWITCH.encode()}
    for path in [path for name in COPIED for path in (folder / name).rglob("*")]:
        if path.is_file() and str(path.relative_to(folder)) not in files:
            path.unlink()
    for name, content in files.items():
        path = folder / name
        if not path.exists() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def passes(folder: Path, program: str, number: int) -> bool:
    name, *group = program.split(":")
    environment = os.environ | {"MUTANT": str(number), "CMOCKA_TEST_ABORT": "1"}
    done = subprocess.run([folder / name, *group], env=environment, capture_output=True, timeout=SECONDS, check=False)
    return done.returncode == 0


def programs_of(sites: list[Site]) -> list[str]:
    return sorted({program for site in sites for program in site.programs})


def run(folder: Path, sites: list[Site]) -> int:
    for program in programs_of(sites):
        if not passes(folder, program, 0):
            sys.exit(f"{program} fails without a mutant")
    mutants = [Mutant(site, False) for site in sites]
    mutants += [Mutant(site, True) for site in sites if site.line.startswith(("pass", "fail"))]
    tally: Counter[str] = Counter()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for mutant, outcome in zip(mutants, pool.map(lambda each: each.outcome(folder), mutants), strict=True):
            tally[outcome] += 1
            if outcome not in ("killed", "covered"):
                negated = " (negated)" if mutant.is_negation else ""
                print(f"{outcome}: {mutant.site.file}: {mutant.site.line}{negated}", flush=True)
    print(f"{len(mutants)} mutants: " + "; ".join(f"{count} {outcome}" for outcome, count in tally.most_common()))
    return 1 if tally["survived"] or tally["killed, though listed as covered"] or not mutants else 0


def main() -> int:
    match sys.argv[1:]:
        case ["check"]:
            print(f"Every pattern applies, in {len(mutated_sources())} files.")
        case ["write", folder]:
            write(Path(folder))
        case ["programs", *wanted]:
            print("\n".join({program.split(":")[0] for program in programs_of(read_sites(wanted))}))
        case ["run", folder, *wanted]:
            return run(Path(folder), read_sites(wanted))
        case _:
            sys.exit(__doc__)
    return 0


if __name__ == "__main__":
    sys.exit(main())
