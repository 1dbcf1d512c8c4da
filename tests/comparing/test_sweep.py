import csv
import math

import numpy as np
import pytest
from comparing.two_versions import check_of, design, rules, versions
from support import CASES, DIKE, EXAMPLES, design_from, dike, own_family

from codecheck import InputError, check, sweep
from codecheck.report.chart import Line, Points
from codecheck.report.plots import curves
from codecheck.report.sweep import sweep_csv


def drawn(swept, kind=Line):
    return [layer for layer in curves(swept)[0].chart.panels[0].layers if isinstance(layer, kind)]


def test_the_wall_spring_gives_the_forces_of_the_knowledge_document():
    """Table 4.3, variants 3c, 3b and 3a, which have a solid bar and leave out its weight."""
    swept = sweep(dike(g_rod=None, t_wall=None), "k_wall=28500; 39000; 54800 kN/m")
    assert swept.results[0].values["delta_F"] == pytest.approx([653, 765, 889], rel=0.01)


def test_the_grout_rule_of_en_1992_4_ends_at_40_mm_beside_the_tests():
    plate = design_from(EXAMPLES / "anchor-bolt-shear.yaml", size="M20", cracked=False)
    asked = ["en1992-4-2018", "en1993-1-8-2005", "de-gelder-2022"]
    swept = sweep(plate, "t_gap=0..100 mm", asked, measured=CASES / "anchor-bolt-shear" / "tests.csv")
    at_40 = [[one for one in run["jumps"]["beta_ref"] if one["at"] == 40] for run in swept.to_dict()["results"]]
    assert [len(jumps) for jumps in at_40] == [1, 0, 0]
    assert at_40[0][0]["after"] < at_40[0][0]["before"] / 3
    assert swept.measured.names == ["beta_ref"]
    assert [len(points.x) for points in drawn(swept, Points)] == [18, 14, 29]
    assert "McBride" in drawn(swept, Points)[1].label.en


def test_each_point_is_the_ordinary_check(run):
    arguments = ["--vary", "layers.1.s_u=10..50 kPa step 20", "--ruleset", "ppl-2020", "--ruleset", "povm-2021"]
    data = run("sweep", DIKE, *arguments, "--format", "json").json
    assert data == sweep(DIKE, arguments[1], ["ppl-2020", "povm-2021"]).to_dict()
    assert data["vary"][0]["values"] == [10, 30, 50]
    for result in data["results"]:
        for point, s_u in enumerate(data["vary"][0]["values"]):
            layers = [{"length": "25 m", "soil": "clay", "s_u": f"{s_u} kPa"}]
            single = check(dike(layers=layers), result["ruleset"]["id"])
            assert result["values"]["delta_F"]["values"][point] == pytest.approx(single.values["delta_F"], rel=1e-9)
            assert {name: one["statuses"][point] for name, one in result["checks"].items()} == {
                name: outcome.status for name, outcome in single.checks.items()
            }


@pytest.mark.parametrize(
    ("formula", "jumps"),
    [
        ("cases: [{if: a <= 4, formula: a}, {formula: a - 2}]", [4]),
        ("10 * a - (0.5 if a > 3.333 else 0)", [3.333]),
        ("ceil(a / 2.5)", [0, 2.5, 5, 7.5]),
        ("lookup: a, table: {0: 1, 4.02: 2, 4.12: 3}", [4.02, 4.12]),
        ("sqrt(a)", []),
        ("min(a, 3)", []),
        ("exp(a)", []),
        ("7", []),
    ],
)
def test_no_line_is_drawn_across_a_jump_and_no_other_is_broken(tmp_path, formula, jumps):
    swept = sweep(design(), "a=0..10", show="r", rules=versions(tmp_path, rules(r=formula) + check_of("1")))
    assert [jump["at"] for jump in swept.to_dict()["results"][0]["jumps"]["r"]] == jumps
    (line,) = drawn(swept)
    assert np.isnan(line.y).sum() == len(jumps)
    gaps = np.flatnonzero(np.isnan(line.y))
    assert [line.x[gap - 1] for gap in gaps] == pytest.approx(jumps, abs=1e-5)


def test_out_of_scope_and_bad_input_are_shown_as_such(tmp_path):
    limit = "limits:\n  small: {title: small, holds: a <= 6, bounds: r}\n"
    swept = sweep(design(), "a=-2..8", show="r", rules=versions(tmp_path, rules(r="a") + check_of("r") + limit))
    result = swept.to_dict()["results"][0]
    stretches = [(one["from"], one["to"], one["state"]) for one in result["stretches"]]
    assert stretches == [(-2, -0.0001, "bad-input"), (0, 6, "pass"), (6.001, 8, "out-of-scope")]
    assert result["values"]["r"]["values"][0] is None
    solid, dotted = drawn(swept)
    assert (solid.faint, dotted.faint) == (False, True)
    assert [np.nanmin(solid.y), np.nanmax(solid.y), np.nanmin(dotted.y)] == pytest.approx([0, 6, 6], abs=1e-5)
    rows = list(csv.DictReader(sweep_csv(swept).decode().splitlines()))
    assert [rows[-1][name] for name in ("a", "state", "r [-]", "indicative")] == ["8", "out-of-scope", "8", "r"]
    assert (rows[0]["r [-]"], rows[50]["indicative"]) == ("", "")


def test_two_inputs_give_a_map(tmp_path):
    folder = versions(tmp_path, rules(r="a + b") + check_of("r"), rules(r="a * b") + check_of("r"))
    swept = sweep(design(), ["a=0..10", "b=0..6"], ["old", "new"], steps=30, rules=folder)
    pairs = list(zip(swept.points["a"], swept.points["b"], strict=True))
    assert len(set(pairs)) == 31 * 31
    for run, demand in zip(swept.results, (sum, math.prod), strict=True):
        assert run.states == ["pass" if demand(pair) <= 10 + 1e-8 else "fail" for pair in pairs]


@pytest.mark.parametrize(
    ("vary", "values"),
    [
        ("L=1..2 m", [1, 1.5, 2]),
        (" L = 2 m .. 1000 mm ", [1000, 1500, 2000]),
        ("L=0,5..1,5 m", [0.5, 1, 1.5]),
        ("L=1..1.35 m step 0.1", [1, 1.1, 1.2, 1.3]),
        ("L=1..2 m stap 500 mm", [1, 1.5, 2]),
        ("L=1, 2.5 m", [1, 2.5]),
        ("L=1,2,4 m", [1, 2, 4]),
        ("L=1,5; 2 m", [1.5, 2]),
        ("b=-3..-1", [-3, -2, -1]),
        ("n=1..4", [1, 2, 3, 4]),
        ("kind", ["x", "y", "z"]),
        ("kind=y..z", ["y", "z"]),
        ("kind=z,x", ["z", "x"]),
        ("tested", [False, True]),
    ],
)
def test_ways_to_write_the_values(tmp_path, vary, values):
    swept = sweep(design(), vary, steps=2, rules=versions(tmp_path, rules(r="a") + check_of("r")))
    assert list(swept.points.values()) == [values]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["L"], "NAME=FROM..TO"),
        (["L=10"], "NAME=FROM..TO"),
        (["L=10,20 m"], "NAME=FROM..TO"),
        (["L=10.. m"], "expected a number"),
        (["L=10..20"], "has no unit"),
        (["L=10..20 kN"], "same dimension as m"),
        (["L=10..10 m"], "values that differ"),
        (["L=10..20 m step 0"], "expected a step"),
        (["L=10..20 m step 1e-9"], "expected a step"),
        (["k_wal=1..2 kN/m"], "did you mean 'k_wall'"),
        (["delta_F=1..2 kN"], "is a result"),
        (["layers=1..2"], "name a cell"),
        (["layers.2.s_u=1..2 kPa"], "has 1 rows"),
        (["profile=steep"], "is not an option"),
        (["L=90..99 m"], "at most 80 m"),
        (["D=60..70 mm"], "D: no value in this range"),
        (["L=10..20 m", "--vary", "L=11..12 m"], "varied twice"),
        (["L=10..20 m", "--vary", "profile", "--vary", "all_tested"], "or two for a map"),
        (["L=10..20 m", "--show", "deltaF"], "did you mean 'delta_F'"),
        (["L=10..20 m", "--steps", "0"], "from 1 to"),
        (["L=10..20 m", "--measured", "nowhere.csv"], "no such file"),
    ],
)
def test_a_bad_call_is_explained(run, arguments, message):
    outcome = run("sweep", DIKE, "--vary", *arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


def test_measured_points_are_laid_over_the_plot_and_credited(tmp_path):
    folder, file = versions(tmp_path, rules(r="L / 1[m]") + check_of("r")), tmp_path / "tests.csv"
    file.write_text("test;L [mm];r;source\nA;1500;1,6;North\nB;2500;2,4;South\nC;9000;9,1;South\nD;2000;;South\n")
    swept = sweep(design(), "L=1..3 m", measured=file, rules=folder)
    assert [(points.x, points.y, points.label.en) for points in drawn(swept, Points)] == [
        ([1.5], [1.6], "measured: North"),
        ([2.5], [2.4], "measured: South"),
    ]
    assert swept.measured.left_out == 2
    file.write_text("L_mm,r\n1500,much\n")
    with pytest.raises(InputError, match=r"tests\.csv:2.*expected a number"):
        sweep(design(), "L=1..3 m", measured=file, rules=folder)


def test_csv_suits_the_language_and_never_replaces_the_measured_points(tmp_path, run):
    file, arguments = tmp_path / "tests.csv", ["sweep", DIKE, "--vary", "u_head=0.25; 0.5 m", "--show", "delta_F"]
    assert run(*arguments, "--format", "csv", "--lang", "nl").out.splitlines()[1].startswith("0,25;anchor-settlement@")
    file.write_text(content := "u_head [m],delta_F [kN]\n0.3,400\n")
    assert run(*arguments, "--measured", file, "-o", file).status == 2
    assert file.read_text() == content


def test_versions_that_give_a_result_different_units_are_swept_in_the_first(tmp_path):
    old, new = (f"rules:\n  r: {{title: r, unit: {unit}, formula: L}}\n" + check_of("a") for unit in ("m", "mm"))
    swept = sweep(design(), "L=1; 2 m", ["old", "new"], show="r", rules=versions(tmp_path, old, new))
    assert [row["r [m]"] for row in csv.DictReader(sweep_csv(swept).decode().splitlines())] == ["1", "2", "1", "2"]
    assert [points.y for points in drawn(swept, Points)] == [[1, 2], [1, 2]]
    assert [run["values"]["r"]["unit"] for run in swept.to_dict()["results"]] == ["m", "m"]


def test_a_result_that_is_a_name_is_given_at_each_point(tmp_path):
    version = "rules:\n  heavy: {title: heavy, type: text, formula: 'first(name, over=rows, where=w > a)'}\n"
    inputs = """
    a: {title: a, unit: "-"}
    rows: {title: rows, columns: {name: {title: name, type: text}, w: {title: w, unit: "-"}}}
    """
    folder = own_family(tmp_path, version + check_of("a"), inputs, "old")
    given = design(rows=[{"name": "A", "w": 3}, {"name": "B", "w": 5}])
    for vary, names in (("a=1; 4; 9", ["A", "B", None]), ("rows.1.name=C,D", ["C", "D"])):
        assert sweep(given, vary, rules=folder).to_dict()["results"][0]["values"]["heavy"]["values"] == names
    written = sweep_csv(sweep(given, "rows.1.name=@C,D", rules=folder)).decode()
    assert [row["rows.1.name"] for row in csv.DictReader(written.splitlines())] == ["'@C", "D"]


@pytest.mark.parametrize(("option", "message"), [("measured", "the name of a file"), ("show", "no numeric result")])
def test_an_option_of_the_wrong_type_is_bad_input(option, message):
    with pytest.raises(InputError, match=message):
        sweep(DIKE, "L=20; 25 m", **{option: 3})
