"""What the constructs of the rule language compute."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import own_family

import codecheck

INPUTS = """
    x: {unit: "-", default: 2}
    E: {unit: "-", default: 3}
    size: {options: [M16, M20], default: M20}
    gap: {unit: "-", optional: true}
    product: {unit: "-", replaces_rule: true}
    rows:
      min_rows: 0
      columns:
        name: {type: text}
        v: {unit: "-"}
        w: {unit: "-", optional: true}
"""
ROWS = [{"name": "a", "v": 1, "w": 10}, {"name": "b", "v": 2}, {"name": "a", "v": 6, "w": 30}]


def evaluated(folder, rules, **inputs):
    design = {"ruleset": "demo@v1", "inputs": {"rows": ROWS, **inputs}}
    return codecheck.check(design, rules=own_family(folder, "rules:\n" + rules, INPUTS))


def formula_value(folder, formula, **inputs):
    return evaluated(folder, f"  r: {{unit: '-', formula: '{formula}'}}", **inputs).values.get("r")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-x**2", -4),
        ("x**E**2", 512),
        ("x - (E - 1)", 0),
        ("12 / x / E", 2),
        ("E * pi", 3 * math.pi),
        ("sin(30[deg]) + acos(0) / 90[deg]", 1.5),
        ("3[min] / 1[s] + 1[kNm] / 1[Nm]", 1180),
        ("sqrt(9[m2]) / 1[mm]", 3000),
        ("min(x, inf)", 2),
        ("ceil(0.06 * 350)", 21),
        ("ceil(0.07 * 100)", 7),
        ("ceil(7.0001)", 8),
        ("floor(0.3 / 0.1)", 3),
        ("round(1.005, 2)", 1.01),
        ("round(-2.5, 0)", -3),
        ('1 if size in ["M16"] else 0', 0),
        ("1 if 1 < x <= 2 else 0", 1),
        ("1 if given(x) or given(gap) else 0", 0),
        ("sum(v * x, over=rows)", 18),
        ("sum(w, over=rows)", None),
        ("sum(w, over=rows, where=given(w))", 40),
        ("sum(v, over=rows, where=w > 0)", None),
        ('mean(v, over=rows, where=name == "a")', 3.5),
        ("std(v, over=rows)", math.sqrt(7)),
        ("std(v, over=rows, where=v > 5, empty=0)", 0),
        ("count(over=rows, where=v > 1)", 2),
        ("max(v, over=rows, where=v > 9)", None),
        ("min(v, over=rows, where=v > 9, empty=-1)", -1),
        ("first(v, over=rows, where=w > 0)", 1),
        ("last(row(), over=rows, where=v < 5)", 2),
        ("1 if any(w > 20, over=rows) else 0", 1),
        ("1 if any(w > 40, over=rows) else 0", None),
        ("1 if all(w > 20, over=rows) else 0", 0),
        ("sum(running_sum(v), over=rows)", 13),
        ("sum(v * previous(v, 100), over=rows)", 114),
        ("sum(v * next(v, 100), over=rows)", 614),
        ("sum(v / max(v, over=rows), over=rows)", 1.5),
    ],
)
def test_formula(tmp_path, formula, expected):
    assert formula_value(tmp_path, formula) == (expected if expected is None else pytest.approx(expected))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(v, over=rows)", 0),
        ("count(over=rows)", 0),
        ("max(v, over=rows, empty=7)", 7),
        ("mean(v, over=rows)", None),
    ],
)
def test_a_table_without_rows(tmp_path, formula, expected):
    assert formula_value(tmp_path, formula, rows=None) == expected


def test_a_function_sums_for_each_row_that_calls_it(tmp_path):
    rules = """
      below: {unit: "-", of: {limit: "-"}, formula: "sum(v, over=rows, where=v < limit)"}
      share: {unit: "-", per: rows, formula: below(v + 0.5)}
    """
    assert evaluated(tmp_path, rules).to_dict()["tables"]["rows"]["columns"]["share"]["values"] == [1, 3, 9]


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("solve: r**3 == x, between: [0, 10]", 2 ** (1 / 3)),
        ("solve: 'sum(v * r, over=rows) == 3', between: [1, 0]", 1 / 3),
        ("solve: r * (1 + r)**2 == 1e-18, between: [0, 2]", 1e-18),
        ("solve: 'cos(r * 1[rad]) <= 0', between: [0, 20], steps: 100", math.pi / 2),
        ("solve: 1 / r <= x, between: [0, 1], steps: 7", 0.5),
        ("solve: 'max(3 - r, 0) <= 0', between: [0, 10], steps: 4", 3),
        ("solve: r >= 2.2, between: [0, 10], step: 0.5", 2.5),
        ("solve: r >= 2.2, between: [0, 2.3], step: 1", 2.3),
        ("solve: r <= 7.5, between: [10, 0], step: 1", 7),
        ("lookup: size, table: {M16: 157, M20: 245}", 245),
        ("lookup: E, table: {1: 1.39, 2: 1.32, 5: 1.28}", 1.32),
    ],
)
def test_equations_and_look_up_tables(tmp_path, rule, expected):
    found = evaluated(tmp_path, f"  r: {{unit: '-', {rule}}}").values["r"]
    assert found == pytest.approx(expected, rel=1e-8, abs=0)


def test_an_equation_for_each_row(tmp_path):
    result = evaluated(tmp_path, "  r: {unit: '-', per: rows, solve: r**2 == w, between: [0, 10]}")
    roots = result.to_dict()["tables"]["rows"]["columns"]["r"]["values"]
    assert roots == [pytest.approx(10**0.5), None, pytest.approx(30**0.5)]


def test_flags_and_choices_are_results(tmp_path):
    rules = """
      big: {type: flag, formula: size == "M20"}
      kind: {options: [light, heavy], formula: '"heavy" if big else "light"'}
    """
    assert evaluated(tmp_path, rules).values == {"big": True, "kind": "heavy"}


def test_a_product_value_replaces_its_rule(tmp_path):
    rules = "  product: {formula: 3 * x}\n  r: {unit: '-', formula: product + 1}"
    assert evaluated(tmp_path, rules).values == {"product": 6, "r": 7}
    assert evaluated(tmp_path, rules, product=9).values == {"product": 9, "r": 10}


def test_a_long_chain_of_rules(tmp_path):
    chain = "".join(f"  r{n}: {{unit: '-', formula: {f'r{n + 1}' if n < 600 else 'x'} + 1}}\n" for n in range(601))
    assert evaluated(tmp_path, chain).values["r0"] == 603


ARITHMETIC = st.recursive(
    st.sampled_from(["x", "E", "0.7", "5", "pi"]),
    lambda parts: st.one_of(
        st.tuples(parts, st.sampled_from("+-*/"), parts).map(lambda part: f"({' '.join(part)})"),
        st.tuples(parts, st.sampled_from(["2", "3", "(-1)", "x"])).map(lambda part: f"({part[0]}**{part[1]})"),
        parts.map("(-{})".format),
        parts.map("sqrt(abs({}))".format),
        parts.map("(abs({})**(2/3))".format),
    ),
    max_leaves=9,
)


@settings(max_examples=25)
@given(st.lists(ARITHMETIC, min_size=8, max_size=8))
def test_compiled_arithmetic_is_the_arithmetic_as_written(tmp_path_factory, formulas):
    rules = "".join(f"  r{n}: {{unit: '-', formula: '{formula}'}}\n" for n, formula in enumerate(formulas))
    values = evaluated(tmp_path_factory.mktemp("rules"), rules, x=2, E=1.37).values
    for n, formula in enumerate(formulas):
        try:
            expected = eval(formula, {"x": 2.0, "E": 1.37, "pi": math.pi, "sqrt": math.sqrt})
        except ZeroDivisionError:
            assert f"r{n}" not in values, formula
        else:
            assert values[f"r{n}"] == pytest.approx(expected, rel=1e-9, abs=1e-9), formula
