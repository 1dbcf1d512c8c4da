"""The slips that a person could make in the steps before a claim.

The rules of those steps are rewritten once, with a dial at each place where a slip can occur: `k * x` becomes
`k**dial * x`. A dial is an input, so any number of slips, alone or together, are the designs of one batch.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from codecheck.analysis.audit.paths import cases_reached
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.methods import lookup_entry
from codecheck.language import tree
from codecheck.language.symbolic import Floats
from codecheck.language.text import EMPTY, Text
from codecheck.language.tree import Expression, Node
from codecheck.language.units import ANGLE, DIMENSIONLESS
from codecheck.rules.literals import label_code
from codecheck.rules.model import Case, Formula, Input, Lookup, Method, Rule, Solve
from codecheck.rules.ruleset import Ruleset

Kind = Literal["other-version", "factor-omitted", "factor-doubled", "wrong-branch", "angle", "unit", "input-ignored"]

POWERS_OF_TEN = (3, -3, 1, -1, 2, -2)
_TRIGONOMETRY = {"sin": ("cos", "tan"), "cos": ("sin",), "tan": ("sin",)}
_PURE_FUNCTIONS = ("sin", "cos", "tan", "exp", "ln", "log10", "ceil", "floor", "round")


@dataclass(frozen=True, eq=False)
class Change:
    kind: Kind
    rules: tuple[str, ...]
    """The rule that is changed; then the factor, term or input concerned, if it has a name."""
    template: Text
    """`{0}`, `{1}` stand for `parts`."""
    parts: tuple[Node | Text, ...]
    dial: str
    """The input that makes the change; empty for one that only scales the claim's own figure."""
    setting: Floats
    likelihood: float = 1.0
    """Relative to the usual slip of its kind."""
    version: Ruleset | None = None


def is_pure(node: Node, ruleset: Ruleset) -> bool:
    """Plainly without a dimension. A quotient of two lengths is not recognised."""
    match node:
        case tree.Number(_, unit) | tree.Parameter(_, unit) | tree.Aggregate(unit=unit):
            return unit.dimension == DIMENSIONLESS and node != tree.Number("0")
        case tree.Name(key) | tree.Apply(key):
            return ruleset.quantities[key].unit.dimension == DIMENSIONLESS
        case tree.Constant(name):
            return name == "pi"
        case tree.Call(function) if function in _PURE_FUNCTIONS:
            return True
        case tree.Conditional(_, then, otherwise):
            return is_pure(then, ruleset) or is_pure(otherwise, ruleset)
        case tree.Binary("*" | "/", left, right):
            return is_pure(left, ruleset) and is_pure(right, ruleset)
        case tree.Binary("**", operand) | tree.Negate(operand) | tree.Call("sqrt" | "abs", (operand,)):
            return is_pure(operand, ruleset)
        case tree.Binary() | tree.Call("min" | "max"):
            return any(is_pure(child, ruleset) for child in tree.children(node))
    return False


class Rewriter:
    """Gathers the rewritten rules, their dials at rest, and the change that each other setting stands for."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.ruleset = evaluation, evaluation.ruleset
        self.dials: dict[str, Input] = {}
        self.at_rest: dict[str, Floats] = {}
        self.changes: list[Change] = []
        self._rule = ""

    def _dial(self, rest: float) -> tree.Name:
        key = f"dial {len(self.dials)}"
        self.dials[key], self.at_rest[key] = Input(key=key, title=EMPTY), np.array([rest])
        return tree.Name(key)

    def _offer(
        self,
        dial: tree.Name,
        setting: float,
        kind: Kind,
        template: Text,
        *parts: Node | Text,
        likelihood: float = 1.0,
        version: Ruleset | None = None,
    ) -> None:
        named = (part.key for part in parts[:1] if isinstance(part, tree.Name))
        rules = tuple(dict.fromkeys((self._rule, *named)))
        everything = (tree.Name(self._rule), *parts)
        self.changes.append(
            Change(kind, rules, template, everything, dial.key, np.array([setting]), likelihood, version)
        )

    def rewritten(self, rule: Rule, scalable: bool, rivals: Sequence[Ruleset]) -> Rule:
        """`rivals` are the versions whose own rule of this name can be put in its place."""
        self._rule = rule.name
        if rule.table_hook:
            return rule
        reached = cases_reached(self.evaluation, rule.name)
        scale = self._scale() if scalable else None
        cases = [
            replace(case, method=self._method(case.method, scale)) if index in reached else case
            for index, case in enumerate(rule.cases)
        ]
        if rule.parameters:
            return replace(rule, cases=tuple(cases))
        others = [case for rival in rivals for case in self._of_version(rival)]
        return replace(rule, cases=(*others, *self._wrong_cases(rule, reached), *cases))

    def _scale(self) -> tree.Name:
        dial = self._dial(1)
        for power in POWERS_OF_TEN:
            factor = tree.Number(f"{10.0**power:g}")
            self._offer(dial, 10.0**power, "unit", SCALED, factor, likelihood=0.2 if abs(power) == 3 else 0.1)
        return dial

    def _of_version(self, rival: Ruleset) -> Iterator[Case]:
        dial = self._dial(0)
        self._offer(dial, 1, "other-version", BY_VERSION, rival.title, version=rival)
        for case in rival.rules[self._rule].cases:
            condition = tree.Logic("and", (dial, case.condition.tree)) if case.condition else dial
            yield Case(Expression("", condition), case.method)

    def _wrong_cases(self, rule: Rule, reached: set[int]) -> Iterator[Case]:
        taken = Text("{0} taken from the branch for {1}", "{0} genomen uit de tak voor {1}")
        last = Text("{0} taken from the branch for all other cases", "{0} genomen uit de tak voor de overige gevallen")
        for index, case in enumerate(rule.cases):
            if reached != {index}:
                dial = self._dial(0)
                parts = [case.condition.tree] if case.condition else []
                self._offer(dial, 1, "wrong-branch", taken if parts else last, *parts)
                yield Case(Expression("", dial), case.method)
            elif isinstance(case.method, Lookup):
                yield from self._wrong_entries(rule, case.method)

    def _wrong_entries(self, rule: Rule, lookup: Lookup) -> Iterator[Case]:
        read = Text("{0} read from its table at {1}", "{0} in de tabel afgelezen bij {1}")
        right = lookup_entry(lookup, self.evaluation.scope(rule.name).enter(rule.per)).data
        for index, (key, value) in enumerate(lookup.entries):
            dial, beside = self._dial(0), (np.abs(right - index) <= 1).any()
            self._offer(dial, 1, "wrong-branch", read, key, likelihood=1.0 if beside else 0.3)
            yield Case(Expression("", dial), Formula(Expression("", value)))

    def _method(self, method: Method, scale: tree.Name | None) -> Method:
        if isinstance(method, Formula):
            node = self._node(method.expression.tree)
            return Formula(replace(method.expression, tree=tree.Binary("*", scale, node) if scale else node))
        if isinstance(method, Solve):
            equation = tree.map_children(method.equation.tree, self._node)
            return replace(method, equation=replace(method.equation, tree=equation))
        return method

    def _node(self, node: Node) -> Node:
        match node:
            case tree.Binary("*" | "/", left, right):
                return replace(node, left=self._factor(left), right=self._factor(right))
            case tree.Binary("+" | "-", left, right):
                return replace(node, left=self._term(left), right=self._term(right))
            case tree.Binary("**", left):
                return replace(node, left=self._node(left))
            case tree.Call(function, (angle,)) if function in _TRIGONOMETRY:
                return self._trigonometry(node, angle)
            case tree.Call("min" | "max"):
                return self._extreme(node)
            case tree.Conditional(condition, then, otherwise):
                dial = self._dial(0)
                turned = Text("the condition {1} read the wrong way in {0}", "de voorwaarde {1} omgedraaid in {0}")
                self._offer(dial, 1, "wrong-branch", turned, condition)
                either = tree.Conditional(dial, tree.Not(condition), condition)
                return tree.Conditional(either, self._node(then), self._node(otherwise))
            case tree.Aggregate(function, term=Node() as term) if function not in ("any", "all"):
                return replace(node, term=self._node(term))
            case tree.Negate() | tree.Apply() | tree.Call():
                return tree.map_children(node, self._node)
        return node

    def _factor(self, node: Node) -> Node:
        inner = self._node(node)
        if (isinstance(node, tree.Binary) and node.operator in ("*", "/")) or node == tree.Number("1"):
            return inner
        # A figure per metre is taken for one per anchor, and the reverse.
        in_metres = isinstance(node, tree.Name) and self.ruleset.quantities[node.key].unit.text == "m"
        if not (in_metres or is_pure(node, self.ruleset)):
            return inner
        dial, likelihood = self._dial(1), 0.2 if in_metres else 1.0
        omitted = Text("the factor {1} left out of {0}", "de factor {1} weggelaten uit {0}")
        doubled = Text("the factor {1} applied twice in {0}", "de factor {1} twee keer toegepast in {0}")
        self._offer(dial, 0, "factor-omitted", omitted, node, likelihood=likelihood)
        self._offer(dial, 2, "factor-doubled", doubled, node, likelihood=likelihood**2)
        return tree.Binary("**", inner, dial)

    def _term(self, node: Node) -> Node:
        inner = self._node(node)
        if isinstance(node, tree.Number | tree.Parameter) or (
            isinstance(node, tree.Binary) and node.operator in ("+", "-")
        ):
            return inner
        dial = self._dial(1)
        self._offer(
            dial, 0, "input-ignored", Text("the term {1} left out of {0}", "de term {1} weggelaten uit {0}"), node
        )
        return tree.Binary("*", dial, inner)

    def _trigonometry(self, call: tree.Call, angle: Node) -> Node:
        dial = self._dial(1)
        as_radians = Text("degrees read as radians in {1} of {0}", "graden gelezen als radialen in {1} van {0}")
        as_degrees = Text("radians read as degrees in {1} of {0}", "radialen gelezen als graden in {1} van {0}")
        self._offer(dial, math.degrees(1), "angle", as_radians, call)
        if call.function != "cos":  # a cosine would come out as 1, which is the factor left out
            self._offer(dial, math.radians(1), "angle", as_degrees, call, likelihood=0.2)
        arguments = (tree.Binary("*", dial, self._node(angle)),)
        node: Node = replace(call, arguments=arguments)
        for place, function in enumerate(_TRIGONOMETRY[call.function]):
            swap, other = self._dial(0), replace(call, function=function)
            self._offer(swap, 1, "angle", INSTEAD, other, call, likelihood=0.3 if place else 1.0)
            node = tree.Conditional(swap, replace(other, arguments=arguments), node)
        return node

    def _extreme(self, call: tree.Call) -> Node:
        node: Node = tree.map_children(call, self._node)
        for argument in call.arguments:
            dial = self._dial(0)
            self._offer(dial, 1, "wrong-branch", INSTEAD, argument, call)
            node = tree.Conditional(dial, argument, node)
        return node


SCALED = Text("{0} multiplied by {1}, as by a slip of units", "{0} vermenigvuldigd met {1}, als bij een eenheidsfout")
BY_VERSION = Text("{0} according to {1}", "{0} volgens {1}")
INSTEAD = Text("{1} in place of {2} in {0}", "{1} in plaats van {2} in {0}")


def of_figure(name: str) -> Iterator[Change]:
    """The claim's own figure, with its point in the wrong place."""
    for power in (*POWERS_OF_TEN, 6, -6, 4, -4, 9, -9):
        factor = tree.Number(f"{10.0**power:.9f}".rstrip("0").rstrip("."))
        likelihood = 1.0 if abs(power) <= 3 else 0.2
        yield Change("unit", (name,), SCALED, (tree.Name(name), factor), "", np.array([10.0**power]), likelihood)


def of_input(declared: Input, readers: Sequence[str], inputs: Mapping[str, Floats], used: Floats) -> Iterator[Change]:
    """`used` is the value that it has, given or by default."""
    key, name, rules = declared.key, tree.Name(declared.key), (*readers, declared.key)
    taken_as = Text("{0} taken as {1}", "{0} aangehouden als {1}")

    def change(kind: Kind, template: Text, value: float | Floats, *parts: Node, likelihood: float = 1.0) -> Change:
        return Change(kind, rules, template, (name, *parts), key, np.zeros(used.shape) + value, likelihood)

    if key in inputs and not declared.required:
        yield change("input-ignored", Text("the input {0} ignored", "de invoer {0} genegeerd"), np.nan, likelihood=2)
    if np.isnan(used).all():
        return
    if declared.kind == "flag":
        for value in {False, True} - {bool(used.all())} if used.all() == used.any() else (False, True):
            yield change("wrong-branch", taken_as, value, tree.Flag(value))
    elif declared.kind == "choice":
        for option in declared.options:
            if (used != label_code(option)).any():
                likelihood = min(1.0, 2 / len(declared.options))
                yield change("wrong-branch", taken_as, label_code(option), tree.Choice(option), likelihood=likelihood)
    elif declared.kind == "number" and np.nansum(np.abs(used)):
        yield change("input-ignored", taken_as, 0 * used, tree.Number("0"), likelihood=0.5)
        for power in POWERS_OF_TEN if key in inputs and declared.unit.dimension not in (DIMENSIONLESS, ANGLE) else ():
            factor = 10.0**power
            likelihood = 0.2 if abs(power) == 3 else 0.05
            yield change("unit", SCALED, used * factor, tree.Number(f"{factor:g}"), likelihood=likelihood)
