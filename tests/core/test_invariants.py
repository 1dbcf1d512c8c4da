"""What holds for every design of every family."""

import copy
import re
from functools import cache

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from support import CASES

import codecheck

FAMILIES = sorted(path.name for path in (CASES.parent / "rulesets").iterdir())
OTHER_UNITS = {
    "m": ("mm", 1e3),
    "mm": ("cm", 0.1),
    "mm2": ("m²", 1e-6),
    "kN": ("N", 1e3),
    "kPa": ("N/mm2", 1e-3),
    "MPa": ("kN/m²", 1e3),
    "kN/m": ("MN/m", 1e-3),
    "deg": ("rad", 0.017453292519943295),
    "min": ("h", 1 / 60),
}


@cache
def designs(family):
    texts = (path.read_text(encoding="utf-8") for path in sorted((CASES / family).glob("*.yaml")))
    cases = (case for text in texts for case in yaml.load_all(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    return [{key: case[key] for key in ("ruleset", "inputs")} for case in cases if "error" not in case["expect"]]


def some_design(family, data):
    return designs(family)[data.draw(st.integers(0, len(designs(family)) - 1))]


def retyped(item):
    if isinstance(item, dict):
        return {key: retyped(part) for key, part in item.items()}
    if isinstance(item, list):
        return [retyped(part) for part in item]
    match = re.fullmatch(r"(-?[0-9.]+) (\S+)", item)
    if not match or match[2] not in OTHER_UNITS:
        return item
    unit, factor = OTHER_UNITS[match[2]]
    return f"{float(match[1]) * factor:.17e} {unit}"


def statuses(result):
    return {name: outcome.status for name, outcome in result.checks.items()}


@pytest.mark.parametrize("family", FAMILIES)
@given(data=st.data())
def test_the_units_in_which_inputs_are_typed_change_no_result(family, data):
    design = some_design(family, data)
    first, second = codecheck.check(design), codecheck.check(retyped(design))
    assert statuses(second) == statuses(first)
    assert second.values.keys() == first.values.keys()
    for name, value in first.values.items():
        # Where a profile has a plateau, round-off decides the place of its maximum.
        if not name.startswith("x_"):
            expected = pytest.approx(value, rel=1e-5, abs=1e-6) if isinstance(value, float) else value
            assert second.values[name] == expected, name


def needed_by(ruleset, check, key):
    """The check rests on the input, and no rule on the way asks whether it is given: absence has no meaning there."""
    upstream = ruleset.upstream([f"check:{check}"])
    clauses = [
        *(rule for name, rule in ruleset.rules.items() if name in upstream),
        *(limit for name, limit in ruleset.limits.items() if f"limit:{name}" in upstream),
        ruleset.checks[check],
    ]
    texts = [expression.text for clause in clauses for expression in clause.expressions()]
    return key in upstream and not any(f"given({key})" in text or "passes(" in text for text in texts)


@pytest.mark.parametrize("family", FAMILIES)
@settings(max_examples=20)
@given(data=st.data())
def test_leaving_out_an_optional_input_never_turns_a_check_that_needs_it_into_a_pass(family, data):
    design = some_design(family, data)
    whole = codecheck.check(design)
    ruleset = whole.ruleset
    for key in design["inputs"]:
        declared = ruleset.inputs[key]
        if declared.required or declared.default or key in ruleset.rules or declared.min_rows == 0:
            continue
        lacking = copy.deepcopy(design)
        del lacking["inputs"][key]
        try:
            after = statuses(codecheck.check(lacking))
        except codecheck.InputError:
            continue
        for check, status in statuses(whole).items():
            if needed_by(ruleset, check, key):
                assert after[check] in (status, "not-checked"), (key, check)
