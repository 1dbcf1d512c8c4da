"""A value for every design of a batch, with the reasons why some are absent or not to be relied on.

The last axis runs over the designs, and has length 1 where they all agree. Tables add axes in front. Flags are 0 and
1. NaN means "no value", and wherever it stands a Cause says why.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from codecheck.language.symbolic import Floats
from codecheck.language.text import Text

Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]

TOLERANCE = 1e-9
EVERYWHERE: Mask = np.array([True])


@dataclass(frozen=True, slots=True)
class Cause:
    """Names the `missing` input, the `limit` exceeded, or the rule that `failed` or is `absent` on purpose."""

    kind: Literal["missing", "limit", "failed", "absent"]
    name: str
    reason: Text | None = None


Causes = Mapping[Cause, Mask]


def merged(parts: Iterable[Causes]) -> Causes:
    causes: dict[Cause, Mask] = {}
    for part in parts:
        for cause, mask in part.items():
            known = causes.get(cause)
            causes[cause] = mask if known is None or known is mask else known | mask
    return causes


def restricted(causes: Causes, where: Mask) -> Causes:
    return {cause: kept for cause, mask in causes.items() if (kept := mask & where).any()}


def in_any_row(mask: Mask) -> Mask:
    return np.asarray(mask.any(axis=0))


def any_of(masks: Iterable[Mask]) -> Mask:
    # numpy is slow to spread a mask of length 1 over a long one, and most masks are empty.
    found = [mask for mask in masks if mask.shape != (1,) or mask[0]]
    return reduce(np.logical_or, found) if found else ~EVERYWHERE


@dataclass(frozen=True)
class Value:
    data: Floats
    causes: Causes = field(default_factory=dict)

    @staticmethod
    def of(number: float) -> "Value":
        return Value(np.array([number], dtype=float))

    @staticmethod
    def none(cause: Cause) -> "Value":
        return Value(np.array([np.nan]), {cause: EVERYWHERE})

    @cached_property
    def unknown(self) -> Mask:
        return np.isnan(self.data)

    @property
    def true(self) -> Mask:
        return np.equal(self.data, 1)

    @property
    def false(self) -> Mask:
        return np.equal(self.data, 0)

    def map(self, rearrange: Callable[[NDArray[Any]], NDArray[Any]]) -> "Value":
        return Value(rearrange(self.data), {cause: rearrange(mask) for cause, mask in self.causes.items()})

    def take(self, designs: Indices) -> "Value":
        return self.map(lambda array: array if array.shape[-1] == 1 else array.take(designs, axis=-1))

    def with_rows(self, rows: int, rank: int = 2) -> "Value":
        """Spread over the rows of a table, on the first of `rank` axes."""
        blank = (rows,) + (1,) * (rank - 1)
        return self.map(lambda array: np.broadcast_to(array, np.broadcast_shapes(array.shape, blank)))

    def adding(self, causes: Causes) -> "Value":
        return Value(self.data, merged((self.causes, causes))) if causes else self

    def because(self, cause: Cause, where: Mask) -> "Value":
        return self.adding({cause: where}) if where.any() else self

    def without(self, where: Mask) -> "Value":
        return Value(np.where(where, np.nan, self.data), self.causes) if where.any() else self


def derived(data: Floats, sources: Iterable[Value]) -> Value:
    return Value(data, merged(source.causes for source in sources))


def choose(where: Mask, first: Value, second: Value) -> Value:
    """Only the causes of what is chosen count."""
    if where.shape == (1,):
        return first if where[0] else second
    causes = merged((restricted(first.causes, where), restricted(second.causes, ~where)))
    return Value(np.where(where, first.data, second.data), causes)


def branch(condition: Value, then: Value, otherwise: Value) -> Value:
    undecided = choose(condition.false, otherwise, Value.of(np.nan))
    return choose(condition.true, then, undecided).adding(condition.causes)


def _widened(bound: Floats, margin: float) -> Floats:
    widened: Floats = bound * (1 + np.copysign(abs(margin), bound * margin))
    return widened


def nearly_equal(left: Floats, right: Floats) -> Mask:
    return (left <= _widened(right, TOLERANCE)) & (left >= _widened(right, -TOLERANCE))


_ORDERINGS = {
    "<=": (np.less_equal, TOLERANCE),
    ">": (np.greater, TOLERANCE),
    ">=": (np.greater_equal, -TOLERANCE),
    "<": (np.less, -TOLERANCE),
}


def ordered(operator: str, left: Floats, right: Floats) -> Mask:
    """Values within the tolerance are equal, so that 0.3 - 0.1 is not less than 0.2. False where one is NaN."""
    ordering, margin = _ORDERINGS[operator]
    holds: Mask = ordering(left, _widened(right, margin))
    return holds


def compared(operator: str, left: Value, right: Value, exact: bool = False) -> Value:
    if operator in _ORDERINGS:
        holds = ordered(operator, left.data, right.data)
    else:
        equal = np.equal(left.data, right.data) if exact else nearly_equal(left.data, right.data)
        holds = equal if operator == "==" else ~equal
    return derived(holds.astype(float), (left, right)).without(left.unknown).without(right.unknown)


def negated(flag: Value) -> Value:
    return Value(1 - flag.data, flag.causes)


def all_hold(flags: Iterable[Value]) -> Value:
    """`false and unknown` is false, and rests on the false operand alone."""

    def both(left: Value, right: Value) -> Value:
        if not (left.causes or right.causes):
            return Value(np.where(left.false | right.false, 0.0, left.data * right.data))
        return choose(left.false, left, choose(right.false, right, derived(left.data * right.data, (left, right))))

    return reduce(both, flags)


def any_holds(flags: Iterable[Value]) -> Value:
    return negated(all_hold(map(negated, flags)))
