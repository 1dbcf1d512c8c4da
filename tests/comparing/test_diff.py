from concurrent.futures import ThreadPoolExecutor

import pytest
from comparing.two_versions import check_of, rules, versions

from codecheck import InputError, diff, rulesets
from codecheck.analysis import equivalence


def lists(result):
    return {how: names for how in ("added", "removed", "changed", "reworded") if (names := result.to_dict()[how])}


def test_cur_to_ppl(run):
    data = run("diff", "anchor-settlement@cur166-2012", "ppl-2020", "--format", "json").json
    assert data == diff("cur166-2012", "anchor-settlement@ppl-2020").to_dict()
    assert data["changed"] == ["alpha_su_used", "beta_F", "gamma_zb"]
    assert (data["added"], data["removed"], data["reworded"]) == (["hinged-head"], ["rod-stress"], [])
    reaches = {detail["name"]: detail["reaches"] for detail in data["details"]}
    assert reaches["gamma_zb"] == ["rod-uls", "rod-sls", "grout-body"]
    assert "head-rotation" in reaches["beta_F"]


def test_the_terminal_has_both_formulas_and_both_clauses(run):
    shown = run("diff", "cur166-2012", "ppl-2020")
    assert shown.status == 0
    assert all(part in shown.out for part in ("beta_F = 4 * pi^2", "beta_F = 24", "part 2, 4.9.13", "PPL annex B1"))


def test_another_clause_alone_is_no_change():
    result = diff("ppl-2020", "povm-2021")
    assert not any("beta_F" in names for names in lists(result).values())
    assert [change.how for change in result.changes if change.name == "beta_F"] == ["recited"]


@pytest.mark.parametrize("ruleset", rulesets(), ids=str)
def test_a_version_does_not_differ_from_itself(ruleset):
    assert diff(ruleset, ruleset).changes == ()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.9 * a / 1.25", "0.72 * a"),
        ("(a + b)**2", "a**2 + 2*a*b + b**2"),
        ("1 / (1/a + 1/b)", "a * b / (a + b)"),
        ("sqrt(a**2)", "a"),
        ("L / 1[m]", "L / 1000[mm]"),
        ("tan(a * 1[deg])", "sin(a * 1[deg]) / cos(a * 1[deg])"),
        ("min(a, 2 * b)", "min(b + b, a)"),
        ("1 if a < b else 2", "2 if a >= b else 1"),
        ("1 if a < b else 2", "cases: [{if: b > a, formula: 1}, {formula: 2}]"),
        ('1 if kind in ["x", "y"] else 2', '1 if kind == "y" or kind == "x" else 2'),
        ("1 if not (tested and a > 1) else 2", "1 if a <= 1 or not tested else 2"),
        ("sum(2 * w, over=rows)", "sum(w + w, over=rows)"),
        ("lookup: kind, table: {x: 1, y: 2, z: 3}", "lookup: kind, table: {z: 3.0, y: 2, x: 1}"),
        ("solve: r**2 == a, between: [0, 9]", "solve: r * r - a == 0, between: [0, 9]"),
    ],
)
def test_equivalent_formulas_are_reworded(tmp_path, old, new):
    assert lists(diff("demo@old", "new", rules=versions(tmp_path, rules(r=old), rules(r=new)))) == {"reworded": ["r"]}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a / 3", "0.3333333333333333 * a"),
        ("a**(1/3)", "a**0.33"),
        ("sqrt(b**2)", "b"),
        ("abs(b)", "b"),
        ("min(a, b)", "max(a, b)"),
        ("min(a, 1000)", "min(a, 1001)"),
        ("1 if a < b else 2", "1 if a <= b else 2"),
        ("1 if tested and a > 1 else 2", "1 if tested or a > 1 else 2"),
        ("a", "applies: tested, formula: a"),
        ("sum(w, over=rows)", "sum(w, over=rows, where=w > 1)"),
        ("sum(w, over=rows, where=w > 1)", "mean(w, over=rows, where=w > 1)"),
        ("lookup: kind, table: {x: 1, y: 2, z: 3}", "lookup: kind, table: {x: 2, y: 1, z: 3}"),
        ("solve: r**2 == a, between: [0, 9]", "solve: r**2 == a, between: [-9, 0]"),
        ("9**9**9**9", "9**9**9**9 + 1"),
    ],
)
def test_other_formulas_are_changed(tmp_path, old, new):
    assert lists(diff("demo@old", "new", rules=versions(tmp_path, rules(r=old), rules(r=new)))) == {"changed": ["r"]}


@pytest.mark.parametrize(("power", "seconds"), [(3, 0.001), (49, 2.0)], ids=["out of time", "too many terms"])
def test_a_proof_is_given_up_also_in_a_thread(tmp_path, monkeypatch, power, seconds):
    monkeypatch.setattr(equivalence, "SECONDS_EACH", seconds)
    old, new = f"(a + b + c + 1)**{2 * power}", f"((a + b)**2 + 2*(a + b)*(c + 1) + (c + 1)**2)**{power}"
    with ThreadPoolExecutor() as pool:
        result = pool.submit(diff, "demo@old", "new", rules=versions(tmp_path, rules(r=old), rules(r=new))).result()
    assert [(change.how, change.undecided) for change in result.changes] == [("changed", True)]


def test_checks_limits_and_required_inputs(tmp_path):
    limit = "limits:\n  small: {{title: small, holds: a < {}, bounds: r}}\n"
    old = rules(r="a + c") + check_of("r") + limit.format(5)
    new = rules(r="a + c") + check_of("2 * r", "20") + limit.format(6) + "required: {c: true}\n"
    folder = versions(tmp_path, old, new)
    forward = diff("demo@old", "new", rules=folder)
    assert lists(forward) == {"changed": ["load", "small"], "added": ["c"]}
    assert {change.reaches for change in forward.changes} == {("load",)}
    assert diff("demo@new", "old", rules=folder).removed == ["c"]


def test_two_families_are_refused(tmp_path):
    with pytest.raises(InputError, match="different families"):
        diff("demo@old", "anchor-settlement@ppl-2020", rules=versions(tmp_path, rules(r="a")))
