"""usage: null_test.py LIBRARY    Passes NULL for each pointer of each function in turn, with valid other arguments."""

import ctypes
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tools"))
from headers import read_headers  # noqa: E402

library = ctypes.CDLL(sys.argv.pop(1))
MAY_BE_NULL = {"error", "data", "argument", "report", "base", "items"}


def make(function, *arguments):
    handle = ctypes.c_void_p()
    assert getattr(library, function)(*arguments, ctypes.byref(handle), None) == 0, function
    return handle


def valid_handles():
    zero, one = ctypes.c_uint64(0), ctypes.c_uint64(1)
    circuit = make("sure_circuit_parse", b"x^2 - 1")
    points = make("sure_points_parse", circuit, 0, b"1", one)
    result = make("sure_certify", circuit, points, None)
    homotopy = make("sure_homotopy_newton", circuit, points, zero)
    builder = make("sure_builder_new")
    make("sure_builder_variable", builder, b"x")
    exact = make("sure_result_with_signs", make("sure_solve_exactly", circuit, None), circuit, None)
    return {
        "exact": exact,
        "sure_coefficients": make("sure_result_exact_part", exact, 0, zero),
        "sure_circuit": circuit,
        "sure_points": points,
        "sure_result": result,
        "sure_homotopy": homotopy,
        "sure_builder": builder,
        "sure_options": make("sure_options_new"),
        "sure_box": make("sure_result_root_box", result, zero),
        "sure_enclosure": make("sure_result_root", result, zero),
        "sure_expansion": make("sure_expand", circuit, zero, points, points, zero, None),
        "sure_job": make("sure_job_new", circuit, zero, one, None),
        "sure_tracker": make("sure_tracker_new", homotopy, points, zero, None),
        "sure_certificate": make("sure_certificate_from_result", result),
    }


def valid_argument(name, kind, handles):
    if name == "error" or kind.base.endswith("callback"):
        return None
    if not kind.pointers:
        return (
            ctypes.c_double(0.5)
            if kind.base == "double"
            else ctypes.c_uint64(name in ("dimension", "count", "length", "shards"))
        )
    if kind.base in handles and len(kind.pointers) == 1:
        return handles[kind.base]
    if kind.base == "char" and len(kind.pointers) == 1:
        return b"1"
    return ctypes.create_string_buffer(64)


class Nulls(unittest.TestCase):
    def test_each_null_is_an_argument_error(self):
        handles = valid_handles()
        checked = 0
        for header, function in ((h.name, f) for h in read_headers() if h.name != "mpfr" for f in h.functions()):
            given = handles | {"sure_result": handles["exact"]} if header == "exact" else handles
            call = getattr(library, function.name)
            if function.name.endswith("_free"):
                call(None)
            for index, (name, kind) in enumerate(function.parameters):
                is_optional = name in MAY_BE_NULL or (name == "options" and kind.is_const)
                is_optional |= name == "starts" and function.parameters[0][0] == "family"
                if function.result.base != "sure_status" or not kind.pointers or is_optional:
                    continue
                arguments = [valid_argument(*parameter, given) for parameter in function.parameters]
                arguments[index] = None
                self.assertEqual(call(*arguments), 1, f"{function.name}: {name}")
                checked += 1
        self.assertGreater(checked, 150)


if __name__ == "__main__":
    unittest.main()
