import math
import operator
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from report.reading import read
from report.specimen import LONG_SUM, node

from codecheck.language import tree
from codecheck.language.units import parse_unit
from codecheck.report.document import Formula, Notation
from codecheck.report.formulas import boxes
from codecheck.report.formulas.layout import Layout
from codecheck.report.formulas.lines import INDENT, display
from codecheck.report.formulas.plain import plain
from codecheck.report.formulas.symbols import symbol_of
from codecheck.report.wording import quantity, utilisation

OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow}
numbers = st.builds(
    tree.Number,
    st.sampled_from(["2", "0.33", "-1.5", "-3", "1.25e1", "0.50"]),
    st.sampled_from(["-", "-", "mm", "kN/m2", "deg"]).map(parse_unit),
)
trees = st.recursive(
    numbers,
    lambda parts: st.one_of(
        st.builds(tree.Binary, st.sampled_from(list(OPERATORS)), parts, parts),
        st.builds(tree.Binary, st.sampled_from(list(OPERATORS)), parts, parts),
        st.builds(tree.Negate, parts),
        st.builds(tree.Call, st.sampled_from(["sqrt", "abs"]), st.tuples(parts)),
    ),
    max_leaves=14,
)


def value(part):
    match part:
        case tree.Number():
            return part.value
        case tree.Negate(operand):
            return -value(operand)
        case tree.Binary(sign, left, right):
            return OPERATORS[sign](value(left), value(right))
        case tree.Call(function, (argument,)):
            return {"sqrt": math.sqrt, "abs": abs}[function](value(argument))


def as_seen(printed):
    """What the eye makes of a typeset formula: a fraction bar and a root group, and nothing else does but brackets."""
    parts = []
    for box in printed:
        match box:
            case boxes.Atom(text):
                for sign, typed in {"−": "-", "·": "*", "\u00a0": " ", "²": "2", "°": " deg", "×10¹": " * 10"}.items():
                    text = text.replace(sign, typed)
                parts.append(re.sub(r"(?<=10) (?=[a-z])", " * 1 ", text))
            case boxes.Fraction(above, below):
                parts.append(f"(({as_seen(above)}) / ({as_seen(below)}))")
            case boxes.Power(base, exponent):
                parts.append(f"{as_seen(base)}^({as_seen(exponent)})")
            case boxes.Root(body):
                parts.append(f"sqrt({as_seen(body)})")
            case boxes.Fenced(body, left):
                parts.append(f"{'abs' * (left == '|')}({as_seen(body)})")
    return " ".join(parts)


@settings(max_examples=200, derandomize=True, deadline=None)
@given(trees, st.sampled_from([4, 12, 1000]))
def test_any_printed_formula_reads_back_to_its_value(formula, room):
    try:
        expected = value(formula)
    except (ArithmeticError, ValueError):
        expected = math.nan
    assume(math.isfinite(expected))
    assert read(plain(formula)) == pytest.approx(expected, rel=1e-6, abs=1e-9)
    typeset = Layout(Notation(), "en", room=room).boxes(formula)
    assert read(as_seen(typeset)) == pytest.approx(expected, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("0.9*f*A/1.25", "0.9 * f * A / 1.25"),
        ("x**0.33", "x^0.33"),
        ("1.50 * x", "1.50 * x"),
        ("a - (b - c)", "a - (b - c)"),
        ("a / (b * c)", "a / (b * c)"),
        ("(-a)**2 - -b", "(-a)^2 - (-b)"),
        ("-a**2", "-a^2"),
        ("(a**b)**c", "(a^b)^c"),
        ("sqrt(25[MPa])", "sqrt(25 MPa)"),
        ("f / 1[MPa]", "f / (1 MPa)"),
        ("3[m]**2", "(3 m)^2"),
        ("not (a or b) and c", "not (a or b) and c"),
        ("(a if c else b) + 1", "(a if c else b) + 1"),
    ],
)
def test_a_formula_prints_as_written(typed, printed):
    assert plain(node(typed)) == printed


def test_a_slash_in_a_typeset_product_leaves_no_doubt_where_the_divisor_ends():
    assert as_seen(Layout(Notation(), "en").boxes(node("2/3 * 5 / 7"))) == "(((2 / 3) * 5) / (7))"


def test_dutch_has_a_decimal_comma_semicolons_and_its_own_words():
    typed = "given(a) and not b or max(1.5, 2[year]) in [2.5, 3] or true"
    assert plain(node(typed), "nl") == "(gegeven(a) en niet b) of max(1,5; 2 jaar) in [2,5; 3] of waar"


@pytest.mark.parametrize(
    ("name", "declared", "symbol"),
    [
        ("delta_F", "", ("ΔF", "")),
        ("delta", "", ("δ", "")),
        ("gamma_zb", "", ("γ", "zb")),
        ("R_t_d", "", ("R", "t,d")),
        ("layers.s_u", "", ("s", "u")),
        ("has_facing", "", ("has_facing", "")),
        ("sigma_v_eff", "σ'_v", ("σ′", "v")),
    ],
)
def test_names_print_as_symbols(name, declared, symbol):
    assert symbol_of(name, declared) == symbol


@pytest.mark.parametrize("typed", ["{}", "({}) / 2", "sqrt({})", "max(1, ({})**2)", "1 / (1 + 1 / ({}))", "min({}, 1)"])
@pytest.mark.parametrize("room", [24, 48])
def test_a_long_formula_breaks_within_its_room_and_loses_nothing(typed, room):
    shown = display(Formula([tree.Name("x"), node(typed.format(LONG_SUM))]), "en", room)
    assert all(boxes.width(shown.head + line) + INDENT * indented <= room for line, indented in shown.lines)
    assert re.findall(r"(\d+)\.25", repr(shown.lines)) == [str(index) for index in range(12)]


@pytest.mark.parametrize(
    ("ratio", "printed"), [(0.825, "0.83"), (1.0004, "1.0004"), (1.0, "1.00"), (1 + 1e-12, "1.00"), (math.inf, "∞")]
)
def test_a_utilisation_above_one_never_prints_as_one(ratio, printed):
    assert utilisation(ratio).en == printed


def test_a_quantity_in_a_sentence():
    assert quantity(-1.6e12, parse_unit("kN/m2")).nl == "−1,6×10⁹\u00a0kN/m²"
