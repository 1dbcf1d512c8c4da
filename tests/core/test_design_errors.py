"""Bad input gets its file, its line, what was found and what is expected."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import DIKE, EXAMPLES, design_from, dike

import codecheck

EXAMPLE = DIKE.read_text(encoding="utf-8")


def line_of(text, source=EXAMPLE):
    return source[: source.index(text)].count("\n") + 1


@pytest.fixture
def checked(run, tmp_path):
    def check(text, *options):
        (tmp_path / "d.yaml").write_text(text, encoding="utf-8")
        return run("check", tmp_path / "d.yaml", *options)

    return check


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("  L: 25 m", "  L: 25", "L: 25 has no unit; expected one, as in '25 m'"),
        ("  L: 25 m", "  L: 25 kN", "found 'kN'; expected a unit of the same dimension as m"),
        ("  L: 25 m", "  L: 25 mtr", "unknown unit 'mtr'"),
        ("  L: 25 m", "  L: long", "found 'long'; expected a number"),
        ("  L: 25 m", "  L: .nan", "expected a number"),
        ("  L: 25 m", "  L: 1e999 m", "expected a number"),
        ("  L: 25 m", "  L: [25 m]", "found a list"),
        ("  L: 25 m", "  L: 25 mm", "L is 0.025 m; expected at least 2 m"),
        ("  L: 25 m", "  L: {value: 25 m, form: x}", "did you mean 'from'?"),
        ("  beta: 40 deg", "  beta: 0.7", "has no unit"),
        ("  t_wall: 22.2 mm", "  t_wall: 60 mm", "expected at most D / 2 = 50.8 mm"),
        ("  A_s: 3400 mm2", "  A_s: 3,400 mm2", "ambiguous"),
        ("  alpha_su: 9", "  alpha_su: 9 m", "expected a number without a unit"),
        ("  f_y: 355", "  fy: 355", "unknown input 'fy'; did you mean 'f_y'?"),
        ("  cover: 2 m", "  delta_F: 2 kN", "'delta_F' is a result, not an input"),
        ("  cover: 2 m", "  D: 90 mm", f"the key 'D' stands twice; the first is on line {line_of('  D: 101')}"),
        ("  profile: decreasing", "  profile: decreesing", "did you mean 'decreasing'?"),
        ("  all_tested: true", "  all_tested: maybe", "expected true or false"),
        ("s_u: 29 kPa", "su: 29 kPa", "layers has no column 'su'; did you mean 's_u'?"),
        ("s_u: 29 kPa", "s_u: 29 kPa, K_O: 1", "no column 'K_O'; did you mean 'K_0'?"),
        ("s_u: 29 kPa", "s_u: 29 kPa, delta_deg: 20", "did you mean 'delta'?"),
        ("s_u: 29 kPa", "s_u: 29 kPa, phi:22.5 degrees", "did you mean 'phi'?"),
        ("s_u: 29 kPa", "ongedraineerde schuifsterkte: 29 kPa", "did you mean 's_u'?"),
        ("s_u: 29 kPa", "s_u: 29 kPa, F_gov: 400 kN", "'F_gov' is not read under 'layers'"),
        ("  name: Dike example of the POVM knowledge document", "  F_gov: 400 kN", "not read under 'project'"),
        ("s_u: 29 kPa", "s_u: 29,5 kPa", "a decimal comma inside {...} splits 29,5 kPa in two"),
        ("s_u: 29 kPa", "s_u: 0 kPa", "layers, row 1: s_u is 0 kPa; expected at least 1 kPa"),
        (", s_u: 29 kPa", "", "layers, row 1: clay and peat need s_u"),
        ("{length: 25 m, soil", "{length: 20 m, soil", "shorter than the rod, L = 25 m"),
        ("s_u: 29 kPa}", "s_u: 29 kPa", "is not closed"),
        ("  cover: 2 m", "\tcover: 2 m", "indent with spaces"),
        ("project:", "projet:", "unknown key 'projet'; did you mean 'project'?"),
        ("ruleset: anchor-settlement@povm-2021", "ruleset: anchor-settlement@povm-2012", "did you mean"),
    ],
)
def test_one_fault_gives_one_message_at_its_line(checked, old, new, message):
    ran = checked(EXAMPLE.replace(old, new))
    assert (ran.status, ran.out) == (2, "")
    assert message in ran.err
    assert f"d.yaml:{line_of(old)}:" in ran.err
    assert ran.err.count("d.yaml:") == 1


def test_all_faults_are_told_at_once(checked):
    faults = {"  L: 25 m": "  L: 25", "  beta: 40": "  beta: 95", "  f_y:": "  fy:", "  spacing: 2.8 m": ""}
    text = EXAMPLE
    for old, new in faults.items():
        text = text.replace(old, new)
    ran = checked(text + "  D: 90 mm\n")
    for message in ("has no unit", "at most 70 deg", "did you mean 'f_y'", "spacing (", "stands twice"):
        assert message in ran.err


@pytest.mark.parametrize("typed", ["NAP -18 m", "NAP-18,0m", "NAP − 18 m", "-18 m NAP", "-18 m t.o.v. NAP"])
def test_a_level_may_name_its_datum(typed):
    wall = EXAMPLES / "sheet-pile-vertical.yaml"
    assert codecheck.check(design_from(wall, z_toe=typed)).values == codecheck.check(wall).values


@pytest.mark.parametrize("typed", ["18 m -NAP", "18 m - NAP", "18 m onder NAP"])
def test_a_depth_below_the_datum_is_not_taken_for_a_level(typed):
    with pytest.raises(codecheck.InputError, match=r"^inputs.z_toe: (cannot read|unknown)"):
        codecheck.check(design_from(EXAMPLES / "sheet-pile-vertical.yaml", z_toe=typed))


@pytest.mark.parametrize("version", ["cur166-2012", "dijkstra-2015"])
def test_the_other_columns_of_a_soil_table_are_left_unread(tmp_path, version):
    others = [
        "gamma",
        "gamma_sat",
        "q_c",
        "q_s",
        "k_s",
        "depth",
        "top",
        "bottom",
        "w",
        "c",
        "c_u",
        "phi_eff",
        "sigma_v",
        "E",
        "c_v",
        "name",
    ]
    row = {"length": "25 m", "soil": "clay", "s_u": "29 kPa"} | dict.fromkeys(others, "5 MPa")
    (tmp_path / "t.csv").write_text("\n".join(map(";".join, (row, row.values()))))
    for layers in ([row], tmp_path / "t.csv"):
        result = codecheck.check(dike(version, layers=layers))
        assert result.values == codecheck.check(DIKE, version).values
        assert "were not read: gamma, gamma_sat, q_c" in result.warnings[-1].text.en


@pytest.mark.parametrize(
    ("changes", "warned"),
    [({"V_Ed": "1.250 kN"}, True), ({"V_Ed": "1,250 kN", "tau_Rk": "7,5 MPa"}, False), ({"t_gap": "1.250 mm"}, False)],
)
def test_a_point_that_may_separate_thousands_gives_a_warning(changes, warned):
    result = codecheck.check(design_from(EXAMPLES / "anchor-bolt-shear.yaml", **changes))
    assert any("If it separates thousands, write 1250." in text for text in result.to_dict()["warnings"]) == warned
    assert codecheck.verify(result.to_dict()).verdict == "agrees"


def test_errors_are_in_dutch_on_request(checked):
    ran = checked(EXAMPLE.replace("  t_wall: 22.2 mm", "  t_wall: 60.5 mm"), "--lang", "nl")
    assert "t_wall is 60,5 mm; verwacht: ten hoogste D / 2 = 50,8 mm" in ran.err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file is empty"),
        ("just words", "expected a design"),
        ("inputs: {}", "names no ruleset"),
        ("ruleset: anchor-settlement", "choose from"),
        (EXAMPLE + "---\n" + EXAMPLE, "holds 2 documents"),
        (EXAMPLE + "elsewhere: {grout: report}", "unknown check 'grout'"),
        (EXAMPLE + "elsewhere: {grout-body: }", "say where 'grout-body' is checked"),
        (EXAMPLE + "elsewhere: {grout-body: false}", "say where 'grout-body' is checked"),
        (EXAMPLE + "elsewhere: {grout-body: ...}", "say where 'grout-body' is checked"),
        ('{"schema": 1, "verdict": "pass"}', "'codecheck verify' runs it again"),
        ("a: \x07", "control character"),
        ("a: " + "[" * 50_000, "nested deeper than 30"),
        ("a: &a [*a]", "unknown alias"),
        (
            "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)),
            "aliases written out",
        ),
        ("#" * 10_000_001, "larger than the limit of 10 MB"),
    ],
    ids=lambda part: part[-24:],
)
def test_a_file_that_is_no_design(checked, text, message):
    ran = checked(text)
    assert ran.status == 2
    assert message in ran.err


def test_a_path_that_is_no_file(run, tmp_path):
    assert "no such file" in run("check", tmp_path / "absent.yaml").err
    assert "not a file" in run("check", tmp_path).err


@pytest.mark.parametrize(
    "change",
    [
        {"L": "25m"},
        {"L": "2500 cm"},
        {"L": {"value": 25, "unit": "m"}},
        {"beta": "40°"},
        {"D": "101,6 mm"},
        {"F_0": "0.134 MN"},
        {"F_0": "1.34e2 kN"},
        {"f_y": "355 N/mm2"},
        {"f_y": "355 N/mm²"},
        {"EI_wall": "1.38 x 10^5 kNm²/m"},
        {"EI_wall": "138 000 kNm"},
        {"alpha_su": 9.0},
        {"all_tested": "ja"},
        {"head_type": "Rocker plate"},
        {"layers": [{"length": "25 m", "soil": "Clay", "s_u": "29 kN/m²"}]},
        {"layers": [{"length": "25 m", "soil": "klei", "s_u": "0.029 MPa"}]},
        {"drainage": "undrained"},
    ],
    ids=str,
)
def test_as_engineers_type_it(change):
    assert codecheck.check(dike(**change)).values == pytest.approx(codecheck.check(DIKE).values)


def test_a_column_that_is_no_input_is_ignored_with_a_warning():
    result = codecheck.check(dike(layers=[{"name": "Gorkum", "length": "25 m", "soil": "clay", "s_u": "29 kPa"}]))
    assert result.verdict == "pass"
    assert any(warning.endswith("not read: name") for warning in result.to_dict()["warnings"])


def test_a_design_may_be_json(run, tmp_path):
    (tmp_path / "d.json").write_text(json.dumps(dike(), indent="\t"))
    assert run("check", tmp_path / "d.json", "--format", "json").json == codecheck.check(DIKE).to_dict()


def test_a_mapping_is_pointed_at_by_its_keys():
    with pytest.raises(codecheck.InputError, match=r"inputs\.layers\.1\.s_u: 29 has no unit"):
        codecheck.check(dike(layers=[{"length": "25 m", "soil": "clay", "s_u": 29}]))


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=8),
    lambda parts: st.lists(parts, max_size=2) | st.dictionaries(st.sampled_from(["value", "from", "s_u"]), parts),
    max_leaves=4,
)


@given(st.sampled_from(["ruleset", "project", "inputs", "elsewhere", "L", "layers", "profile", "alpha_su"]), ANYTHING)
def test_anything_anywhere_gives_a_result_or_an_input_error(key, value):
    design = dike()
    (design["inputs"] if key in design["inputs"] else design)[key] = value
    try:
        assert codecheck.check(design).to_dict()["verdict"] in ("pass", "fail", "incomplete")
    except codecheck.InputError as error:
        assert error.render("nl")
