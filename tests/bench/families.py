"""The families of the benchmarks, most from Table 1 in Guillemot and Lairez (2024), in the plain syntax."""

import itertools
import random
from collections import Counter
from dataclasses import dataclass


@dataclass(frozen=True)
class System:
    variables: list[str]
    equations: list[str]

    def text(self) -> str:
        return "\n".join(["variables " + ", ".join(self.variables), *self.equations, ""])


def names(count: int) -> list[str]:
    return [f"x{k}" for k in range(count)]


def katsura(count: int) -> System:
    """In `count` variables, with 2^(count - 1) roots."""
    x = names(count)
    equations = [" + ".join([x[0]] + [f"2*{name}" for name in x[1:]]) + " - 1"]
    for m in range(count - 1):
        pairs = Counter(tuple(sorted((abs(k), abs(m - k)))) for k in range(1 - count, count) if abs(m - k) < count)
        equations.append(" + ".join(f"{times}*{x[a]}*{x[b]}" for (a, b), times in pairs.items()) + f" - {x[m]}")
    return System(x, equations)


def cyclic(count: int) -> System:
    x = names(count)
    sums = [
        " + ".join("*".join(x[(first + k) % count] for k in range(length)) for first in range(count))
        for length in range(1, count)
    ]
    return System(x, [*sums, "*".join(x) + " - 1"])


def sparse(count: int, terms: int, degree: int, seed: int) -> System:
    """Random supports, each with the origin and with its own variable."""
    rng = random.Random(seed)
    x = names(count)
    equations = []
    for own in x:
        monomials = {
            "*".join(f"{name}^{rng.randint(1, degree)}" for name in x if rng.random() < 0.5) for _ in range(terms)
        }
        equations.append(" + ".join(sorted(monomials - {""} | {"1", f"{own}^1"})))
    return System(x, equations)


def gaussian(rng: random.Random) -> str:
    return f"({rng.gauss(0, 0.5**0.5):.8f} + {rng.gauss(0, 0.5**0.5):.8f}*I)".replace("+ -", "- ")


def dense(count: int, degree: int, seed: int = 1) -> System:
    """Every monomial up to the degree, with standard complex normal coefficients."""
    rng = random.Random(seed)
    x = names(count)
    monomials = [
        "".join(f"*{name}^{power}" for name, power in Counter(factors).items())
        for size in range(degree + 1)
        for factors in itertools.combinations_with_replacement(x, size)
    ]
    return System(x, [" + ".join(gaussian(rng) + monomial for monomial in monomials) for _ in x])


def structured(count: int, degree: int, seed: int = 1) -> System:
    """Plus or minus 1, plus five powers of linear forms with coefficients -1, 0 or 1."""
    rng = random.Random(seed)
    x = names(count)

    def power() -> str:
        form = "".join(rng.choice([f" - {name}", "", f" + {name}"]) for name in x)
        return f" + ({form or '0'})^{degree}"

    return System(x, [rng.choice(["1", "-1"]) + "".join(power() for _ in range(5)) for _ in x])


def plane_curve(degree: int, seed: int = 1) -> dict[tuple[int, int], int]:
    """The coefficient of each y^i t^j: small random integers, and 1 for y^degree."""
    rng = random.Random(seed)
    curve = {(i, j): rng.randint(-10, 10) for i in range(degree + 1) for j in range(degree + 1 - i)}
    return curve | {(degree, 0): 1}


def curve_text(curve: dict[tuple[int, int], int]) -> str:
    return "variables y\nparameters t\n" + " + ".join(f"{c}*y^{i}*t^{j}" for (i, j), c in curve.items()) + "\n"
