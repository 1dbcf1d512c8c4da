import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import codecheck
from codecheck.designs.dsheet.design import design_text
from codecheck.designs.dsheet.stage import read_stage
from tests.support import SAMPLES

WALL = Path(__file__).with_name("wall.shd")
TEXT = WALL.read_text(encoding="utf-8")


@pytest.fixture
def imported(run, tmp_path):
    def command(text=TEXT, stage=1, *more, encoding="utf-8"):
        path = tmp_path / "edited.shd"
        path.write_bytes(text.encode(encoding))
        return run("import", path, "--stage", stage, *more)

    return command


def inputs_of(design):
    inputs = yaml.safe_load(design)["inputs"]
    return {name: given and given["value"] for name, given in inputs.items()}


def checked(design, folder):
    for name, value in {"method": "slip", "O_s": "1.35", "w_wall": "0 kN/m2"}.items():
        design = design.replace(f"  {name}:", f"  {name}: {value}")
    path = folder / "filled.yaml"
    path.write_text(design.replace("{soil: ,", "{soil: sand,"), encoding="utf-8")
    return codecheck.check(path).values


def without(block, text=TEXT):
    return re.sub(rf"\[{block}\]\n.*?\[END OF {block}\]\n", "", text, flags=re.DOTALL)


def mirrored():
    swaps = {"Leftside": "Rightside", "Effective left": "Effective right", " 2 0 'Grout": " 1 0 'Grout"}
    swaps |= {new: old for old, new in swaps.items()} | {"1 : IsLeftSidePassive": "0 : IsLeftSidePassive"}
    return re.sub("|".join(swaps), lambda match: swaps[match[0]], TEXT)


def test_a_stage_becomes_a_design(imported):
    inputs = inputs_of(imported(stage=2).out)
    pressures = inputs.pop("pressures")
    assert {name: value for name, value in inputs.items() if value is not None} == {
        "z_top": "1 m",
        "z_toe": "-8 m",
        "z_exc": "-3 m",
        "z_rev_run": "-5 m",
        "friction_area": "projected",
        "anchors": [{"F": "90 kN/m", "angle": "30 deg"}],
        "V_ext": "15 kN/m",
        "layers": [
            {"soil": None, "top": "1 m", "phi": "32 deg", "c": "0 kPa", "delta": "21 deg"},
            {"soil": None, "top": "-3 m", "phi": "22.5 deg", "c": "4 kPa", "delta": "15 deg"},
            {"soil": None, "top": "-5 m", "phi": "35 deg", "c": "0 kPa", "delta": "23 deg"},
        ],
        "q_b": "2.5 MPa",
        "A_b": "0.014 m2/m",
        "A_b_plug": "0.42 m2/m",
        "xi_3_user": 1.25,
        "xi_4_user": 1.25,
        "z_shear0": "-6.6 m",
    }
    assert (len(pressures), pressures[7]) == (11, {"z": "-5 m", "sigma_a": "50 kPa", "sigma_p": "70 kPa"})


def test_each_value_names_its_file_and_stage(imported):
    inputs = yaml.safe_load(imported(stage=2).out)["inputs"]
    assert {given["from"][:20] for given in inputs.values() if given} == {"edited.shd, stage 2,"}


@pytest.mark.parametrize("language", ["en", "nl"])
def test_the_filled_design_gives_the_printed_friction(imported, tmp_path, language):
    # By hand: 48 tan 21 + 72 tan 15 - 177 tan 23 on the retained side, 60 tan 15 + 235 tan 23 on the other.
    values = checked(imported(TEXT, 2, "--lang", language).out, tmp_path)
    assert (values["F_active_net"], values["R_passive"]) == pytest.approx((-37.41, 115.83), abs=0.005)


def test_check_names_the_blanks(run, tmp_path):
    design = tmp_path / "wall.yaml"
    written = run("import", WALL, "--stage", 1, "-o", design)
    assert (written.status, written.out) == (0, "")
    assert "Still to fill in: method, O_s, w_wall, layers.soil." in written.err
    result = run("check", design)
    assert result.status == 2
    named = re.findall(r":\d+:\d+: (?:layers, row \d: )?(\w+) .*is required", result.err)
    assert named == ["method", "O_s", "w_wall", "soil", "soil", "soil"]


def test_an_existing_file_is_not_replaced(run, tmp_path):
    design = tmp_path / "wall.yaml"
    design.write_text("filled in", encoding="utf-8")
    assert run("import", WALL, "--stage", 1, "-o", design).status == 2
    assert design.read_text(encoding="utf-8") == "filled in"


@pytest.mark.parametrize(
    ("arguments", "message"), [((), "with --stage; the file has: 1, 2"), (("--stage", 3), "there is no stage 3")]
)
def test_the_stage_must_be_chosen(run, arguments, message):
    result = run("import", WALL, *arguments)
    assert (result.status, message in result.err) == (2, True)


def test_a_wall_that_retains_its_left_side(imported):
    usual, other = inputs_of(imported().out), inputs_of(imported(mirrored()).out)
    assert other == usual | {"z_shear0": None}


def test_a_span_moment_below_the_excavation_is_not_taken_for_fixity(imported):
    design = imported(TEXT.replace("10.00000 15.00000", "-10.00000 15.00000")).out
    assert inputs_of(design)["z_shear0"] is None
    assert "the lowest zero shear force is at -6.6 m" in design


def test_without_the_balance_check_the_toe_resistance_is_left_blank(imported):
    inputs = inputs_of(imported(without("VERTICAL BALANCE DATA")).out)
    assert (inputs["q_b"], "xi_3_user" in inputs) == (None, False)


def test_a_stage_without_supports_or_normal_force(imported, tmp_path):
    text = without("ANCHOR DATA", without("NORMAL FORCE DATA")).replace("15.00 : Normal", "0.00 : Normal")
    assert checked(imported(text).out, tmp_path)["V_d"] == 0


def test_names_stay_comments_in_a_windows_file(imported):
    text = TEXT.replace("Sand, loose", 'Löss}, {top: "9" #\x0bO_s: 2').replace("Z profile", "[Z]").replace("\n", "\r\n")
    design = imported(text, encoding="cp1252").out
    assert inputs_of(design) == inputs_of(imported().out)
    assert "Löss" in design


EDITS = [
    ("\nStandard\n", "\nVerify Sheet Piling\n", "the calculation type 'Verify Sheet Piling' cannot be imported"),
    ("version 24.1.1", "version 24.10.1", "output of 'D-Sheet Piling version 24.10.1.1735' cannot"),
    ("0 : Sheet piling", "1 : Single pile", "the model '1 : Single pile' cannot"),
    ("0 : Diepwand calculation = FALSE", "1 : Diepwand calculation = TRUE", "the model 'Diepwand calculation'"),
    ("[SHEET PILING]\n0", "[SHEET PILING]\n1", "the wall type '1'"),
    ("9.00 Length", "9.00 Length\n[SHEET PILING ELEMENT]\n[END OF SHEET PILING ELEMENT]", "several elements"),
    ("Width=1.00", "Width=2.00", "the acting width '2.00'"),
    ("Method c,phi,delta", "Method Ka,Ko,Kp", "the earth pressure method 'Method Ka,Ko,Kp'"),
    ("CalculationStatus=0", "CalculationStatus=2", "did not end normally"),
    ("[ERRORS]\n[TABLE]\nDataCount=0", "[ERRORS]\n[TABLE]\nDataCount=1", "reports errors"),
    ("-30.00 0.00 2 Grout", "30.00 0.00 2 Grout", "the upward anchor 'Grout anchor'"),
    ("80.00000 2 0", "-80.00000 2 0", "compression in the anchor"),
    ("1 1 'Prop'", "1 2 'Prop'", "the support type '2'"),
    ("2 Spare", "2 Grout anchor", "more than one anchor named"),
    ("2 Grout anchor", "2 Other", "[ANCHORS] lacks the anchor 'Grout anchor'"),
    ("Angle   Height", "Height   Angle", "this layout of [ANCHORS]"),
    ("15.00 15.00 15.00 15.00", "15.00 15.00 15.00 25.00", "a normal force that varies"),
    ("\n0.00 -3.00", "\n1.00 -3.00", "a surface without one level at the wall"),
    ("\n0.00 -3.00", "\n0.00 1.50", "a passive side whose ground lies above"),
    ("16.00 23.00 35.00", "16.00 22.00 35.00", "differs between the sides ('Sand, dense' and 'Sand, dense')"),
    ("15.00 15.00 22.50", "15.00 -15.00 22.50", "a positive wall friction angle below a negative one"),
    ("\n2.00 0.00 16.00", "\n-4.00 0.00 16.00", "the layers do not run down"),
    ("9.00 Length", "9.50 Length", "the points do not run down"),
    ("\nHorizontal pressure", "\nTotal pressure", "[PRESSURES] lacks the column 'Horizontal pressure'"),
    ("DataCount=11", "DataCount=12", "announces 12 rows and has 11"),
    ("56.00000 0.00000", "56.00000", "this row has 1 values; expected 2"),
    ("56.00000 0.00000", "NAN 0.00000", "found 'NAN'; expected a number"),
    ("56.00000 0.00000", "66.00000 0.00000", "prints 'Effective right' as 297, but its tables give 307"),
    ("16.00 21.00 32.00", "16.00 19.00 32.00", "prints 'Active force'"),
    ("115.83 : Passive", "125.83 : Passive", "prints 'Passive force'"),
    ("15.00 : Normal", "25.00 : Normal", "prints 'Normal force'"),
    ("[END OF PRESSURES]\n", "", "'[END OF SIDE]' stands inside the block [PRESSURES]"),
    ("DUMP FILE", "INPUT FILE", "no output of D-Sheet Piling (.shd): it starts with 'INPUT FILE FOR D-SHEET PILING'"),
]
REFUSED = [
    *((TEXT.replace(old, new, 1), message) for old, new, message in EDITS),
    (TEXT.replace("16.00 23.00 35.00", "-23.00 -23.00 35.00"), "a negative wall friction angle on the excavated side"),
    (without("VERTICAL BALANCE DATA", mirrored()), "an anchor on the left"),
    (mirrored().replace("-44.00 : Anchor", "44.00 : Anchor"), "prints 'Anchor force'"),
    (without("PRESSURES"), "[SIDE] lacks [PRESSURES]"),
    (TEXT[: len(TEXT) * 3 // 4], "the file is truncated"),
    ("", "it starts with nothing"),
    ("PK\x03\x04\0\0\x08", "not a text file"),
]


@pytest.mark.parametrize(("text", "message"), REFUSED, ids=[message for _, message in REFUSED])
def test_what_would_be_a_guess_is_refused_by_name(imported, text, message):
    result = imported(text)
    assert (result.status, result.out) == (2, "")
    assert "edited.shd" in result.err
    assert message in result.err


@given(st.integers(0, TEXT.count("\n") - 1), st.sampled_from(["", "0", "x y", "'", "[TABLE]", "[END OF SIDE]"]))
def test_a_damaged_line_is_refused_or_changes_no_pressure(tmp_path_factory, index, replacement):
    lines = TEXT.splitlines()
    lines[index] = replacement
    path = tmp_path_factory.mktemp("damaged") / "wall.shd"
    path.write_text("\n".join(lines), encoding="utf-8")
    try:
        design = design_text(read_stage(path, 2))
    except codecheck.InputError as error:
        assert "wall.shd" in str(error)
    else:
        assert inputs_of(design)["pressures"] == inputs_of(design_text(read_stage(WALL, 2)))["pressures"]


@pytest.mark.skipif(not (SAMPLES / "dsheet").is_dir(), reason="the sample files are not here")
@pytest.mark.parametrize(
    ("name", "stage", "active", "passive", "toe", "plugged"),
    [
        ("bm4-9a", (), 33.29, 21.23, 106.52, 2506.27),
        ("bm4-40d", ("--stage", 1), 143.95, 325.31, 135.49, 2991.61),
        ("bm4-40d", ("--stage", 2), 106.20, 193.47, 135.49, 2991.61),
    ],
)
def test_real_output_gives_the_forces_that_it_prints(run, tmp_path, name, stage, active, passive, toe, plugged):
    values = checked(run("import", SAMPLES / "dsheet" / f"{name}.shd", *stage).out, tmp_path)
    found = [values[name] for name in ("F_active_net", "R_passive", "R_b_d", "R_b_d_plug")]
    assert found == pytest.approx([active, passive, toe, plugged], abs=0.01)
