"""One version along one input: an even scan, refined wherever an outcome changes or a curve jumps."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.compare import Refused
from codecheck.analysis.samples import Sampler, Samples, State, state_of
from codecheck.engine.result import CheckResult
from codecheck.engine.values import Mask, any_of
from codecheck.language.numbers import SIGNIFICANT_DIGITS
from codecheck.language.symbolic import Floats
from codecheck.language.text import EMPTY, Text
from codecheck.rules.references import check_key

RESOLUTION = 1e-7
"""Of the range: how closely a change is located."""
LEAST_JUMP = 2e-3
"""Of a curve's own height: a smaller jump cannot be seen in a plot."""
MOST_REFINED = 2000
"""After so many further points, only changes of the verdict are followed up."""
_UTILISATIONS_FOLLOWED_UP_TO = 3.0
_QUARTERS = np.array([0.25, 0.5, 0.75])
_OPEN = ("incomplete", "out-of-scope")


@dataclass(frozen=True)
class End:
    """A position, with the ordinary check of the design that has it typed in."""

    position: float
    result: CheckResult | Refused

    @property
    def checks(self) -> list[str]:
        """What stands in the way of a pass, the worst first."""
        result = self.result
        if isinstance(result, Refused) or result.verdict == "pass":
            return []
        status = {"fail": "fail", "out-of-scope": "out-of-scope"}.get(state_of(result), "not-checked")
        outcomes = result.checks.items()
        names = [name for name, one in outcomes if one.status == status and (status == "fail" or not one.elsewhere)]
        return sorted(names, key=lambda name: name != result.governing)

    @property
    def reason(self) -> Text:
        if isinstance(self.result, Refused):
            return self.result.faults
        if self.result.verdict == "incomplete" and not self.checks:
            return Text("No check passes.", "Geen enkele toets voldoet.")
        return next((self.result.checks[name].reason for name in self.checks), EMPTY)


@dataclass(frozen=True)
class Stretch:
    """Both ends belong to it."""

    state: State
    first: End
    last: End
    checks: tuple[str, ...]
    """Those that fail somewhere in it; or that are open, where it is incomplete or out of scope."""
    reason: Text
    """As at its first value; for the stretch with which the range starts, at its last."""


@dataclass(frozen=True)
class Jump:
    position: float
    before: float
    after: float


class Scan:
    """`positions` and `samples` hold the even grid and all that was added to it; `on_grid` tells them apart."""

    def __init__(self, sampler: Sampler, grid: Floats, followed: Sequence[str]) -> None:
        self.sampler, self.ruleset, self.variation = sampler, sampler.ruleset, sampler.variations[0]
        self.positions, self.samples = grid, sampler.at(grid)
        self._width = float(grid[-1] - grid[0])
        self._shown = [key for key in followed if key in self.samples.figures]
        self._followed = list(dict.fromkeys((*self._shown, *map(check_key, self.ruleset.checks))))
        self._least_jumps = {key: _least_jump(self._curve(key)) for key in self._followed}
        if self.variation.continuous:
            self._refine(len(grid) + MOST_REFINED)
        self.on_grid: Mask = np.isin(self.positions, grid)

    def _curve(self, key: str) -> Floats:
        values = self.samples.figures[key]
        values = values if key in self._shown else np.minimum(values, _UTILISATIONS_FOLLOWED_UP_TO)
        return np.where(np.isfinite(values), values, np.nan)

    def _is_narrow(self) -> Mask:
        return np.diff(self.positions) <= RESOLUTION * self._width

    def _refine(self, most: int) -> None:
        first_round = True
        while True:
            samples, x = self.samples, self.positions
            unsettled = _changes(samples.states)
            if len(x) < most:
                gaps = (np.isnan(self._curve(key)) for key in self._shown)
                marks = (samples.indicative[key] for key in self._shown)
                kinds = (*samples.statuses.values(), *samples.cases.values(), *gaps, *marks)
                unsettled |= any_of(map(_changes, kinds))
                unsettled |= any_of(self._stands_out(key, from_either=first_round) for key in self._followed)
            unsettled &= ~self._is_narrow()
            if not unsettled.any():
                return
            middles = (x[:-1, None] + np.diff(x)[:, None] * _QUARTERS)[unsettled].ravel()
            order = np.argsort(both := np.concatenate((x, middles)), kind="stable")
            self.positions, self.samples = (
                both[order],
                Samples.combined([samples, self.sampler.at(middles)]).take(order),
            )
            first_round = False

    def _stands_out(self, key: str, from_either: bool = False) -> Mask:
        """The steps whose rise is not what the slopes of the steps beside them lead one to expect."""
        rises, widths = np.diff(self._curve(key)), np.diff(self.positions)
        slopes = np.nan_to_num(np.pad(rises / widths, 1))
        surprises = [np.abs(rises - beside * widths) for beside in (slopes[:-2], slopes[2:])]
        surprise: Floats = (np.maximum if from_either else np.minimum)(*surprises)
        return surprise > self._least_jumps[key]

    def breaks(self, key: str) -> Mask:
        """For each step, whether a followed curve jumps in it."""
        if not self.variation.continuous:
            return np.zeros(len(self.positions) - 1, dtype=bool)
        steep = np.abs(np.diff(self._curve(key))) > self._least_jumps[key]
        return steep & (self._is_narrow() | self._stands_out(key))

    def jumps(self, key: str) -> list[Jump]:
        """Steps that break one after another, as beside a pole, are one jump."""
        values, breaks = self.samples.figures[key], np.flatnonzero(np.diff(np.pad(self.breaks(key), 1)))
        return [
            Jump(float(round(Decimal(self.positions[start]), -self._last_place(start))), *values[[start, end]].tolist())
            for start, end in breaks.reshape(-1, 2)
        ]

    def _last_place(self, point: int) -> int:
        """The power of ten of the last digit to which a position is reported."""
        size = min(max(abs(self.positions[point]), self._width / 100), self._width * 10)
        return math.floor(math.log10(size * (1 + 1e-5))) + 1 - SIGNIFICANT_DIGITS

    @cached_property
    def stretches(self) -> list[Stretch]:
        states = self.samples.states
        is_open = np.isin(states[1:], _OPEN)
        turns = _changes(states) | is_open & any_of(map(_changes, self.samples.statuses.values()))
        edges = [0, *(np.flatnonzero(turns) + 1).tolist(), len(states)]
        return [self._stretch(start, end - 1) for start, end in pairwise(edges)]

    def _stretch(self, first: int, last: int) -> Stretch:
        start = self._end(first, first - 1, self.positions[last])
        end = start if first == last else self._end(last, last + 1, start.position)
        state, statuses = state_of(start.result), self.samples.statuses
        failing = tuple(name for name in statuses if (statuses[name][first : last + 1] == "fail").any())
        checks = failing if state == "fail" else tuple(start.checks)
        return Stretch(state, start, end, checks, (start if first else end).reason)

    def _end(self, inside: int, outside: int, other_end: float) -> End:
        """Rounded into the stretch, with as many more digits as it takes for the ordinary check to agree."""
        own, candidates = float(self.positions[inside]), []
        if self.variation.continuous and 0 <= outside < len(self.positions):
            beyond = float(self.positions[outside])
            rounding = ROUND_CEILING if outside < inside else ROUND_FLOOR
            for extra in range(6):
                last_digit = Decimal(1).scaleb(self._last_place(inside) - extra)
                ends = (float(Decimal(repr(one)).quantize(last_digit, rounding)) + 0.0 for one in (beyond, own))
                candidates += [end for end in ends if min(beyond, other_end) <= end <= max(beyond, other_end)]
        for position in dict.fromkeys((*candidates, own)):
            result = self.sampler.single(position)
            state, statuses = self.samples.states[inside], self.samples.statuses
            alike = all(outcome.status == statuses[name][inside] for name, outcome in result.checks.items())
            if state_of(result) == state and (alike or state not in _OPEN):
                return End(position, result)
        raise AssertionError(f"the scan and the check of {self.variation.name} = {own} disagree")


def _changes(values: NDArray[Any]) -> Mask:
    changed: Mask = values[1:] != values[:-1]
    return changed


def _least_jump(values: Floats) -> float:
    """On a curve that is nearly level, the noise of a solver is no jump."""
    known = values[~np.isnan(values)]
    return max(LEAST_JUMP * float(np.ptp(known)), 1e-4 * float(np.abs(known).max())) if len(known) else 0.0
