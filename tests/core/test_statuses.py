"""Statuses and verdicts, and the ways in which tools of this kind have given a false pass."""

import pytest
from support import EXAMPLES, design_from, dike, own_family

import codecheck

INPUTS = """
    a: {unit: kN, optional: true}
    b: {unit: kN, optional: true}
    c: {unit: kN, optional: true}
    concerns: {type: flag, optional: true}
"""


@pytest.fixture
def judged(tmp_path):
    def check(version, elsewhere=None, **inputs):
        given = {name: f"{value} kN" if type(value) in (int, float) else value for name, value in inputs.items()}
        design = {"ruleset": "demo@v1", "inputs": given, "elsewhere": elsewhere}
        return codecheck.check(design, rules=own_family(tmp_path, version, INPUTS)).to_dict()

    return check


PLAIN = "checks: {x: {demand: a, resistance: b}}"


@pytest.mark.parametrize(
    ("a", "b", "status", "utilisation"),
    [
        (1, 2, "pass", 0.5),
        (2, 2, "pass", 1),
        (2.000000001, 2, "pass", 1),
        (2.00001, 2, "fail", 1.000005),
        (1, 0, "fail", None),
        (0, 0, "pass", None),
        (1, -2, "fail", None),
        (-1, -2, "fail", None),
        (-3, -2, "pass", None),
        (-1, 2, "pass", -0.5),
    ],
)
def test_demand_and_resistance_are_compared_directly(judged, a, b, status, utilisation):
    outcome = judged(PLAIN, a=a, b=b)["checks"]["x"]
    assert outcome["status"] == status
    assert outcome["utilisation"] == (utilisation and pytest.approx(utilisation))


def test_an_at_least_clause_has_its_ratio_the_right_way_up():
    outcome = codecheck.check(dike(k_wall="20000 kN/m")).checks["wall-stiffness"]
    assert (outcome.status, outcome.utilisation) == ("fail", pytest.approx(27369.6 / 20000, rel=1e-5))


def test_round_off_does_not_turn_a_value_at_its_limit(judged):
    version = """
        checks:
          at-least: {holds: a - b >= c}
          below: {holds: a - b < c}
    """
    checks = judged(version, a=0.0003, b=0.0001, c=0.0002)["checks"]
    assert (checks["at-least"]["status"], checks["below"]["status"]) == ("pass", "fail")


ORDERED = """
    limits:
      whole: {title: whole, holds: "not given(c) or c < 100[kN]", bounds: version}
      own: {title: a is small, holds: "a < 10[kN]", bounds: r}
    rules:
      r: {unit: kN, formula: 2 * a}
    checks:
      x: {applies: concerns, demand: r, resistance: b}
"""


@pytest.mark.parametrize(
    ("inputs", "status", "reason"),
    [
        ({"c": 200, "concerns": False}, "out-of-scope", "whole"),
        ({"concerns": False}, "not-applicable", "does not concern"),
        ({"a": 1, "b": 5}, "not-checked", "concerns"),
        ({"a": 20, "concerns": True}, "not-checked", "Not given: b"),
        ({"a": 20, "b": 5, "concerns": True}, "out-of-scope", "a is small"),
        ({"a": 20, "b": 500, "concerns": True}, "out-of-scope", "a is small"),
        ({"a": 3, "b": 5, "concerns": True}, "fail", "exceeds"),
        ({"a": 1, "b": 5, "concerns": True}, "pass", ""),
    ],
)
def test_the_first_status_that_fits(judged, inputs, status, reason):
    outcome = judged(ORDERED, **inputs)["checks"]["x"]
    assert outcome["status"] == status
    assert reason in outcome["reason"]


def test_outside_its_clause_a_formula_shows_the_overload_but_is_not_judged(judged):
    result = judged(ORDERED, a=20, b=5, concerns=True)
    assert (result["verdict"], result["checks"]["x"]["utilisation"]) == ("incomplete", 8)
    assert result["values"]["r"]["value"] == 40


def test_a_limit_can_void_its_rule(judged):
    result = judged(ORDERED.replace("bounds: r}", "bounds: r, voids: true}"), a=20, b=500, concerns=True)
    assert (result["checks"]["x"]["status"], result["values"]) == ("out-of-scope", {})


def test_a_limit_that_stays_unknown_leaves_the_check_unchecked(judged):
    version = PLAIN + '\nlimits: {small: {title: small, holds: "c < 1[kN]", bounds: x}}'
    outcome = judged(version, a=1, b=2)["checks"]["x"]
    assert (outcome["status"], outcome["reason"], outcome["utilisation"]) == ("not-checked", "Not given: c.", None)


@pytest.mark.parametrize(
    ("condition", "status"),
    [
        ("a > b and c > 0", "fail"),
        ("c > 0 and a > b", "fail"),
        ("a < b and c > 0", "not-checked"),
        ("c > 0 or a < b", "pass"),
        ("c > 0 or a > b", "not-checked"),
        ("not c > 0", "not-checked"),
        ("c != a", "not-checked"),
        ("c not in [a, b]", "not-checked"),
        ("max(a, c) > 0", "not-checked"),
        ("0 * c == 0", "not-checked"),
        ("(c / a)**0 == 1", "not-checked"),
        ("1**(c / a) == 1", "not-checked"),
        ("true if c > 0 else true", "not-checked"),
        ("true if a < b else c > 0", "pass"),
    ],
)
def test_conditions_have_three_values(judged, condition, status):
    assert judged(f'checks: {{x: {{holds: "{condition}"}}}}', a=1, b=2)["checks"]["x"]["status"] == status


@pytest.mark.parametrize(
    "formula",
    [
        "a / c",
        "c / c",
        "1 / (a / c)",
        "min(a / c, 1)",
        "atan(a / c) / 90[deg]",
        "(c / a)**-1",
        "1 / (c / a)**-2",
        "sqrt(-a / b)",
        "(-a / b)**(1/3)",
        "ln(c / a)",
        "exp(ln(c / a))",
        "asin(b / a) / 90[deg]",
        "1 / tan(90[deg])",
        "exp(1000 * b / a)",
        "inf - inf",
    ],
)
def test_what_is_undefined_is_never_a_number_or_a_pass(judged, formula):
    version = f'rules: {{r: {{unit: "-", formula: "{formula}"}}}}\nchecks: {{x: {{demand: r, resistance: inf}}}}'
    result = judged(version, a=1, b=2, c=0)
    assert (result["checks"]["x"]["status"], result["values"]) == ("out-of-scope", {})
    assert "undefined" in result["checks"]["x"]["reason"]


@pytest.mark.parametrize(
    "rule",
    [
        "solve: r**2 == -a * b, between: [-b, b]",
        "solve: a / (r - a / 3) == 0, between: [-b, b]",
        "solve: r >= 2 * b, between: [0, b], steps: 10",
        "cases: [{if: a > b, formula: a}]",
        "formula: absent",
        "lookup: a, table: {5 kN: 1}",
    ],
)
def test_a_rule_without_an_answer_puts_its_check_out_of_scope(judged, rule):
    result = judged(f"rules: {{r: {{unit: kN, {rule}}}}}\nchecks: {{x: {{demand: r, resistance: inf}}}}", a=1, b=2)
    assert (result["checks"]["x"]["status"], result["values"]) == ("out-of-scope", {})


def test_a_branch_that_is_not_taken_needs_no_inputs(judged):
    version = """
        rules: {r: {unit: kN, cases: [{if: a > b, formula: c}, {formula: a}]}}
        checks: {x: {demand: r, resistance: b}}
    """
    assert judged(version, a=1, b=2)["verdict"] == "pass"
    assert judged(version, a=3, b=2)["checks"]["x"]["status"] == "not-checked"


TWO = """
    checks:
      x: {demand: a, resistance: b}
      y: {demand: a, resistance: c}
"""


@pytest.mark.parametrize(
    ("inputs", "elsewhere", "verdict"),
    [
        ({"a": 1, "b": 2}, None, "incomplete"),
        ({"a": 3, "b": 2}, None, "fail"),
        ({"a": 1, "b": 2}, {"y": "report 7"}, "pass"),
        ({"a": 3, "b": 2}, {"x": "report 7", "y": "report 7"}, "fail"),
        ({"a": 1}, {"x": "report 7", "y": "report 7"}, "incomplete"),
    ],
)
def test_verdict(judged, inputs, elsewhere, verdict):
    result = judged(TWO, elsewhere, **inputs)
    assert (result["verdict"], result["checks"]["y"]["status"]) == (verdict, "not-checked")


def test_a_failing_check_is_not_skipped_because_the_model_is_out_of_scope():
    result = codecheck.check(dike(head_type="fixed"))
    assert (result.verdict, result.governing) == ("fail", "hinged-head")
    assert result.checks["rod-uls"].status == "out-of-scope"


def test_the_outcome_of_a_check_is_a_condition(judged):
    version = PLAIN + "\nrules: {r: {unit: '-', formula: 1 if passes('x') else 1.1}}"
    factors = [judged(version, **inputs)["values"]["r"]["value"] for inputs in ({"a": 1, "b": 2}, {"a": 3, "b": 2}, {})]
    assert factors == [1, 1.1, 1.1]


def test_only_defaults_that_were_used_are_assumptions():
    clay = codecheck.check(dike()).to_dict()
    sand = {"length": "25 m", "soil": "sand", "sigma_v_eff": "90 kPa", "phi": "30 deg"}
    assert {"E", "F_gov"} <= set(clay["defaults"])
    assert not {"layers.K_0", "installation", "t_corr"} & set(clay["defaults"])
    assert "layers.K_0" in codecheck.check(dike(layers=[sand])).to_dict()["defaults"]
    assert [warning.split()[0] for warning in clay["warnings"] if "favours" in warning] == ["F_gov"]


def test_a_check_that_is_met_exactly_by_nature_governs_only_when_it_fails():
    def governing(n_3D):
        return codecheck.check(
            design_from(
                EXAMPLES / "dike-nail.yaml", cpt=next(EXAMPLES.glob("dike-nail-cpt*")), L_dike="400 m", n_3D=n_3D
            )
        ).governing

    assert governing(1) != "fem-3d-count" == governing(0)
