import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, SAMPLES, design_from

from codecheck import check

EXAMPLE = EXAMPLES / "dike-nail.yaml"
VERSIONS = ["vianen-2015", "deltares-2016"]
RESISTANCES = ["R_active_k", "R_passive_k", "q_c_mean", "f_hw_full"]

soils = st.fixed_dictionaries(
    {
        "soil": st.sampled_from(["sand", "clay", "loam", "peat"]),
        "q_c": st.integers(100, 9000).map("{} kPa".format),
        "sigma_v0": st.just("80 kPa"),
        "sigma_v_hw": st.integers(1, 100).map("{} kPa".format),
    }
)


def nail(version, **changes):
    return check(design_from(EXAMPLE, version, **({"cpt": None} | changes))).to_dict()


def values(result, names=RESISTANCES):
    return [result["values"][name]["value"] for name in names]


def layers(rows):
    return [{"start": f"{start} m", **row} for start, row in rows]


def test_the_example_passes_and_draws_its_sounding(run, tmp_path):
    assert run("check", EXAMPLE, "-o", tmp_path / "report.html").status == 0
    assert "The CPT with the nail" in (tmp_path / "report.html").read_text(encoding="utf-8")


@settings(max_examples=12)
@given(st.sampled_from(VERSIONS), soils, soils, st.integers(1, 11))
def test_splitting_a_layer_changes_nothing(version, upper, lower, split):
    whole = nail(version, layers=layers([(0, upper), (12, lower)]))
    parts = nail(version, layers=layers([(0, upper), (split, upper), (12, lower)]))
    assert values(parts) == pytest.approx(values(whole))


@settings(max_examples=12)
@given(soils, soils, soils)
def test_the_soil_of_the_active_zone_does_not_reach_the_passive_resistance(one, other, passive):
    first, second = (nail("deltares-2016", layers=layers([(0, active), (7.5, passive)])) for active in (one, other))
    names = ["R_passive_k", "peat_share", "f_hw"]
    assert values(first, names) == values(second, names)


@settings(max_examples=12)
@given(st.integers(1, 60))
def test_the_mean_of_a_straight_sounding_is_its_value_at_the_middle(inclination):
    result = nail(
        "vianen-2015",
        inclination=f"{inclination} deg",
        cpt=[{"depth": "0 m", "q_c": "1 MPa"}, {"depth": "30 m", "q_c": "16 MPa"}],
        layers=layers([(0, {"soil": "clay"})]),
    )
    depth = 7.8 - 2.6 + (7.5 + 18) / 2 * math.sin(math.radians(inclination))
    assert values(result, ["q_c_mean"]) == pytest.approx([1000 + 500 * depth])


def test_a_piece_that_starts_at_the_first_reading_is_covered():
    """It starts at a depth of -0.5 m + 1 m * sin(30 deg), which round-off puts just above the ground."""
    result = nail(
        "vianen-2015",
        inclination="30 deg",
        z_cpt="5 m",
        z_head="5.5 m",
        cpt=[{"depth": "0 m", "q_c": "1 MPa"}, {"depth": "20 m", "q_c": "1 MPa"}],
        layers=layers([(0, {"soil": "clay", "q_c": "1 MPa"}), (1, {"soil": "clay"})]),
        N="10 kN",
    )
    assert result["checks"]["pull-out"]["status"] == "pass"


def test_a_short_sounding_is_named_as_the_reason():
    short = [{"depth": "0 m", "q_c": "1 MPa"}, {"depth": "7 m", "q_c": "2 MPa"}]
    pull_out = nail("deltares-2016", cpt=short)["checks"]["pull-out"]
    assert pull_out["status"] == "out-of-scope"
    assert "from a depth of 0 m to 7 m" in pull_out["reason"]


@pytest.mark.skipif(not SAMPLES.is_dir(), reason="the sample files are not here")
def test_the_gef_and_xml_of_one_sounding_give_the_same_resistance():
    gef, xml = (
        nail("deltares-2016", cpt=str(SAMPLES / "cpt" / f"CPT000000003688_IMBRO_A.{ending}"), z_cpt=None, z_head="-4 m")
        for ending in ("gef", "xml")
    )
    assert values(gef) == pytest.approx(values(xml))
    assert values(gef, ["d_head"]) == pytest.approx([2.25])
