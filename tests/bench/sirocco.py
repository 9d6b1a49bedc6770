"""Times SIROCCO, through PyPI's passagemath-sirocco, on the segments of a monodromy result."""

import importlib
import math
import time
from fractions import Fraction
from typing import Any

Gaussian = tuple[Fraction, Fraction]
Curve = dict[tuple[int, int], int]


def is_installed() -> bool:
    try:
        importlib.import_module("passagemath_sirocco")
    except ImportError:
        return False
    return True


def times(a: Gaussian, b: Gaussian) -> Gaussian:
    return a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]


def powers(z: Gaussian, count: int) -> list[Gaussian]:
    result = [(Fraction(1), Fraction(0))]
    while len(result) <= count:
        result.append(times(result[-1], z))
    return result


def coefficients(curve: Curve, degree: int, start: Gaussian, end: Gaussian) -> list[Fraction]:
    """Of the curve at t = start + s (end - start): by total degree, then by the power of y, each as re and im."""
    of_start, of_step = powers(start, degree), powers((end[0] - start[0], end[1] - start[1]), degree)
    parts: list[Fraction] = []
    for total in range(degree + 1):
        for i in range(total + 1):
            k = total - i
            terms = [(curve[i, j] * math.comb(j, k), of_start[j - k]) for j in range(k, degree + 1 - i)]
            re, im = (sum((c * z[part] for c, z in terms), Fraction(0)) for part in (0, 1))
            parts += times((re, im), of_step[k])
    return parts


def follow(degree: int, parts: list[Fraction], root: tuple[float, float]) -> tuple[float, tuple[float, float]]:
    """The seconds inside SIROCCO, and the path's end. Like Sage, it doubles the precision after a failure."""
    sirocco = importlib.import_module("sage.libs.sirocco")
    field = importlib.import_module("sage.rings.real_mpfr").RealField
    seconds, bits = 0.0, 53
    while True:
        arguments: list[Any]
        if bits == 53:
            ends = [math.nextafter(float(x), side) for x in parts for side in (-math.inf, math.inf)]
            arguments = [ends, *root]
        else:
            ends = [field(bits, rnd=side)(x.numerator) / x.denominator for x in parts for side in ("RNDD", "RNDU")]
            arguments = [ends, *map(field(bits), root), bits]
        start = time.perf_counter()
        try:
            path = (sirocco.contpath if bits == 53 else sirocco.contpath_mp)(degree, *arguments)
        except ValueError:
            path = None
        seconds += time.perf_counter() - start
        if path:
            return seconds, (float(path[-1][1]), float(path[-1][2]))
        bits *= 2


def seconds_for_loop(curve: Curve, degree: int, result: dict[str, Any], index: int) -> float:
    """Out along the tail and around the head, as surepath goes. Both must find the same permutation."""
    vertices = [(Fraction(point[0][0]), Fraction(point[0][1])) for point in result["loops"][index][:-1]]
    roots = [(float(root["center"][0][0]), float(root["center"][0][1])) for root in result["roots"]]
    seconds, fibres = 0.0, [roots]
    for start, end in zip(vertices, vertices[1:], strict=False):
        parts = coefficients(curve, degree, start, end)
        paths = [follow(degree, parts, root) for root in fibres[-1]]
        seconds += sum(spent for spent, _ in paths)
        fibres.append([end for _, end in paths])
    permutation = [min(range(degree), key=lambda k: math.dist(fibres[1][k], end)) for end in fibres[-1]]
    if permutation != result["generators"][index]:
        raise SystemExit(f"SIROCCO gives another permutation for loop {index}")
    return seconds
