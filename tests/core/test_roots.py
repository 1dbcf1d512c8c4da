"""Equations on which secant steps go astray still give the root inside their range, or none."""

import numpy as np
import pytest
from support import own_family

import codecheck

TARGETS = np.random.default_rng(0).uniform(0.01, 2.99, 200)


def roots(folder, equation):
    version = f"rules: {{r: {{unit: '-', solve: '{equation}', between: [0, 3]}}}}\nchecks: {{c: {{holds: r > 0}}}}"
    rules = own_family(folder, version, "x: {unit: '-'}")
    return codecheck.check_many({"ruleset": "demo@v1", "inputs": {}}, {"x": TARGETS}, rules=rules).values["r"]


@pytest.mark.parametrize(
    "equation",
    [
        "r**2 == x**2",
        "cos(r * 1[rad]) == cos(x * 1[rad])",
        "atan(1000 * (r - x)) == 0[rad]",
        "(r - x)**3 == 0",
        "exp(20 * r) == exp(20 * x)",
        "max(min(r, x + 0.001), x - 0.001) == x",
    ],
)
def test_the_root_in_the_range_is_found(tmp_path, equation):
    assert roots(tmp_path, equation) == pytest.approx(TARGETS, rel=1e-10)


@pytest.mark.parametrize("equation", ["r - x + (0.01 if r > x else -0.01) == 0", "1 / (r - x) == 0", "r == x + 3"])
def test_a_jump_a_pole_and_a_root_beyond_the_range_are_no_roots(tmp_path, equation):
    assert np.isnan(roots(tmp_path, equation)).all()
