"""Submissions made from the case files: correct ones, and ones with a known mistake.

A mistake is made by changing a rule or an input and calculating again. None of the audit's own code is used for it.
"""

import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

import codecheck
from codecheck.analysis.cases import case_files
from codecheck.language import tree
from codecheck.language.units import DIMENSIONLESS
from codecheck.rules.model import Case, Formula

CASES = Path(__file__).resolve().parent.parent / "cases"
HABITS = ("unrounded", "as printed", "some as printed", "every step rounded", "some steps rounded")
"""How a submitter carries figures on."""
KINDS = ("other-version", "factor-omitted", "factor-doubled", "wrong-branch", "angle", "unit", "input-ignored")


@dataclass(frozen=True)
class Mistake:
    kind: str
    name: str
    evaluation: object


def designs(family):
    """The designs of the family's cases that are good input."""
    files = (file for file in case_files(CASES / family) if "error" not in file.part("expect"))
    return [{key: file.content[key] for key in ("ruleset", "inputs")} for file in files]


def numbers(evaluation):
    results = evaluation.ruleset.results.items()
    return [name for name, one in results if one.kind == "number" and math.isfinite(value(evaluation, name))]


def value(evaluation, name):
    return float(evaluation.value(name).data[0])


def printed(number, digits):
    return f"{number:z.{digits - 1}e}"


def calculate(evaluation, claimed, habit, random):
    """The claims of someone who follows the rules of `evaluation`, printed to three or four digits."""
    claims = {}
    for name, quantity in evaluation.ruleset.results.items():
        if quantity.kind != "number" or not math.isfinite(number := value(evaluation, name)):
            continue
        text = printed(number / quantity.unit.factor, random.choice((3, 4)) if name in claimed else 3)
        if name in claimed:
            claims[name] = f"{text} {quantity.unit.suffix}".strip()
        chances = (0, 1, 0.5, 1, 1) if name in claimed else (0, 0, 0, 1, 0.3)
        if random.random() < chances[HABITS.index(habit)]:
            pin = np.array([float(text) * quantity.unit.factor])
            evaluation = evaluation.variant(pinned={**evaluation.pinned, name: pin})
    return claims


def _swapped(node, old, new):
    return new if node is old else tree.map_children(node, lambda child: _swapped(child, old, new))


def _factors(formula, ruleset):
    for node in tree.walk(formula):
        if isinstance(node, tree.Binary) and node.operator in ("*", "/"):
            for part in (node.left, node.right):
                match part:
                    case tree.Number(_, unit) if unit.dimension == DIMENSIONLESS:
                        yield part
                    case tree.Name(key) if ruleset.quantities[key].unit.dimension == DIMENSIONLESS:
                        yield part
                    case tree.Call("sin" | "cos" | "tan"):
                        yield part


def _slips_in(formula, kind, ruleset):
    angles = [node for node in tree.walk(formula) if isinstance(node, tree.Call) and node.function in ("sin", "cos")]
    if kind == "factor-omitted":
        return [_swapped(formula, part, tree.Number("1")) for part in _factors(formula, ruleset)]
    if kind == "factor-doubled":
        return [_swapped(formula, part, tree.Binary("*", part, part)) for part in _factors(formula, ruleset)]
    if kind == "unit":
        return [tree.Binary("*", formula, tree.Number(factor)) for factor in ("10", "0.1", "1000", "0.001")]
    degrees = tree.Number(repr(math.degrees(1)))
    return [
        _swapped(formula, call, wrong)
        for call in angles
        for wrong in (
            replace(call, function="sin" if call.function == "cos" else "cos"),
            replace(call, arguments=(tree.Binary("*", call.arguments[0], degrees),)),
        )
    ]


def _wrong_rules(evaluation, kind):
    ruleset = evaluation.ruleset
    others = [one for one in codecheck.rulesets() if one.family == ruleset.family]
    for name in numbers(evaluation):
        rule, taken = ruleset.rules[name], int(evaluation.stopped_at(name)[0])
        if not 0 <= taken < len(rule.cases):
            continue
        method = rule.cases[taken].method
        if kind == "other-version":
            earlier = set(ruleset.order[: ruleset.order.index(name)])
            theirs = (other.rules[name] for other in others if name in other.results)
            yield from (one for one in theirs if one != rule and set(one.reads) <= earlier)
        elif kind == "wrong-branch":
            methods = (case.method for case in rule.cases if case.method is not method)
            yield from (replace(rule, cases=(Case(None, wrong),)) for wrong in methods)
        elif isinstance(method, Formula):
            for wrong in _slips_in(method.expression.tree, kind, ruleset):
                yield replace(rule, cases=(Case(None, Formula(replace(method.expression, tree=wrong))),))


def mistake(evaluation, kind, random):
    """One of this kind, at random; None if the design has no place for it."""
    ruleset = evaluation.ruleset
    if kind == "input-ignored":
        optional = sorted(
            key
            for key, one in ruleset.inputs_read.items()
            if key in evaluation.inputs and not one.required and one.kind != "table"
        )
        if not optional:
            return None
        name = random.choice(optional)
        inputs = {key: data for key, data in evaluation.inputs.items() if key != name}
        return Mistake(kind, name, evaluation.variant(inputs=inputs))
    rules = list(_wrong_rules(evaluation, kind))
    if not rules:
        return None
    rule = random.choice(rules)
    return Mistake(kind, rule.name, evaluation.variant(replace(ruleset, rules={**ruleset.rules, rule.name: rule})))


def mistyped(claim, random):
    """One digit wrong, or two neighbours swapped."""
    digits, rest = claim.split("e", 1)
    letters, places = list(digits), [place for place, letter in enumerate(digits) if letter.isdigit()]
    index = random.randrange(len(places))
    if index and random.random() < 0.3:
        first, second = places[index - 1], places[index]
        letters[first], letters[second] = letters[second], letters[first]
    else:
        letters[places[index]] = random.choice("123456789" if index == 0 else "0123456789")
    return "".join(letters) + "e" + rest
