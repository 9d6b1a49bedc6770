"""Follows the paths that trackers.py sends with Bertini 2, and prints the seconds and the number of failures."""

import importlib
import json
import sys
import time


def main() -> None:
    bertini, numpy = importlib.import_module("bertini"), importlib.import_module("numpy")
    text, points = json.load(sys.stdin)
    homotopy = bertini.parse.system(text)
    tracker = bertini.tracking.DoublePrecisionTracker(homotopy)
    starts = [numpy.array([complex(z) for z in point]) for point in points]
    began = time.perf_counter()
    codes = [tracker.track_path(point.copy(), 1 + 0j, 0j, point) for point in starts]
    print(time.perf_counter() - began, sum(code != bertini.SuccessCode.Success for code in codes))


if __name__ == "__main__":
    main()
