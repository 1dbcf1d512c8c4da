"""One version's outcome at many values of the inputs that are varied."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import reduce
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.compare import Refused, result_under
from codecheck.analysis.indicative import is_indicative
from codecheck.analysis.variation import Variation
from codecheck.designs.design import Design
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.faults import find_faults
from codecheck.engine.result import CheckResult
from codecheck.engine.statuses import FAIL, INCOMPLETE, NOT_CHECKED, OUT_OF_SCOPE, STATUSES, VERDICTS
from codecheck.engine.values import Mask, any_of
from codecheck.language.symbolic import Floats
from codecheck.rules.references import check_key
from codecheck.rules.ruleset import Ruleset

State = Literal["pass", "fail", "incomplete", "out-of-scope", "bad-input"]
"""The verdict; but `out-of-scope` where that is what makes it incomplete, and `bad-input` where there is none."""
STATES: tuple[State, ...] = (*VERDICTS, "out-of-scope", "bad-input")
HIGHEST = "check:"
"""The key of the highest utilisation among the checks that are judged."""
BLOCK = 500


@dataclass(frozen=True)
class Samples:
    """Each array has one entry a point. `figures` has each result, and each utilisation under its `check_key`."""

    states: NDArray[np.str_]
    statuses: Mapping[str, NDArray[np.str_]]
    figures: Mapping[str, Floats]
    """In the result's own unit; a choice as its code. NaN where there is none, and where the input is bad."""
    indicative: Mapping[str, Mask]
    cases: Mapping[str, NDArray[Any]]
    """Of each rule with several, the one taken."""

    @staticmethod
    def combined(parts: Sequence["Samples"], combine: Callable[[list[Any]], Any] = np.concatenate) -> "Samples":
        def merged(items: list[Any]) -> Any:
            if isinstance(items[0], Mapping):
                return {key: combine([item[key] for item in items]) for key in items[0]}
            return combine(items)

        return Samples(*(merged([getattr(part, field.name) for part in parts]) for field in fields(Samples)))

    def take(self, points: NDArray[Any]) -> "Samples":
        return Samples.combined([self], lambda arrays: arrays[0][points])


def state_of(result: CheckResult | Refused) -> State:
    if isinstance(result, Refused):
        return "bad-input"
    outside = any(one.status == "out-of-scope" and not one.elsewhere for one in result.checks.values())
    return "out-of-scope" if outside and result.verdict == "incomplete" else result.verdict


@dataclass(frozen=True)
class Sampler:
    ruleset: Ruleset
    design: Design
    variations: Sequence[Variation]

    def single(self, *positions: float) -> CheckResult | Refused:
        """The ordinary check of the design with these values typed in."""
        design = self.design
        for variation, position in zip(self.variations, positions, strict=True):
            if variation.declared.key in self.ruleset.inputs:
                design = variation.in_design(design, position)
        return result_under(self.ruleset, design)

    def at(self, *positions: Floats) -> Samples:
        starts = range(0, len(positions[0]), BLOCK)
        return Samples.combined([self._block([own[start : start + BLOCK] for own in positions]) for start in starts])

    def _block(self, positions: list[Floats]) -> Samples:
        ruleset, arrays, count = self.ruleset, self.design.arrays(), len(positions[0])
        for variation, own in zip(self.variations, positions, strict=True):
            if variation.declared.key in ruleset.inputs:
                arrays = variation.in_arrays(arrays, own)
        evaluation = Evaluation(ruleset, arrays)
        find_faults(evaluation)
        bad = np.broadcast_to(~evaluation.valid, count)

        codes = {name: np.where(bad, NOT_CHECKED, evaluation.outcome(name).status) for name in ruleset.checks}
        counted = {name: status for name, status in codes.items() if name not in self.design.elsewhere}
        outside = any_of(status == OUT_OF_SCOPE for status in counted.values())
        verdicts = evaluation.verdicts(self.design.elsewhere)
        states = np.where(outside & (verdicts == INCOMPLETE), "out-of-scope", np.array(VERDICTS)[verdicts])

        figures = {name: evaluation.value(name).data / one.unit.factor for name, one in ruleset.results.items()}
        figures |= {check_key(name): evaluation.outcome(name).utilisation for name in ruleset.checks}
        governing = {
            name: np.where((status == FAIL) | ruleset.checks[name].governs, figures[check_key(name)], np.nan)
            for name, status in codes.items()
        }
        highest = _highest([np.where(codes[name] <= FAIL, ratio, np.nan) for name, ratio in governing.items()])
        figures[HIGHEST] = np.where(np.isnan(highest), _highest(list(governing.values())), highest)
        indicative = {name: is_indicative(evaluation, name) for name in ruleset.results}
        indicative |= {check_key(name): status == OUT_OF_SCOPE for name, status in codes.items()}
        indicative[HIGHEST] = outside | np.isnan(highest) & ~np.isnan(figures[HIGHEST])
        return Samples(
            states=np.where(bad, "bad-input", states),
            statuses={name: np.array(STATUSES)[status] for name, status in codes.items()},
            figures={key: np.where(bad, np.nan, values) for key, values in figures.items()},
            indicative={key: mask & ~bad for key, mask in indicative.items()},
            cases={
                name: np.where(bad, -1, evaluation.stopped_at(name))
                for name in ruleset.results
                if len(ruleset.rules[name].cases) > 1
            },
        )


def _highest(utilisations: list[Floats]) -> Floats:
    return reduce(np.fmax, utilisations, np.array([np.nan]))
