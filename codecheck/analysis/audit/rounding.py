"""Whether honest rounding accounts for a claim that matches neither the recomputed nor the local value."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from itertools import product

import numpy as np

from codecheck.analysis.audit.claims import Claim
from codecheck.analysis.audit.paths import pins_of
from codecheck.engine.evaluation import Evaluation
from codecheck.language.tree import Number
from codecheck.language.units import ONE, Unit
from codecheck.rules.model import Formula, Lookup

HAND_DIGITS = 3
RATIO_PLACES = 2
WIDEST_ROUNDING = 0.05
"""That of two significant digits. Whoever writes 1 for a factor does not mean 1.4."""
MOST_SOURCES = 7


@dataclass(frozen=True, eq=False)
class Source:
    """An earlier claim that a later one was calculated from, either as written or unrounded."""

    claim: Claim
    agrees: bool
    recomputed: float
    local: float

    @property
    def unrounded(self) -> float:
        """The nearest value of which the claim is the rounding; the claim itself if none is known."""
        return min(self.roundings(), key=lambda value: abs(value - self.claim.value), default=self.claim.value)

    def roundings(self) -> list[float]:
        values = dict.fromkeys((self.recomputed, self.local))
        return [value for value in values if self.claim.matches(value, 0)]

    def readings(self, evaluation: Evaluation) -> list[float]:
        """What else the submitter may have had in hand. Behind a wrong figure that is all that rounds to it."""
        claim, rule = self.claim, evaluation.ruleset.rules.get(self.claim.key)
        if self.agrees:
            return [value for value in self.roundings() if not math.isclose(value, claim.value)]
        if rule is None or all(_is_tabulated(case.method) for case in rule.cases):
            return []
        spread = min(claim.half_digit, WIDEST_ROUNDING * abs(claim.value))
        return [claim.value - spread, claim.value + spread] if spread else []


def _is_tabulated(method: object) -> bool:
    return isinstance(method, Lookup) or (isinstance(method, Formula) and isinstance(method.expression.tree, Number))


def by_claimed_rounding(claim: Claim, local: Evaluation, sources: Sequence[Source], tolerance: float) -> bool:
    """Some of the earlier figures were carried on unrounded. Each is tried alone, and the shifts are added."""
    trials = [(source, value) for source in sources for value in source.readings(local)]
    if not trials:
        return False
    figures = [
        (source.claim, np.array([value if tried is source else np.nan for tried, value in trials]))
        for source in dict(trials)
    ]
    varied = pins_of(figures, local)
    pins = {key: np.where(np.isnan(pin), local.pinned[key], pin) for key, pin in varied.items()}
    outcomes = claim.figures(local.variant(pinned={**local.pinned, **pins})).tolist()
    own = claim.figure(local)
    if any(claim.matches(outcome, tolerance) for outcome in outcomes):
        return True
    if not (claim.is_number and math.isfinite(own)):
        return False
    shifts = [
        [0.0, *(value - own for (tried, _), value in zip(trials, outcomes, strict=True) if tried is source)]
        for source in sources
    ]
    shifts = [[shift for shift in options if math.isfinite(shift)] for options in shifts]
    if all(source.agrees for source in sources):
        widest = sorted(shifts, key=lambda options: min(options) - max(options))[:MOST_SOURCES]
        return any(claim.matches(own + sum(chosen), tolerance) for chosen in product(*widest))
    lowest, highest = own + sum(map(min, shifts)), own + sum(map(max, shifts))
    return claim.matches(min(max(claim.value, lowest), highest), 0)


def by_unclaimed_rounding(claim: Claim, local: Evaluation, near: Collection[str]) -> bool:
    """One step that is not claimed, or each of them, was rounded as in a hand calculation.

    So many trials would excuse any small error, so here the outcome must have every digit of the claim.
    """
    if not claim.is_number:
        return False
    steps = {
        key: quantity.unit
        for key, quantity in local.ruleset.results.items()
        if key in near and key != claim.key and key not in local.pinned and quantity.kind == "number"
    }
    trials = [
        (key, rounded)
        for key, unit in steps.items()
        for value in [float(local.value(key).data[0])]
        for rounded in _by_hand(value, unit)
        if not math.isclose(rounded, value)
    ]
    if not trials:
        return False
    pins = {key: np.array([value if tried == key else np.nan for tried, value in trials]) for key in dict(trials)}
    outcomes = claim.figures(local.variant(pinned={**local.pinned, **pins})).tolist()
    if any(claim.matches(outcome, 0) for outcome in outcomes):
        return True
    return any(claim.matches(claim.figure(_stepwise(local, steps, way)), 0) for way in (_half_up, _as_a_program))


def _stepwise(evaluation: Evaluation, steps: Mapping[str, Unit], way: Callable[[float], float]) -> Evaluation:
    for key, unit in steps.items():
        if math.isfinite(value := float(evaluation.value(key).data[0])):
            pin = np.array([way(value / unit.factor) * unit.factor])
            evaluation = evaluation.variant(pinned={**evaluation.pinned, key: pin})
    return evaluation


def _half_up(number: float) -> float:
    return float(Decimal(f"{number:.12g}").normalize(Context(prec=HAND_DIGITS, rounding=ROUND_HALF_UP)))


def _as_a_program(number: float) -> float:
    """It prints 41.15 as 41.1, since the nearest binary number is a little less."""
    return float(f"{number:.{HAND_DIGITS}g}")


def _by_hand(value: float, unit: Unit) -> list[float]:
    """To three significant digits; a ratio from 0.1 also to two decimals."""
    if not math.isfinite(value):
        return []
    forms = [way(value / unit.factor) for way in (_half_up, _as_a_program)]
    if unit == ONE and 0.1 <= abs(value) < 1:
        forms.append(float(Decimal(f"{value:.12g}").quantize(Decimal(10) ** -RATIO_PLACES, ROUND_HALF_UP)))
    return [form * unit.factor for form in dict.fromkeys(forms)]
