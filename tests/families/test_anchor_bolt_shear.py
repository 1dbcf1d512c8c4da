import csv
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import CASES, EXAMPLES, design_from

from codecheck import check

EXAMPLE = EXAMPLES / "anchor-bolt-shear.yaml"
TESTS = CASES / "anchor-bolt-shear" / "tests.csv"
WITH_CONCRETE = ["en1992-4-2018", "etag001-2010"]
VERSIONS = [
    *WITH_CONCRETE,
    "en1993-1-8-2005",
    "de-gelder-2022",
    "de-gelder-upper-2022",
    "stevin-1989",
    "mallee-2005",
    "aci318-2019",
]
OPTIONAL = ["t_fix", "b_min", "f_grout", "concrete", "anchor_type", "h_ef", "tau_Rk", "tau_Rk_ucr", "other_edges_far"]


def millimetres(low, high):
    return st.integers(low, high).map("{} mm".format)


joints = st.fixed_dictionaries(
    {
        "size": st.sampled_from(["M12", "M20", "M24"]),
        "grade": st.sampled_from(["4.6", "8.8"]),
        "n_x": st.integers(1, 4),
        "t_gap": millimetres(0, 60),
        "cracked": st.booleans(),
        "levelling_nut": st.booleans(),
        "clamping_nut": st.booleans(),
    }
)


def base(version, **changes):
    return check(design_from(EXAMPLE, version, **changes)).to_dict()


def value(result, name):
    return result["values"][name]["value"]


def published_tests():
    with TESTS.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("version", VERSIONS)
def test_the_example_passes_in_strict_json(run, version):
    result = run("check", EXAMPLE, "--ruleset", version, "--format", "json")
    assert (result.status, result.json["verdict"]) == (0, "pass")


def test_the_report_says_what_closed_the_grout_rule(run, tmp_path):
    run("check", EXAMPLE, "-o", tmp_path / "report.md")
    report = (tmp_path / "report.md").read_text(encoding="utf-8")
    assert report.count("The grout rule is closed") == 1
    assert "closed because the concrete is cracked" in report


@settings(max_examples=25)
@given(st.sampled_from(VERSIONS), joints)
def test_a_stand_off_never_makes_an_anchor_stronger(version, joint):
    assert 0 < value(base(version, **joint), "beta") <= 1 + 1e-9


@settings(max_examples=20)
@given(st.sampled_from(VERSIONS), joints, st.integers(1, 400))
def test_tension_never_raises_the_shear_resistance(version, joint, tension):
    without, pulled = (base(version, N_c_Ed="100 kN", N_Ed=f"{load} kN", **joint) for load in (0, tension))
    assert value(pulled, "V_Rd_group") <= value(without, "V_Rd_group")


@given(st.sampled_from(VERSIONS), joints, st.sets(st.sampled_from(OPTIONAL), min_size=1, max_size=3))
def test_leaving_an_input_out_never_gains_a_pass(version, joint, left_out):
    loaded = joint | {"V_Ed": "200 kN"}
    whole, partial = base(version, **loaded), base(version, **loaded, **dict.fromkeys(left_out))
    for name, found in partial["checks"].items():
        assert found["status"] != "pass" or whole["checks"][name]["status"] == "pass"


@settings(max_examples=8)
@given(st.sampled_from(WITH_CONCRETE), millimetres(30, 500), millimetres(30, 500))
def test_an_edge_lowers_pry_out_on_whichever_side_it_lies(version, along, across):
    far, near, mirrored = base(version), base(version, c_x1=along, c_y1=across), base(version, c_x2=along, c_y2=across)
    assert near["checks"]["concrete-edge"]["status"] == "out-of-scope"
    for name in ("V_Rd_cp", "V_Rd_cp_p"):
        assert value(near, name) == pytest.approx(value(mirrored, name))
        assert value(near, name) <= value(far, name) * (1 + 1e-9)


def test_the_published_tests_are_credited_and_on_the_scale_of_beta_ref():
    rows = published_tests()
    assert Counter(row["experimenters"].split()[0] for row in rows) == {"Bouwman,": 18, "McBride": 14, "Mallée": 29}
    for row in rows:
        ratio = float(row["V_u [kN]"]) / (0.48 * float(row["T_u [kN]"]))
        assert float(row["beta_ref"]) == pytest.approx(ratio, abs=0.0006)


@pytest.mark.parametrize("version", ["en1993-1-8-2005", "de-gelder-2022", "stevin-1989"])
def test_the_design_value_lies_below_every_grouted_test(version):
    grouted = [row for row in published_tests() if row["fill"] == "grout"]
    grouted.sort(key=lambda row: -float(row["beta_ref"]))
    weakest = {(row["size"], row["grade"], row["t_gap [mm]"]): row for row in grouted}
    assert weakest
    for row in weakest.values():
        result = base(version, size=row["size"], grade=row["grade"], t_gap=f"{row['t_gap [mm]']} mm")
        assert result["checks"]["steel-shear"]["status"] in ("pass", "fail")
        assert value(result, "beta_ref") < float(row["beta_ref"])


def test_a_sweep_draws_the_published_tests_with_their_credit(run, tmp_path):
    page = tmp_path / "tests.html"
    arguments = ("--vary", "t_gap=0..100 mm", "--show", "beta_ref", "--measured", TESTS, "-o", page)
    assert run("sweep", EXAMPLE, *arguments).status == 0
    assert "McBride (University of Florida, 2013)" in page.read_text(encoding="utf-8")


@pytest.mark.parametrize("version", VERSIONS)
def test_every_version_says_how_the_gap_is_filled(version):
    result = base(version, size="M20", grade="8.8", t_gap="10 mm", fill="steel")
    assert [value(result, name) for name in ("flush", "grouted", "packed")] == [False, False, True]
