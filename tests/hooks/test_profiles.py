import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from codecheck.hooks.interface import NoResult
from codecheck.hooks.registry import find_hook

RISING = [(0, 0), (2, 4), (2, 10), (6, 2)]
EITHER_WAY = pytest.mark.parametrize("rows", [RISING, RISING[::-1]], ids=["rising", "falling"])


def value(hook, rows, **arguments):
    x, y = np.array(rows, dtype=float).reshape(-1, 2).T
    return find_hook(hook).run(x=x, y=y, **arguments)["value"]


@EITHER_WAY
@pytest.mark.parametrize(("at", "expected"), [(0, 0), (0.5, 1), (3, 8), (6, 2)])
def test_value_is_linear_between_rows(rows, at, expected):
    assert value("profile_value", rows, at=at) == pytest.approx(expected)


@EITHER_WAY
@pytest.mark.parametrize(("at", "towards", "expected"), [(2, 0, 4), (2, 99, 10), (2 + 1e-12, 1, 4), (1, 0, 2)])
def test_a_jump_has_a_value_on_each_side(rows, at, towards, expected):
    assert value("profile_value_beside", rows, at=at, towards=towards) == expected


@pytest.mark.parametrize(
    ("hook", "arguments"),
    [
        ("profile_value", {"at": 2}),
        ("profile_value_log", {"at": 2}),
        ("profile_value_beside", {"at": 2, "towards": 2}),
        ("profile_mean", {"start": 2, "end": 2}),
    ],
)
def test_a_jump_has_no_value_without_a_side(hook, arguments):
    with pytest.raises(NoResult, match="jumps"):
        value(hook, RISING, **arguments)


@EITHER_WAY
@pytest.mark.parametrize(("start", "end", "area"), [(0, 6, 28), (1, 3, 12), (3, 1, 12), (0, 2, 4), (2, 3, 9)])
def test_integral_and_mean_are_exact_across_a_jump(rows, start, end, area):
    assert value("profile_integral", rows, start=start, end=end) == pytest.approx(area)
    assert value("profile_mean", rows, start=start, end=end) == pytest.approx(area / abs(end - start))


def test_a_range_of_no_length():
    assert value("profile_mean", RISING, start=3, end=3) == 8
    assert value("profile_integral", RISING, start=2, end=2) == 0


@pytest.mark.parametrize("point", [-0.001, 6.001, math.inf])
def test_nothing_is_extrapolated(point):
    for hook, arguments in [
        ("profile_value", {"at": point}),
        ("profile_value_log", {"at": point}),
        ("profile_value_beside", {"at": point, "towards": 3}),
        ("profile_mean", {"start": 3, "end": point}),
        ("profile_integral", {"start": point, "end": 3}),
    ]:
        with pytest.raises(NoResult, match="outside"):
            value(hook, RISING, **arguments)


def test_rounding_does_not_put_a_point_outside():
    assert value("profile_value", [(0, 1), (0.3, 7)], at=0.1 + 0.2) == 7


def test_a_logarithmic_axis_leaves_out_the_row_at_zero():
    rows = [(0, -50), (1, 3), (100, 5)]
    assert value("profile_value_log", rows, at=10) == pytest.approx(4)
    assert value("profile_value_log", rows, at=1) == 3
    with pytest.raises(NoResult, match="outside"):
        value("profile_value_log", rows, at=0.5)


@pytest.mark.parametrize(("rows", "reason"), [([], "no rows"), ([(0, 1), (3, 1), (2, 1)], "not in order")])
def test_what_is_no_profile_is_refused(rows, reason):
    with pytest.raises(NoResult, match=reason):
        value("profile_value", rows, at=1)


def test_columns_of_different_tables_are_refused():
    with pytest.raises(NoResult, match="differ in length"):
        find_hook("profile_value").run(x=np.arange(3.0), y=np.arange(4.0), at=1)


@settings(max_examples=100)
@given(
    st.lists(st.tuples(st.integers(-20, 20), st.floats(0, 100)), min_size=2, max_size=12),
    st.lists(st.floats(0, 1), min_size=3, max_size=3),
)
def test_areas_add_up_and_stay_between_the_extremes(rows, shares):
    rows.sort(key=lambda row: row[0])
    a, b, c = (rows[0][0] + share * (rows[-1][0] - rows[0][0]) for share in sorted(shares))
    first, second, whole = (value("profile_integral", rows, start=s, end=e) for s, e in [(a, b), (b, c), (a, c)])
    assert first + second == pytest.approx(whole, abs=1e-9)
    values = [y for _, y in rows]
    assert min(values) * (c - a) - 1e-5 <= whole <= max(values) * (c - a) + 1e-5
