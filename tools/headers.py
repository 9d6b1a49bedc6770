"""Reads the declarations of the public headers."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ORDER = [
    "common",
    "circuit",
    "builder",
    "points",
    "options",
    "result",
    "enclosure",
    "box",
    "homotopy",
    "tracker",
    "family",
    "exact",
]
COMMENT = re.compile(r"/\*(.*?)\*/", re.DOTALL)


@dataclass(frozen=True)
class Type:
    base: str
    is_const: bool  # of the base
    pointers: tuple[bool, ...]  # for each '*', whether the pointer itself is const

    @staticmethod
    def parse(text: str) -> "Type":
        base, *stars = text.split("*")
        return Type(base.split()[-1], base.split()[0] == "const", tuple("const" in star for star in stars))


@dataclass(frozen=True)
class Function:
    name: str
    result: Type
    parameters: list[tuple[str, Type]]

    @staticmethod
    def parse(result: str, name: str, parameters: str) -> "Function":
        named = [re.split(r"(\w+)$", part.strip()) for part in parameters.split(",") if part.strip() != "void"]
        return Function(name, Type.parse(result), [(parts[1], Type.parse(parts[0])) for parts in named])


@dataclass(frozen=True)
class Header:
    name: str
    text: str

    @property
    def code(self) -> str:
        return COMMENT.sub("", self.text)

    def functions(self) -> list[Function]:
        pattern = r"^SURE_API ([\w\s*]+?)\b(sure_\w+)\((.*?)\);"
        return [Function.parse(*match) for match in re.findall(pattern, self.code, re.MULTILINE | re.DOTALL)]

    def callbacks(self) -> list[Function]:
        pattern = r"typedef (\w+) \(\*(\w+)\)\((.*?)\);"
        return [Function.parse(*match) for match in re.findall(pattern, self.code, re.DOTALL)]

    def handles(self) -> list[str]:
        return re.findall(r"typedef struct (\w+) \1;", self.code)

    def aliases(self) -> list[tuple[str, str]]:
        """Each alias with the integer type that it stands for."""
        return [(alias, base) for base, alias in re.findall(r"typedef (u?int\d+_t) (\w+);", self.code)]

    def constants(self) -> list[tuple[str, str, int]]:
        """Each constant with its type and value."""
        found = [
            (name, alias, int(value))
            for alias, body in re.findall(r"typedef \w+ (\w+);\s*enum \{(.*?)\}", self.code, re.DOTALL)
            for name, value in re.findall(r"(\w+) = (-?\d+)", body)
        ]
        return found + [(name, "uint64_t", 2**64 - 1) for name in re.findall(r"#define (\w+) UINT64_MAX", self.code)]


def read_headers() -> list[Header]:
    paths = [path for path in (ROOT / "include/surepath").glob("*.h") if path.stem != "surepath"]
    paths.sort(key=lambda path: (ORDER.index(path.stem) if path.stem in ORDER else len(ORDER), path.stem))
    return [Header(path.stem, path.read_text()) for path in paths]
