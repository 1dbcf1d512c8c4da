from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import DIKE, dike

from codecheck import InputError, check, check_many, load_ruleset
from codecheck.analysis.batch import run as batch_run
from codecheck.designs.batches.layout import Target
from codecheck.designs.batches.reading import read_column
from codecheck.designs.batches.sources import ColumnSource
from codecheck.designs.design_file import open_uploaded

CLAY = {"length": "25 m", "soil": "clay", "s_u": "29 kPa"}


def force(**changes):
    return check(dike(**changes)).values["delta_F"]


def test_a_column_replaces_an_input_or_a_cell_and_an_empty_cell_keeps_it():
    masked = np.ma.array([0.0, 0.0, 40.0], mask=[True, True, False])
    result = check_many(DIKE, {"d (cm)": ["", "120 mm", None], "Layers.1.S_U [kPa]": masked, "id": ["a", "b", "c"]})
    assert result.values["delta_F"] == pytest.approx(
        [force(), force(D="120 mm"), force(layers=[CLAY | {"s_u": "40 kPa"}])]
    )
    assert result.unused == ["id"]


def test_a_column_may_give_what_the_design_leaves_out():
    result = check_many(dike(F_0=None), {"F_0 [kN]": [134, None]})
    assert list(result.verdicts) == ["pass", "error"]
    assert (result.errors[0].row, result.errors[0].column) == (2, "F_0 [kN]")


def test_columns_may_add_a_row_to_a_table():
    columns = {
        "layers.1.length [m]": [None, 10],
        "layers.2.length [m]": [None, 15],
        "layers.2.soil": [None, "veen"],
        "layers.2.s_u [kPa]": [None, 12],
    }
    layers = [CLAY | {"length": "10 m"}, {"length": "15 m", "soil": "peat", "s_u": "12 kPa"}]
    assert check_many(DIKE, columns).values["delta_F"] == pytest.approx([force(), force(layers=layers)])


def test_each_row_may_name_its_own_table_file():
    gef = "#GEFID=1\n#COLUMNINFO=1,m,l,1\n#COLUMNINFO=2,MPa,q,2\n#ZID=31000,{}\n#EOH=\n0 0.2\n{}"
    files = {"a.gef": gef.format(1.0, "2 0.5\n"), "b.gef": gef.format(3.0, "2 4\n5 9\n"), "c.gef": gef[:20]}
    design = open_uploaded(
        {"ruleset": "probe@v1", "inputs": {"cpt": "a.gef"}}, {name: text.encode() for name, text in files.items()}
    )
    rules = Path(__file__).parent.parent / "designs" / "rules"
    columns = {"cpt": ["b.gef", None, "c.gef", "d.gef"], "cpts": ["a.gef; b.gef", "a.gef", None, None]}
    result = check_many(design, columns, rules=rules)
    assert list(result.verdicts) == ["pass", "fail", "error", "error"]
    assert (list(result.values["z_end"][:2]), list(result.values["z_min"][:2])) == ([-2, -1], [-2, -1])
    assert "c.gef: cpt: the file is cut short" in result.errors[0].message
    assert result.to_dict()["results"][0]["worst_row"] == 2


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        (np.nan, "found 'nan'; expected a number"),
        (-np.inf, "expected a number"),
        (1e308, "ordinary size"),
        ("1,250", "ambiguous"),
        ("3 m", "same dimension"),
        (True, "expected a number"),
        (-5, "expected (at least|more than)"),
    ],
)
def test_a_bad_row_is_reported_while_the_others_run(cell, message):
    result = check_many(DIKE, {"F_0 [kN]": [134.0, cell, 134]})
    assert list(result.verdicts) == ["pass", "error", "pass"]
    assert np.isnan(result.values["delta_F"][1]) and np.isnan(result.utilisations["rod-uls"][1])
    assert (result.errors[0].row, result.errors[0].column) == (2, "F_0 [kN]")
    with pytest.raises(InputError, match=message):
        raise InputError(result.errors[0].problem)


@pytest.mark.parametrize(
    ("heading", "meant"),
    [
        ("F_O", "F_0"),
        ("F_00 [kN]", "F_0"),
        ("F_0_kN", "F_0"),
        ("L in m", "L"),
        ("LL [m]", "L"),
        ("u_haed [m]", "u_head"),
        ("spacng", "spacing"),
        ("bta [deg]", "beta"),
        ("s_u [kPa]", "layers.1.s_u"),
        ("layers.s_u [kPa]", "layers.1.s_u"),
        ("layers[1].s_u", "layers.1.s_u"),
        ("layer.1.s_u [kPa]", "layers.1.s_u"),
        ("layers.1.s_v [kPa]", "layers.1.s_u"),
    ],
)
def test_a_column_that_is_nearly_an_input_is_an_error(heading, meant):
    with pytest.raises(InputError, match=f"did you mean '{meant}'"):
        check_many(DIKE, {"cover [m]": [2], heading: [20]})


def test_ordinary_other_columns_are_carried():
    others = ["id", "nr", "name", "anchor", "x [m]", "level [m]", "section", "remarks (ours)", "delta_F [kN]", "type"]
    assert check_many(DIKE, {"cover [m]": [2]} | {heading: ["x"] for heading in others}).unused == others


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"L": [20, 25]}, r"the column L has no unit; expected one, as in 'L \[m\]'"),
        ({"L [kN]": [20]}, "same dimension as m"),
        ({"L [m]": [20], "l [cm]": [20]}, "stands twice"),
        ({"L [m]": [20], "D [mm]": [1, 2]}, "differ in length"),
        ({"L [m]": 20}, "a value for each row"),
        ({"L [m]": np.ones((2, 2))}, "a value for each row"),
        ({"L [m]": []}, "no rows"),
        ({"name": ["a"]}, "no column is an input"),
        ({"layers.3.s_u [kPa]": [20]}, "layers has no row 3"),
        ({"layers.0.s_u [kPa]": [20]}, "count from 1"),
        ([1, 2], "a mapping"),
    ],
)
def test_bad_columns(columns, message):
    with pytest.raises(InputError, match=message):
        check_many(DIKE, columns)


@pytest.mark.parametrize("rows", [1, 3])
@pytest.mark.parametrize("changes", [{"F_0": None}, {"F_0": "much"}])
def test_a_fault_of_the_design_itself_is_told_once(changes, rows):
    with pytest.raises(InputError, match="F_0") as error:
        check_many(dike(**changes), {"cover [m]": [2] * rows})
    assert len(error.value.problems) == 1


def test_the_size_of_the_parts_does_not_show(monkeypatch):
    columns = {"u_head [m]": np.array([0.4, 0.5, -1, 0.7, 0.6]), "head_type": np.array(["fixed", "", "", "", "fixed"])}
    whole = check_many(DIKE, columns)
    monkeypatch.setattr(batch_run, "MOST_ROWS", 2)
    parts = check_many(DIKE, columns)
    assert parts.to_dict()["results"][0]["checks"] == whole.to_dict()["results"][0]["checks"]
    assert list(parts.verdicts) == list(whole.verdicts)
    assert parts.values["delta_F"] == pytest.approx(whole.values["delta_F"], nan_ok=True)
    assert [error.row for error in parts.errors] == [3]


def digits(most):
    return st.lists(st.sampled_from("0123456789"), min_size=1, max_size=most).map("".join)


# Not st.from_regex: that first spends seconds on Unicode's tables.
decimals = st.just("") | st.tuples(st.sampled_from(".,"), digits(4)).map("".join)
numbers = st.tuples(st.sampled_from(["", "-"]), digits(3), decimals, st.sampled_from(["", "e0", "e1"])).map("".join)


@given(st.lists(numbers | st.just(""), min_size=1, max_size=4))
def test_plain_numbers_read_all_at_once_as_they_do_one_by_one(cells):
    def read(last):
        source = ColumnSource({"F_0 [kN]": [*cells, last]})
        target = Target(source.headings[0], load_ruleset("cur166-2012").inputs["F_0"])
        return read_column(next(source.pieces()), target, source.decimal_style(source.headings), True).values

    np.testing.assert_array_equal(read("1"), read("1 kN"))


def test_an_empty_version_is_not_taken_for_the_designs_own():
    with pytest.raises(InputError, match="ruleset"):
        check_many(DIKE, {"L [m]": [20]}, "")
