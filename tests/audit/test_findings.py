"""Findings, rounding, effects and explanations, on a family small enough to work out by hand."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import own_family

import codecheck
from codecheck.rules.catalogue import catalogue_of

INPUTS = """
d: {title: diameter, unit: mm}
f: {title: strength, unit: MPa}
F: {title: force, unit: kN}
beta: {title: angle, unit: deg}
F_extra: {title: extra force, unit: kN, default: 0}
rough: {title: rough, type: flag, default: false}
M: {title: moment, unit: kNm, optional: true}
parts: {title: parts, min_rows: 0, columns: {w: {title: weight, unit: kN}}}
"""
RULES = """
rules:
  r: {title: radius, unit: mm, formula: d / 2}
  A: {title: area, unit: mm2, formula: pi * r**2}
  W: {title: modulus, unit: mm3, formula: pi * r**3 / 4}
  k: {title: factor, unit: "-", cases: [{if: rough, formula: 0.73}, {formula: 0.9}]}
  gamma: {title: partial factor, unit: "-", formula: 1.35}
  R: {title: resistance, unit: kN, formula: k * A * f / gamma}
  w_d: {title: design weight, unit: kN, per: parts, formula: 1.2 * w}
  N: {title: load, unit: kN, formula: "F * cos(beta) + F_extra + sum(w_d, over=parts)"}
  uc: {title: ratio, unit: "-", formula: N / R}
  sigma: {title: stress, unit: MPa, formula: M / W}
  heavy: {title: heavy, type: flag, formula: "N > 50[kN]"}
checks:
  tension: {title: Tension, demand: N, resistance: R}
  bending: {title: Bending, demand: sigma, resistance: f}
"""
OLDER = """
extends: v1
rules:
  gamma: {title: partial factor, unit: "-", formula: 1.1}
  R_old: {title: old resistance, unit: kN, formula: A * f}
checks:
  old-check: {title: Old, demand: N, resistance: R_old}
"""
DESIGN = {"d": "20.9 mm", "f": "355 MPa", "F": "80 kN", "beta": "35 deg", "F_extra": "7 kN"}
AREA = math.pi * 10.45**2
RESISTANCE = 0.9 * AREA * 0.355 / 1.35
LOAD = 80 * math.cos(math.radians(35)) + 7


@pytest.fixture(scope="module")
def audit(tmp_path_factory):
    folder = own_family(tmp_path_factory.mktemp("rules"), RULES, INPUTS)
    catalogue = catalogue_of(own_family(folder, OLDER, INPUTS, "v0"))

    def audited(claims, tolerance=None, **inputs):
        submission = {"ruleset": "demo@v1", "inputs": DESIGN | inputs, "claims": claims}
        return codecheck.audit(submission, tolerance=tolerance, rules=catalogue)

    return audited


def statuses(audited):
    return {name: finding.status for name, finding in audited.findings.items()}


@pytest.mark.parametrize(
    ("claim", "tolerance", "status"),
    [
        ("10.50 mm", None, "agrees"),
        ("10.51 mm", None, "error"),
        ("10.39 mm", None, "error"),
        ("10 mm", None, "agrees"),
        ("10.0 mm", None, "error"),
        ("1e1 mm", None, "agrees"),
        ("1,05 cm", None, "agrees"),
        ("0.01 m", None, "agrees"),
        ("1.045 x 10^-2 m", 0, "agrees"),
        ("10.5 mm", 0, "agrees"),
        ("10.50 mm", "0 %", "error"),
        ("10.65 mm", "2%", "agrees"),
        ("10.67 mm", 2, "error"),
    ],
)
def test_a_match_is_half_a_digit_plus_the_tolerance(audit, claim, tolerance, status):
    assert statuses(audit({"r": claim}, tolerance)) == {"r": status}


def test_one_mistake_is_one_error_whatever_the_order_of_the_claims(audit):
    audited = audit({"uc": "0.447", "R": "162.4 kN", "N": "72.5 kN", "A": "686.1 mm2", "tension": "pass"})
    assert statuses(audited) == {"A": "error", "R": "carried", "uc": "carried", "N": "agrees", "tension": "agrees"}
    assert audited.verdict == "deviates"
    assert audited.to_dict()["findings"]["uc"]["carried_from"] == ["A"]


def test_a_second_mistake_is_not_hidden_by_the_first(audit):
    assert statuses(audit({"A": "686.1 mm2", "R": "170.0 kN"})) == {"A": "error", "R": "error"}


def test_an_error_carried_on_unrounded_stays_one_error(audit):
    assert statuses(audit({"r": "21 mm", "W": "7170 mm3"})) == {"r": "error", "W": "carried"}


def test_a_round_factor_excuses_nothing(audit):
    assert statuses(audit({"k": "0.9", "R": f"{RESISTANCE * 1.03:.2f} kN"}))["R"] == "error"
    assert statuses(audit({"gamma": "1.0", "R": f"{RESISTANCE * 1.35 * 1.03:.2f} kN"}))["R"] == "error"


@pytest.mark.parametrize(
    "claims",
    [
        {"r": "10 mm", "W": "785.4 mm3"},
        {"W": "909.2 mm3"},
        {"W": "883.5 mm3"},
        {"A": "3e2 mm2", "N": "7e1 kN", "uc": f"{70 / RESISTANCE:.3f}"},
    ],
    ids=["claimed", "unclaimed", "unclaimed, a half rounded down", "one of two"],
)
def test_rounding_carried_on_agrees(audit, claims):
    audited = audit(claims)
    assert audited.verdict == "agrees"
    assert audited.findings[list(claims)[-1]].judgement.through_rounding


def test_unclaimed_rounding_must_give_every_digit(audit):
    assert statuses(audit({"W": "907.0 mm3"})) == {"W": "error"}


@given(st.integers(100, 600), st.integers(2, 5), st.lists(st.booleans(), min_size=4, max_size=4))
def test_honest_rounding_is_never_an_error(audit, tenths, digits, carried):
    claims = {}

    def step(name, value, unit, as_printed):
        claims[name] = f"{value:.{digits - 1}e} {unit}"
        return float(claims[name].split()[0]) if as_printed else value

    radius = step("r", tenths / 20, "mm", carried[0])
    area = step("A", math.pi * radius**2, "mm2", carried[1])
    resistance = step("R", 0.9 * area * 0.355 / 1.35, "kN", carried[2])
    step("uc", step("N", LOAD, "kN", carried[3]) / resistance, "", False)
    assert audit(claims, d=f"{tenths / 10} mm").verdict == "agrees"


def test_statuses_are_judged_like_figures(audit):
    alone = audit({"tension": "voldoet"}, F="100 kN").findings["tension"]
    assert (alone.status, alone.effect, alone.claimed, alone.recomputed) == ("error", "unsafe", "pass", "fail")
    assert audit({"tension": "fail"}).findings["tension"].effect == "safe"
    assert statuses(audit({"R": "162.4 kN", "tension": "pass"}, F="100 kN"))["tension"] == "carried"
    assert statuses(audit({"tension": "0.89", "heavy": "nee"})) == {"tension": "agrees", "heavy": "error"}


@pytest.mark.parametrize(
    ("name", "claim", "reason"),
    [
        ("sigma", "100 MPa", "Not given: M"),
        ("bending", "pass", "Not given: M"),
        ("R_old", "120 kN", "does not have it"),
        ("old-check", "pass", "does not have it"),
        ("parts.3.w_d", "1 kN", "no such row"),
    ],
)
def test_what_has_no_value_is_unverifiable(audit, name, claim, reason):
    audited = audit({"r": "10.45 mm", name: claim})
    finding = audited.to_dict()["findings"][name]
    assert (audited.verdict, finding["status"], finding["effect"]) == ("incomplete", "unverifiable", "none")
    assert reason in finding["reason"]


def test_a_row_can_be_claimed_and_carried(audit):
    claims = {"parts.1.w_d": "2.4 kN", "parts.2.w_d": "10.00 kN", "N": f"{LOAD + 12.4:.1f} kN"}
    audited = audit(claims, parts=[{"w": "2 kN"}, {"w": "10 kN"}])
    assert list(statuses(audited).values()) == ["agrees", "error", "carried"]
    assert audited.findings["parts.2.w_d"].explanations[0].kind == "factor-omitted"


@pytest.mark.parametrize(
    ("name", "claim", "effect"),
    [("R", "90 kN", "unsafe"), ("N", "90 kN", "safe"), ("W", "500 mm3", "none"), ("uc", "0.50", "unsafe")],
)
def test_the_effect_follows_the_utilisations(audit, name, claim, effect):
    assert audit({name: claim}).findings[name].effect == effect


@pytest.mark.parametrize(
    ("name", "value", "kind", "rules"),
    [
        ("R", RESISTANCE * 1.35 / 1.1, "other-version", {"gamma"}),
        ("R", RESISTANCE * 1.35, "factor-omitted", {"R", "gamma"}),
        ("R", RESISTANCE * 0.9, "factor-doubled", {"R", "k"}),
        ("R", RESISTANCE / 0.9 * 0.73, "wrong-branch", {"k"}),
        ("R", RESISTANCE * 1000, "unit", {"R"}),
        ("N", 80 * math.sin(math.radians(35)) + 7, "angle", {"N"}),
        ("N", 80 * math.cos(35) + 7, "angle", {"N"}),
        ("N", LOAD - 7, "input-ignored", {"F_extra"}),
        ("uc", 87 / RESISTANCE / 1.35 * 1.1, "other-version", {"gamma", "N"}),
    ],
)
def test_each_kind_of_slip_is_explained(audit, name, value, kind, rules):
    unit = "" if name == "uc" else " kN"
    explanations = audit({name: f"{value:.3e}{unit}"}).to_dict()["findings"][name]["explanations"]
    assert 1 <= len(explanations) <= 3
    assert any(one["kind"] == kind and rules <= set(one["rules"]) for one in explanations)
    for one in explanations:
        assert one["text"].startswith("consistent with ")
        assert one["value"] == pytest.approx(value, rel=0.006)


def test_a_slip_of_the_pen_has_no_explanation(audit):
    assert audit({"R": "84.19 kN"}).findings["R"].explanations == ()


def test_another_version_is_named_only_if_every_claim_fits_it(audit):
    older = {"R": f"{RESISTANCE * 1.35 / 1.1:.1f} kN", "R_old": "121.8 kN"}
    assert audit(older).to_dict()["better_versions"] == ["demo@v0"]
    assert audit(older | {"N": "50 kN"}).better_versions == ()
    assert audit({"N": "72.5 kN"}).better_versions == ()


@pytest.mark.parametrize(
    ("claims", "message"),
    [
        ({"gama": "1.35"}, "did you mean 'gamma'"),
        ({"R": "81 mm"}, "same dimension as kN"),
        ({"R_old": "81 mm"}, "same dimension as kN"),
        ({"R": "81"}, "has no unit"),
        ({"R": "pass"}, "expected a number"),
        ({"R": "0e999 kN"}, "ordinary size"),
        ({"R": None}, "expected a text or a number"),
        ({"R": {"value": "81 kN", "form": "p. 3"}}, "did you mean 'from'"),
        ({"R": "1,250 kN"}, "ambiguous"),
        ({"tension": "perhaps"}, "pass, fail"),
        ({"tension": "12 kN"}, "without a unit"),
        ({"w_d": "1 kN"}, "parts.1.w_d"),
        ({}, "nothing to audit"),
        (["R"], "'name: value' lines"),
    ],
)
def test_a_faulty_claim_is_bad_input(audit, claims, message):
    with pytest.raises(codecheck.InputError, match=message):
        audit(claims)


@pytest.mark.parametrize("tolerance", ["much", "-1", "nan", "100%"])
def test_a_faulty_tolerance_is_bad_input(audit, tolerance):
    with pytest.raises(codecheck.InputError, match="a percentage"):
        audit({"r": "10 mm"}, tolerance)


def test_claims_and_inputs_each_have_their_own_decimal_mark(audit):
    assert audit({"r": "10,45 mm", "gamma": "1,350"}, F="80.125 kN").verdict == "agrees"


@pytest.mark.parametrize(("name", "claim"), [("tension", "out-of-scope"), ("spare", "9")])
def test_what_follows_from_an_error_through_a_limit_is_carried(tmp_path, name, claim):
    spare = '  spare: {title: spare, unit: "-", formula: "1 if given(R) else 9"}\nchecks:'
    limit = 'limits:\n  thin: {title: thin, holds: "W < 2000[mm3]", bounds: R, voids: true}\n'
    folder = own_family(tmp_path, RULES.replace("checks:", spare) + limit, INPUTS)
    submission = {"ruleset": "demo@v1", "inputs": DESIGN, "claims": {"W": "8963 mm3", name: claim}}
    finding = codecheck.audit(submission, rules=folder).to_dict()["findings"][name]
    assert (finding["status"], finding["carried_from"]) == ("carried", ["W"])
