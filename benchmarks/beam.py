"""The dike example's beam solve, in bare banded solves of its size, and against the number of elements.

python benchmarks/beam.py [--runs N]

Times are the least CPU time of calls taken in turn, so that other work on the machine does not count.
"""

import argparse
import os
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any
from unittest.mock import patch

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))
# Idle BLAS threads spin, and that would count as CPU time.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np  # noqa: E402
from scipy.linalg import solveh_banded  # noqa: E402

import codecheck  # noqa: E402
from codecheck.engine import hook_calls  # noqa: E402
from codecheck.hooks.beam import BEAM_ON_SPRINGS, solve_rod  # noqa: E402

SOLVES_TARGET = 100
GROWTH_TARGET = 1.2
"""The exponent of time against elements: 1 is linear."""
REFINEMENTS = (1, 2, 4, 8, 16)
BARE_CALLS = 20


def dike_arguments() -> dict[str, Any]:
    """What the ruleset hands to the hook."""
    with patch.object(hook_calls, "call", wraps=hook_calls.call) as spy:
        codecheck.check(ROOT / "cases" / "examples" / "dike-anchor.yaml", "dijkstra-2015")
    return next(dict(call.args[1]) for call in spy.call_args_list if call.args[0] is BEAM_ON_SPRINGS)


def bare_solves(elements: int) -> Callable[[], object]:
    size = 2 * elements + 2
    band, load = np.array([[10.0], [-2.0], [1.0], [-0.5]]).repeat(size, axis=1), np.ones(size)
    return lambda: [solveh_banded(band, load, lower=True, check_finite=False) for _ in range(BARE_CALLS)]


def seconds(call: Callable[[], object]) -> float:
    start = time.process_time()
    call()
    return time.process_time() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=30)
    runs = parser.parse_args().runs
    arguments = dike_arguments()
    solves = [partial(solve_rod, **arguments, refinement=refinement) for refinement in REFINEMENTS]
    results = [solve() for solve in solves]
    elements = [int(result["elements"]) for result in results]
    calls = [bare_solves(elements[0]), *solves]
    bare, *times = np.min([[seconds(call) for call in calls] for _ in range(runs)], axis=0)

    print("elements  iterations  delta_F [kN]  time [ms]  per element [µs]")
    for count, result, taken in zip(elements, results, times, strict=True):
        increase = (result["N"] - arguments["F_0"]) / 1e3
        print(f"{count:8}{result['iterations']:12}{increase:14.2f}{taken * 1e3:11.2f}{taken / count * 1e6:18.2f}")
    ratio = times[0] / (bare / BARE_CALLS)
    growth = np.polyfit(np.log(elements[-3:]), np.log(times[-3:]), 1)[0]
    print(f"one solve takes as long as {ratio:.0f} bare banded solves  (target: at most {SOLVES_TARGET})")
    print(f"on the three finest meshes, time grows as elements^{growth:.2f}  (target: at most {GROWTH_TARGET:g})")
    return int(ratio > SOLVES_TARGET or growth > GROWTH_TARGET)


if __name__ == "__main__":
    sys.exit(main())
