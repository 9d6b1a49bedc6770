"""Systems and polydiscs for the benchmark of analytic equations."""

# The equations, the radius, and the number of roots with multiplicity where a closed form gives it.
CASES: list[tuple[str, str, int | None]] = [
    ("sin(100*z)", "5", 319),
    ("z*exp(z) - 1", "1000", 319),
    ("sin(z)^3", "20", 39),
    ("sin(x) - y; y^2 - 1/4", "4", 6),
    ("exp(x) - y - 2; sin(y) - x", "8", None),
    ("exp(x) - y - z; sin(y) - x*z - 1/2; cos(z) - x - y", "2", None),
    ("exp(x) - y - z; sin(y) - x*z - 1/2; cos(z) - x - y", "3", None),
]
