"""One design under several versions, and why the results differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any

from codecheck.analysis.attribution import Movement, attribute, plain_name
from codecheck.analysis.versions import Versions, one_or_more, versions_for
from codecheck.designs.binding import bind
from codecheck.designs.design import Design
from codecheck.designs.design_file import DesignSource, open_design
from codecheck.engine.faults import evaluate_design
from codecheck.engine.result import SCHEMA, CheckOutcome, CheckResult, Notice, stamp
from codecheck.engine.statuses import Verdict
from codecheck.language.errors import InputError, Problem
from codecheck.language.text import Text, join
from codecheck.rules.catalogue import Catalogue, RuleFolders, catalogue_of
from codecheck.rules.ruleset import Ruleset

MAX_PROBLEMS_NAMED = 12


class Refused:
    """In place of a result, for a version that cannot take the design: it needs an input that others do not."""

    verdict: Verdict = "incomplete"
    governing = None

    def __init__(self, ruleset: Ruleset, design: Design, problems: Sequence[Problem]) -> None:
        self.ruleset, self.design, self.problems = ruleset, design, tuple(problems)
        self.values: dict[str, float | bool | str] = {}
        self.warnings: list[Notice] = []
        named = [problem.message for problem in problems[:MAX_PROBLEMS_NAMED]]
        unfit = Text("This version cannot take the design: ", "Deze versie kan het ontwerp niet toetsen: ")
        self.faults = join([*named, *["…"] * (len(problems) > len(named))], "; ") + "."
        self.reason = unfit + self.faults
        self.checks = {
            name: CheckOutcome(check, "not-checked", None, None, None, self.reason, design.elsewhere.get(name))
            for name, check in ruleset.checks.items()
        }

    def __repr__(self) -> str:
        return f"<Refused {self.ruleset.id}: {self.verdict}>"

    def to_dict(self) -> dict[str, Any]:
        return {
            **stamp(),
            "ruleset": self.ruleset.to_dict(),
            "project": dict(self.design.project),
            "verdict": self.verdict,
            "governing": None,
            "warnings": [self.reason.en],
            "checks": {name: outcome.to_dict() for name, outcome in self.checks.items()},
            "values": {},
            "inputs": self.design.inputs_data(),
            "elsewhere": dict(self.design.elsewhere),
            "problems": [problem.message.en for problem in self.problems],
        }


def result_under(ruleset: Ruleset, design: Design) -> CheckResult | Refused:
    try:
        return CheckResult(evaluate_design(design, ruleset), design)
    except InputError as error:
        return Refused(ruleset, design, error.problems)


def _raise_common_faults(results: Sequence[CheckResult | Refused]) -> None:
    """What cannot be read, and what every version refuses, is a fault of the design itself."""
    refusals = [result.problems if isinstance(result, Refused) else () for result in results]
    faults = [
        problem
        for result, problems in zip(results, refusals, strict=True)
        for problem in problems
        if problem in result.design.problems or all(problem in others for others in refusals)
    ]
    if faults:
        raise InputError(*dict.fromkeys(faults))


@dataclass(frozen=True)
class Transition:
    """From one version to its neighbour. `movements` is by result name, and by `check_key` for a utilisation."""

    old: CheckResult
    new: CheckResult
    movements: Mapping[str, Movement]


class Comparison:
    def __init__(self, results: Sequence[CheckResult | Refused]) -> None:
        self.results = list(results)
        self.computed = [result for result in results if isinstance(result, CheckResult)]

    def __repr__(self) -> str:
        return f"<Comparison {', '.join(f'{one.ruleset.version}: {one.verdict}' for one in self.results)}>"

    @property
    def paths(self) -> set[Path]:
        return {path for result in self.results for path in result.design.paths}

    @cached_property
    def transitions(self) -> list[Transition]:
        """A version that cannot take the design is passed over."""
        return [Transition(old, new, attribute(old.evaluation, new.evaluation)) for old, new in pairwise(self.computed)]

    @cached_property
    def attribution(self) -> dict[str, list[dict[str, Any]]]:
        """By result name and by check id. A check that has the name of a result stands under `check:ID`."""
        results = {name for result in self.results for name in result.ruleset.results}
        attribution: dict[str, list[dict[str, Any]]] = {}
        for transition in self.transitions:
            for key, movement in transition.movements.items():
                attribution.setdefault(key if plain_name(key) in results else plain_name(key), []).append(
                    {
                        "from": transition.old.ruleset.id,
                        "to": transition.new.ruleset.id,
                        "unit": movement.unit.text,
                        "steps": [{"rules": step.rules, "change": step.change} for step in movement.steps],
                    }
                )
        return attribution

    def to_dict(self) -> dict[str, Any]:
        return {"schema": SCHEMA, "results": [one.to_dict() for one in self.results], "attribution": self.attribution}


def compare(design: DesignSource, rulesets: Versions = None, *, rules: RuleFolders | Catalogue = ()) -> Comparison:
    """Check a design under each of `rulesets`, or under every version of its family, and attribute the differences.

    A version that cannot take the design is `incomplete`. A fault that holds under every version raises InputError.
    """
    catalogue, file = catalogue_of(rules), open_design(design)
    asked: list[str | Ruleset] = one_or_more(rulesets)
    if not asked:
        family = file.ruleset(catalogue).family
        asked = [f"{family}@{version}" for version in catalogue.versions(family)]
    results = [result_under(one, bind(file, one, catalogue)) for one in versions_for(file, catalogue, asked)]
    _raise_common_faults(results)
    return Comparison(results)
