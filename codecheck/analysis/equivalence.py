"""Whether two rules that are written differently compute the same. What cannot be shown in time counts as different.

A rule becomes one sympy expression. Conditions are polynomials in their comparisons (`not c` is `1 - c`), so that
swapped cases and rewritten logic are algebra too. What sympy has no form for becomes a symbol, the same one wherever
its parts are equivalent.
"""

import inspect
import math
import random
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from itertools import pairwise
from types import FrameType
from typing import Any

from codecheck.language import tree
from codecheck.language.symbolic import is_arithmetic, plain_functions, split, to_sympy
from codecheck.language.tree import Expression, Node
from codecheck.rules.model import Check, Clause, Formula, Limit, Lookup, Method, Requirement, Rule, Solve
from codecheck.rules.ruleset import Ruleset

SECONDS_EACH = 2.0
SECONDS_IN_ALL = 10.0
_MAX_POWER = 200
_MAX_TERMS = 20_000


class _GivenUp(BaseException):
    """No Exception, since sympy catches those."""


@contextmanager
def _until(deadline: float) -> Iterator[None]:
    """Unlike an alarm signal, a profile function works in any thread and on every platform."""

    def watch(frame: FrameType, event: str, _: object) -> None:
        # Python drops what is raised while it closes a generator, and the profile function with it.
        if event == "call" and time.monotonic() > deadline and not frame.f_code.co_flags & inspect.CO_GENERATOR:
            raise _GivenUp

    before = sys.getprofile()
    sys.setprofile(watch)
    try:
        yield
    finally:
        sys.setprofile(before if callable(before) else None)


class Prover:
    """For the clauses of two versions. All its proofs together share one allowance of time."""

    def __init__(self, old: Ruleset, new: Ruleset) -> None:
        self.signs = {key: sign for key in new.inputs if (sign := _sign(new, key)) and sign == _sign(old, key)}
        self.time_left = SECONDS_IN_ALL

    def equivalent(self, old: Clause, new: Clause) -> bool | None:
        """None if the time ran out."""
        if _frame(old) != _frame(new):
            return False
        algebra, start = _Algebra(self.signs), time.monotonic()
        try:
            with _until(start + min(SECONDS_EACH, self.time_left)):
                return algebra.all_equal(algebra.clause(old), algebra.clause(new))
        except (_GivenUp, RecursionError):
            return None
        finally:
            self.time_left -= time.monotonic() - start


def _sign(ruleset: Ruleset, key: str) -> str | None:
    """What the physical range of an input says of its sign."""
    bounds = ruleset.inputs[key].bounds if key in ruleset.inputs and key not in ruleset.rules else ()
    for relation, bound in bounds:
        if relation[0] == ">" and isinstance(bound.tree, tree.Number) and bound.tree.value >= 0:
            return "positive" if relation == ">" or bound.tree.value > 0 else "nonnegative"
    return None


def _frame(clause: Clause) -> object:
    """All that a clause says besides its expressions."""
    match clause:
        case Rule():
            return clause.per, [unit.dimension for unit in clause.parameters.values()]
        case Check():
            return clause.otherwise, clause.holds is None, {need.tree for need in clause.needs}
        case Limit():
            return set(clause.rules), set(clause.checks), clause.voids
        case Requirement():
            return clause.per
    raise TypeError(clause)


class _Algebra:
    def __init__(self, signs: dict[str, str]) -> None:
        import sympy

        self.sympy, self.signs = sympy, signs
        self.functions = plain_functions() | {"power": self.power}
        self.atoms: dict[object, list[tuple[Sequence[Any], Any]]] = {}
        self.parameters: list[str] = []

    def clause(self, clause: Clause) -> list[Any]:
        applies = self.of(clause.applies.tree) if clause.applies else self.sympy.S.One
        if isinstance(clause, Rule):
            self.parameters = list(clause.parameters)
            value = self.atom("no case")
            for case in reversed(clause.cases):
                taken = self.of(case.condition.tree) if case.condition else 1
                value = taken * self.method(case.method) + (1 - taken) * value
            return [applies, value]
        assert isinstance(clause, Check | Limit | Requirement)
        sides = (clause.demand, clause.resistance) if isinstance(clause, Check) else ()
        return [applies, *self.each(*sides, clause.holds)]

    def each(self, *expressions: Expression | None) -> list[Any]:
        return [self.of(expression.tree) for expression in expressions if expression]

    def method(self, method: Method) -> Any:
        match method:
            case Formula(expression):
                return self.of(expression.tree)
            case Lookup(key, entries):
                rows = sorted(entries, key=lambda entry: entry[0].option if isinstance(entry[0], tree.Choice) else "")
                return self.atom("lookup", [self.of(key.tree), *(self.of(cell) for row in rows for cell in row)])
            case Solve(equation, start, end, steps, step):
                return self.atom(("solve", steps), self.each(equation, start, end, step))
        arguments = sorted(method.arguments.items())
        shape = tuple((name, tuple(part.table for part in parts)) for name, parts in arguments)
        values = self.each(*(part.expression for _, parts in arguments for part in parts))
        return self.atom(("hook", method.hook.name, shape, frozenset(method.joins.items())), values)

    def of(self, node: Node) -> Any:
        sympy = self.sympy
        if is_arithmetic(node):
            leaves: list[Node] = []
            shape = split(node, leaves)
            if _growth(shape) > _MAX_POWER:
                raise _GivenUp
            return to_sympy(shape, map(self.of, leaves), self.functions, evaluate=True)
        match node:
            case tree.Number(digits, unit):
                factor = sympy.pi / 180 if unit.text in ("deg", "°") else sympy.Rational(Fraction(repr(unit.factor)))
                return sympy.Rational(Fraction(digits)) * factor
            case tree.Flag(holds):
                return sympy.Integer(int(holds))
            case tree.Constant("pi"):
                return sympy.pi
            case tree.Name(key):
                return sympy.Symbol(repr(node), **{self.signs.get(key, "real"): True})
            case tree.Parameter(name):
                return self.atom(("parameter", self.parameters.index(name) if name in self.parameters else name))
            case tree.Compare(operators, operands):
                pairs = zip(operators, pairwise(map(self.of, operands)), strict=True)
                return math.prod(self.comparison(operator, left - right) for operator, (left, right) in pairs)
            case tree.Member(operand, options, negated):
                none = math.prod(self.comparison("!=", self.of(operand) - self.of(option)) for option in options)
                return none if negated else 1 - none
            case tree.Not(operand):
                return 1 - self.of(operand)
            case tree.Logic("and", operands):
                return math.prod(map(self.of, operands))
            case tree.Logic("or", operands):
                return 1 - math.prod(1 - self.of(operand) for operand in operands)
            case tree.Conditional(condition, then, otherwise):
                taken = self.of(condition)
                return taken * self.of(then) + (1 - taken) * self.of(otherwise)
            case tree.Call("min" | "max" as function, arguments):
                return self.atom(function, list(map(self.of, arguments)), any_order=True)
        emptied = tree.map_children(node, lambda _: tree.Constant("absent"))
        return self.atom(emptied, list(map(self.of, tree.children(node))))

    def power(self, base: Any, exponent: Any) -> Any:
        """Python cannot be interrupted while it works out a huge whole number."""
        modest = all(abs(number) < 10 for number in exponent.atoms(self.sympy.Number))
        return base**exponent if modest and not exponent.has(self.sympy.Pow) else self.atom("**", [base, exponent])

    def comparison(self, operator: str, difference: Any) -> Any:
        if operator in ("==", "!="):
            equal = self.atom("==", [difference, -difference], any_order=True)
            return equal if operator == "==" else 1 - equal
        below = self.atom("<", [difference if operator in ("<", ">=") else -difference])
        return 1 - below if operator.endswith("=") else below

    def atom(self, kind: object, parts: Sequence[Any] = (), any_order: bool = False) -> Any:
        known = self.atoms.setdefault(kind, [])
        for others, symbol in known:
            if self.same_members(parts, others) if any_order else self.all_equal(parts, others):
                return symbol
        known.append((parts, self.sympy.Dummy(real=True)))
        return known[-1][1]

    def same_members(self, first: Sequence[Any], second: Sequence[Any]) -> bool:
        sides = ((first, second), (second, first))
        return all(any(self.equal(one, other) for other in others) for ones, others in sides for one in ones)

    def all_equal(self, first: Sequence[Any], second: Sequence[Any]) -> bool:
        return len(first) == len(second) and all(map(self.equal, first, second))

    def equal(self, left: Any, right: Any) -> bool:
        difference = left - right
        if difference == 0:
            return True
        if self.differ_at_a_point(left, right):
            return False
        if self.terms(difference) > _MAX_TERMS:
            raise _GivenUp
        return bool(self.sympy.expand(difference) == 0 or self.sympy.simplify(difference) == 0)

    def terms(self, expression: Any) -> int:
        """At most so many once expanded. sympy expands a power in one loop, which the deadline cannot interrupt."""
        parts = [self.terms(part) for part in expression.args]
        if expression.is_Pow:
            power = int(sum(abs(number) for number in expression.exp.atoms(self.sympy.Rational)))
            count = math.comb(parts[0] + power - 1, power) if power < _MAX_TERMS else _MAX_TERMS + 1
            return min(max(count, *parts), _MAX_TERMS + 1)
        return min(sum(parts) if expression.is_Add else math.prod(parts), _MAX_TERMS + 1)

    def differ_at_a_point(self, left: Any, right: Any) -> bool:
        """Settles most real changes at once. Agreement at the point proves nothing."""
        chance = random.Random(0)
        symbols = self.sympy.ordered(left.free_symbols | right.free_symbols)
        point = {symbol: self.sympy.Float(chance.uniform(0.2, 0.9), 30) for symbol in symbols}
        try:
            first, second = (complex(self.sympy.N(side.xreplace(point), 30)) for side in (left, right))
        except (TypeError, OverflowError):
            return False
        return abs(first - second) > 1e-12 * max(abs(first), abs(second)) + 1e-25


def _growth(shape: tuple[Any, ...]) -> Fraction:
    """The highest power to which nested constant exponents raise an operand."""
    inner = max((_growth(part) for part in shape if isinstance(part, tuple)), default=Fraction(1))
    return inner * max(shape[2], 1) if shape[:1] == ("**",) else inner
