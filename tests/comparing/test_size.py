import pytest
from comparing.two_versions import check_of, design, rules, versions
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DIKE, dike

from codecheck import check, size


def sized(folder, version, vary="a=0..100", **options):
    return size(design(), vary, rules=versions(folder, version), **options).results[0]


def test_a_thicker_rod_also_catches_more_soil(run):
    outcome = run("size", DIKE, "--vary", "D=60..150 mm", "--format", "json")
    assert outcome.status == 0
    (result,) = outcome.json["results"]
    assert [one["state"] for one in result["stretches"]] == ["bad-input", "fail", "pass", "fail"]
    assert [one["check"] for one in result["boundaries"]] == ["failure-order", "rod-uls"]
    assert [one["passes_at"] for one in result["boundaries"]] == list(result["ranges"][0].values())
    for boundary in result["boundaries"]:
        assert check(dike(D=f"{boundary['passes_at']} mm")).verdict == "pass"
        assert check(dike(D=f"{boundary['not_at']} mm")).checks[boundary["check"]].status == "fail"
        assert boundary["not_at"] == pytest.approx(boundary["passes_at"], rel=1e-3)


@pytest.mark.parametrize(
    ("demand", "ranges"),
    [
        ("3 * a", [(0, 3.333)]),
        ("20 / 3 * 10 / (a + 1e-30)", [(6.667, 100)]),
        ("5 if a <= 40 else 20", [(0, 40)]),
        ("5 if a < 40 else 20", [(0, 39.99)]),
        ("10 + (a - 20) * (60 - a)", [(0, 20), (60, 100)]),
        ("cases: [{if: a < 40.1, formula: 5}, {if: a < 40.2, formula: 20}, {formula: 5}]", [(0, 40.09), (40.2, 100)]),
        ("5 if a < 40.1 else max(50.2 - a, 6)", [(0, 40.09), (40.2, 100)]),
        (
            "cases: [{if: a < 40.12341, formula: 11}, {if: a <= 40.12379, formula: 5}, {formula: 11}]",
            [(40.1235, 40.1237)],
        ),
        ("11", []),
    ],
)
def test_ranges_are_rounded_inward(tmp_path, demand, ranges):
    assert sized(tmp_path, rules(r=demand) + check_of("r")).ranges == ranges


def test_only_a_pass_counts(tmp_path):
    version = rules(r="c if 20 < a < 30 else 1") + check_of("r")
    version += "limits:\n  small: {title: small, holds: a <= 60, bounds: version}\n"
    sizes = sized(tmp_path, version, "a=-10..110")
    assert sizes.ranges == [(0, 20), (30, 60)]
    assert [(one.beyond, one.check) for one in sizes.boundaries] == [
        ("bad-input", None),
        ("incomplete", "load"),
        ("incomplete", "load"),
        ("out-of-scope", "load"),
    ]
    assert sizes.to_dict()["stretches"][-1]["reason"] == "a is 100.1; expected at most 100."


def test_the_members_of_a_choice(tmp_path):
    sizes = sized(tmp_path, rules(r="lookup: kind, table: {x: 9, y: 11, z: 10}") + check_of("r"), "kind")
    assert sizes.members == ["x", "z"]
    assert [(one["passes_at"], one["not_at"], one["check"]) for one in sizes.to_dict()["boundaries"]] == [
        ("x", "y", "load"),
        ("z", "y", "load"),
    ]


def test_a_list_is_not_reported_as_a_range(run):
    assert "✓ 90; 100; 110 mm" in run("size", DIKE, "--vary", "D=90..130 mm step 10").out.replace("\u00a0", " ")


def test_a_whole_number_takes_no_fractions(tmp_path):
    assert sized(tmp_path, rules(r="35 / n") + check_of("r"), "n=1..6").members == [4, 5, 6]


@settings(max_examples=12)
@given(st.lists(st.integers(1, 130), min_size=3, max_size=3, unique=True))
def test_the_ranges_are_those_of_the_formula(tmp_path_factory, numerators):
    low, middle, high = sorted(number * 5 / 7 + 1 for number in numerators)
    demand = f"10 + (a - {low}) * (a - {middle}) * (a - {high})"
    ends = [
        end for pair in sized(tmp_path_factory.mktemp("rules"), rules(r=demand) + check_of("r")).ranges for end in pair
    ]
    assert ends == pytest.approx([0, low, middle, high], rel=1e-3)
    assert ends[1] <= low + 1e-7 and middle - 1e-7 <= ends[2] and ends[3] <= high + 1e-7


def test_two_inputs_are_refused(run):
    outcome = run("size", DIKE, "--vary", "D=60..150 mm", "--vary", "L=10..20 m")
    assert outcome.status == 2
    assert "one input" in outcome.err
