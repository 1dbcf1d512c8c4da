import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from codecheck.hooks.interface import NoResult
from codecheck.hooks.registry import find_hook

quick = settings(max_examples=150)


def run(hook, **arguments):
    arrays = {key: np.array(value, float) if isinstance(value, list) else value for key, value in arguments.items()}
    return {key: np.asarray(value).tolist() for key, value in find_hook(hook).run(**arrays).items()}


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


def test_both_ends_gives_two_points_a_piece():
    assert run("both_ends", start=[0, 2], end=[2, 5]) == {"x": [0, 2, 2, 5], "row": [1, 1, 2, 2]}


def test_series_come_in_the_order_of_their_first_reading():
    assert run("series", name=[7, 3, 7, 7, 3, 5], x=[-1, -2, -4, -1.5, -2, 0]) == {
        "name": [7, 3, 5],
        "readings": [3, 2, 1],
        "low": [-4, -2, 0],
        "high": [-1, -2, 0],
        "gap": [0.5, 0, np.inf],
        "gap_at": [-1.5, -2, 0],
    }


def test_no_readings_give_empty_tables():
    assert run("series", name=[], x=[])["name"] == []
    assert run("cells", name=[], x=[], y=[], starts=[0], start=0, end=-5, merge=0)["reading"] == []
    assert run("best_run", name=[], length=[], y=[], thickness=1, none=0)["lowest"] == []


@pytest.mark.parametrize("sense", [1, -1])
def test_cells_reach_halfway_and_stop_at_the_last_reading_or_the_range(sense):
    x, starts = [sense * x for x in (4, 0, 2, 1, 3, 20, 21)], [sense * x for x in (0.5, 2.5)]
    readings = {"name": [9, 9, 9, 2, 2, 5, 5], "x": x, "y": [30, 10, 20, 5, 6, 7, 8]}
    cells = run("cells", **readings, starts=starts, start=sense * 0.5, end=sense * 10, merge=0)
    assert cells["name"] == [9, 9, 9, 9, 2, 2, 2]
    assert [sense * x for x in cells["start"]] == [0.5, 1, 2.5, 3, 1, 2, 2.5]
    assert [sense * x for x in cells["end"]] == [1, 2.5, 3, 4, 2, 2.5, 3]
    assert cells["reading"] == [10, 20, 20, 30, 5, 6, 6]
    assert cells["row"] == [1, 1, 2, 2, 1, 1, 2]


def test_best_run_counts_cells_that_just_make_the_thickness():
    found = run("best_run", name=[np.nan], length=[0.1] * 11, y=[1] + [5] * 10, thickness=1, none=0)
    assert found["lowest"] == [1] + [5] * 10


cell = st.tuples(st.sampled_from([0.25, 0.5, 0.75, 2, np.inf]), st.sampled_from([1, 2, 3, 4, 5, 6, np.nan]))


@quick
@given(st.lists(cell, max_size=14), st.integers(0, 14), st.sampled_from([0, 1, 2.5]))
def test_best_run_is_the_best_of_all_runs(cells, second, thickness):
    length, y = [length for length, _ in cells], [y for _, y in cells]
    name = [1 + (row >= second) for row in range(len(y))]

    def best(row):
        runs = (slice(first, last + 1) for first in range(row + 1) for last in range(row, len(y)))
        unbroken = (part for part in runs if len(set(name[part])) == 1 and not np.isnan(y[part]).any())
        return max((min(y[part]) for part in unbroken if sum(length[part]) >= thickness), default=-1)

    found = run("best_run", name=name, length=length, y=y, thickness=thickness, none=-1)
    assert found == {"row": list(range(1, len(y) + 1)), "lowest": [best(row) for row in range(len(y))]}
