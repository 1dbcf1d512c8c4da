import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from codecheck.hooks.interface import NoResult
from codecheck.hooks.registry import find_hook

quick = settings(derandomize=True, max_examples=150, deadline=None, database=None)


def run(name, **arguments):
    arrays = {key: np.array(value, float) if isinstance(value, list) else value for key, value in arguments.items()}
    return {key: np.asarray(value).tolist() for key, value in find_hook(name).run(**arrays).items()}


def test_cut_along_a_rising_range():
    pieces = run("cut", starts=[0, 4, 9, 20], start=0, end=12, at=[6, 12, np.nan], merge=0)
    assert pieces == {
        "start": [0, 4, 6, 9],
        "end": [4, 6, 9, 12],
        "middle": [2, 5, 7.5, 10.5],
        "length": [4, 2, 3, 3],
        "row": [1, 2, 2, 3],
    }


def test_cut_along_a_falling_range_takes_the_last_of_a_repeated_level():
    pieces = run("cut", starts=[0, -2, -2, -9], start=1, end=-5, at=[-3], merge=0)
    assert (pieces["start"], pieces["length"], pieces["row"]) == ([1, 0, -2, -3], [1, 2, 1, 2], [0, 1, 3, 3])


@pytest.mark.parametrize(
    ("point", "cuts"), [(4.001, [4, 8]), (3.9995, [4, 8]), (7.9995, [4, 8]), (4.002, [4, 4.002, 8])]
)
def test_cut_keeps_ends_and_row_boundaries_before_further_points(point, cuts):
    assert run("cut", starts=[0, 4], start=0, end=8, at=[point], merge=0.001)["end"] == cuts


def test_cut_makes_no_sliver_from_round_off():
    assert run("cut", starts=[0, 0.1 + 0.2], start=0, end=1, at=[0.3], merge=0)["row"] == [1, 2]


def test_cut_of_an_empty_range_has_no_pieces():
    assert run("cut", starts=[0, -4], start=-2, end=-2, at=[-2], merge=0)["length"] == []


def test_cut_refuses_rows_that_run_the_other_way():
    with pytest.raises(NoResult):
        run("cut", starts=[0, -4], start=-8, end=0, at=[0], merge=0)


@quick
@given(st.lists(st.floats(-5, 15)), st.lists(st.floats(-5, 15)), st.floats(0, 1), st.sampled_from([1, -1]))
def test_pieces_fill_the_range_and_none_is_shorter_than_the_merging_distance(starts, at, merge, sense):
    starts, at = [sense * x for x in sorted(starts)], [sense * x for x in at]
    pieces = run("cut", starts=starts, start=0, end=10 * sense, at=at, merge=merge)
    assert [*pieces["start"], 10 * sense] == [0, *pieces["end"]]
    assert min(pieces["length"]) > merge
    assert pieces["row"] == [sum(sense * x <= sense * middle for x in starts) for middle in pieces["middle"]]
