"""Each fault of a ruleset is refused at load, at its place."""

import pytest
from support import own_family

import codecheck

INPUTS = """
    F: {unit: kN}
    L: {unit: m}
    beta: {unit: deg}
    soil: {options: [clay, sand]}
    rows: {columns: {h: {unit: m}}}
"""


def refusal(folder, version, inputs=INPUTS):
    with pytest.raises(codecheck.InputError) as caught:
        codecheck.load_ruleset("demo@v1", rules=own_family(folder, version, inputs))
    return str(caught.value)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("F + L", "a value in kN does not go with a value in m"),
        ("F * L", "this gives a value in kNm; expected a value in kN"),
        ("F + 1", "does not go with a number without a unit"),
        ("F * sin(L / L)", "expected a value in deg"),
        ("F * beta", "expected a value in kN"),
        ("sqrt(F)", "expected a value in kN"),
        ("F**(L / L)", "only a plain number or fraction as its exponent"),
        ("ceil(F)", "expected a number without a unit"),
        ("Beta", "unknown name 'Beta'; did you mean 'beta'?"),
        ("F * Cos(beta)", "unknown function 'Cos'; did you mean 'cos'?"),
        ('F if soil == "snad" else 0', "'snad' is not one of: clay, sand"),
        ('F if soil < "sand" else 0', "expected a number"),
        ("F if L else 0", "expected a condition"),
        ("F if F == absent else 0", "given("),
        ("F * h / L", "'h' has one value for each row of rows"),
        ("sum(F, over=row)", "'row' is not a table; did you mean 'rows'?"),
        ("sum(sum(F, over=rows, where=h < rows.h), over=rows)", "the inner or the outer row"),
        ("sum(F)", "expected sum(term, over=table"),
        ("F * row()", "needs a table"),
        ('F if passes("x") else 0', "expected the id of a check"),
        ("min(F)", "min has 1 arguments"),
        ("F^2", "write a power with **"),
        ("2[kn]", "unknown unit 'kn'; did you mean 'kN'?"),
        ("2 kN", "write a unit as in 40[deg]"),
        ("r + F", "circle: r -> r"),
        ('__import__("os").system("true")', "is not part of the rule language"),
        ("F.__class__.__base__", "is not part of the rule language"),
        ("(lambda: F)()", "is not part of the rule language"),
        ("[F for F in rows]", "is not part of the rule language"),
        ("0x10 * F", "is not part of the rule language"),
        ("F + " * 600 + "F", "the limit is 2000"),
        ("-" * 200 + "F", "nests deeper than 40"),
        ("(" * 900 + "F" + ")" * 900, "cannot read the expression"),
    ],
    ids=lambda part: part[:30],
)
def test_a_faulty_formula(tmp_path, formula, message):
    text = refusal(tmp_path, f"rules:\n  r:\n    unit: kN\n    formula: '{formula}'")
    assert message in text
    assert "v1.yaml:6:" in text or "circle" in message


def test_the_spot_is_underlined(tmp_path):
    assert refusal(tmp_path, "rules:\n  r:\n    unit: kN\n    formula: 2 * F * cos(betta)").splitlines()[1:] == [
        "  6 |     formula: 2 * F * cos(betta)",
        "    |                          ^^^^^",
    ]


@pytest.mark.parametrize(
    ("version", "message"),
    [
        ("rule: {}", "unknown key 'rule'; did you mean 'rules'?"),
        ("rules: {r: {unit: kN, formla: F}}", "unknown key 'formla'; did you mean 'formula'?"),
        ("rules: {r: {formula: F}}", "needs a unit"),
        ("rules: {r: {unit: kN}}", "expected exactly one of"),
        ("rules: {r: {unit: kN, formula: F, steps: 3}}", "expected exactly one of"),
        ("rules: {r: {unit: kN, formula: F, basis: guessed}}", "expected 'derived', 'convention'"),
        ("rules: {F: {formula: '1[kN]'}}", "'F' is an input"),
        ("rules: {pi: {unit: kN, formula: F}}", "cannot be a name"),
        ("rules: {r: {unit: kN, formula: s}, s: {unit: kN, formula: r}}", "circle"),
        ("rules: {r: {unit: kN, formula: F}, r: {unit: kN, formula: F}}", "stands twice"),
        ("rules: {r: {unit: kN, cases: [{formula: F}, {formula: F}]}}", "only the last case"),
        ("rules: {r: {unit: kN, solve: r == F}}", "with between"),
        ("rules: {r: {unit: kN, solve: r == F, between: [0, L]}}", "expected a value in kN"),
        ("rules: {r: {unit: kN, lookup: soil, table: {peat: 1}}}", "'peat' is not an option"),
        ("rules: {r: {unit: kN, lookup: L, table: {2 m: 1, 1 m: 2}}}", "numbers rise"),
        ("rules: {r: {unit: kN, hook: os.system}}", "unknown hook 'os.system'"),
        ("rules: {r: {unit: m, hook: profile_value, with: {x: rows.h, y: rows.h}}}", "needs one 'at'"),
        ("rules: {r: {unit: m, hook: profile_value, with: {x: rows.h, y: rows.h, at: F}}}", "expected a value in m"),
        ("rules: {r: {unit: kN, hook: profile_value, with: {x: rows.h, y: rows.h, at: L}}}", "expected a value in kN"),
        ("checks: {x: {demand: F, resistance: L}}", "expected a value in kN"),
        ("checks: {x: {demand: F}}", "expected demand and resistance, or holds"),
        ("limits: {x: {title: t, holds: F > 0, bounds: nothing}}", "no rule or check to bound"),
        ("limits: {x: {title: t, bounds: version}}", "the key 'holds' is missing"),
        ("warnings: {x: {text: 'is {G}'}}", "unknown name 'G'"),
        ("warnings: {x: {text: {en: one, two, nl: een}}}", "a text with a comma needs quotes"),
        ("extends: v0", "demo has no version 'v0'"),
        ("extends: v1", "extend each other in a circle"),
        ("removes: {rules: [r]}", "no 'r' is inherited"),
        ("rules: !!python/object/apply:os.getcwd []", "YAML tags are not read"),
    ],
)
def test_a_faulty_version(tmp_path, version, message):
    text = refusal(tmp_path, version)
    assert message in text
    assert "v1.yaml:3:" in text


def test_all_faulty_rules_are_told_at_once(tmp_path):
    text = refusal(tmp_path, "rules:\n  r: {unit: kN, formula: L}\n  s: {unit: kN, formula: G}")
    assert "v1.yaml:4:" in text
    assert "v1.yaml:5:" in text


def test_a_clause_stays_as_typed(tmp_path):
    version = "rules: {a: {unit: kN, formula: F, clause: 7.10}, b: {unit: kN, formula: F, clause: 1:3}}"
    design = {"ruleset": "demo@v1", "inputs": {"F": "1 kN"}}
    values = codecheck.check(design, rules=own_family(tmp_path, version, INPUTS)).to_dict()["values"]
    assert (values["a"]["clause"], values["b"]["clause"]) == ("7.10", "1:3")


def test_the_digest_follows_the_rules_and_not_the_comments(tmp_path):
    def digest(version):
        return codecheck.load_ruleset("demo@v1", rules=own_family(tmp_path, version, INPUTS)).digest

    plain = digest("rules: {r: {unit: kN, formula: 1.2 * F}}")
    assert digest("# why\nrules:\n  r:\n    formula: 1.2 * F\n    unit: kN") == plain
    assert digest("rules: {r: {unit: kN, formula: 1.25 * F}}") != plain
