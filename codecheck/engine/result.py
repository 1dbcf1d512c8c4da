"""The result of checking one design against one version."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from codecheck.designs.binding import bind
from codecheck.designs.design import Design
from codecheck.designs.design_file import DesignSource, open_design
from codecheck.engine.assumptions import Assumption
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.faults import evaluate_design
from codecheck.engine.statuses import STATUSES, VERDICTS, Status, Verdict
from codecheck.engine.trace import Trace
from codecheck.engine.values import Value
from codecheck.engine.wording import causes_at, explained, filled, in_words, named, number_at
from codecheck.language.text import EMPTY, Text
from codecheck.rules.catalogue import Catalogue, RuleFolders, catalogue_of
from codecheck.rules.model import Check, Provenance, Remark
from codecheck.rules.ruleset import Ruleset
from codecheck.version import __version__

SCHEMA = 1


def stamp() -> dict[str, Any]:
    """What a JSON result starts with."""
    return {"schema": SCHEMA, "program": {"name": "codecheck", "version": __version__}}


@dataclass(frozen=True)
class CheckOutcome:
    """`demand` and `resistance` are in `check.unit`. The utilisation of an out-of-scope check is indicative."""

    check: Check = field(repr=False)
    status: Status
    demand: float | None
    resistance: float | None
    utilisation: float | None
    reason: Text
    elsewhere: str | None

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "demand": _finite(self.demand),
            "resistance": _finite(self.resistance),
            "utilisation": self.utilisation,
            "unit": self.check.unit.text,
            "clause": self.check.provenance.clause.en,
            "reason": self.reason.en,
            "elsewhere": self.elsewhere,
        }


@dataclass(frozen=True)
class Notice:
    """A warning or a note that concerns this design."""

    name: str
    text: Text
    provenance: Provenance = field(repr=False)


class CheckResult:
    def __init__(self, evaluation: Evaluation, design: Design) -> None:
        self.ruleset, self.design, self.evaluation = evaluation.ruleset, design, evaluation
        self.trace = Trace(evaluation, design)

    def __repr__(self) -> str:
        return f"<CheckResult {self.ruleset.id}: {self.verdict}>"

    @cached_property
    def verdict(self) -> Verdict:
        return VERDICTS[int(self.evaluation.verdicts(self.design.elsewhere)[0])]

    @cached_property
    def values(self) -> dict[str, float | bool | str]:
        """Each result that has a value, unrounded, in its rule's own unit."""
        return {name: value for name in self.ruleset.results if (value := self.trace.plain(name)) is not None}

    @cached_property
    def checks(self) -> dict[str, CheckOutcome]:
        return {name: self._outcome(check) for name, check in self.ruleset.checks.items()}

    @cached_property
    def governing(self) -> str | None:
        """The failed check with the highest utilisation, or else the passed one. A fail without a ratio comes first."""

        def severity(name: str) -> tuple[bool, float]:
            outcome = self.checks[name]
            return outcome.status == "fail", math.inf if outcome.utilisation is None else outcome.utilisation

        judged = [
            name
            for name, outcome in self.checks.items()
            if outcome.status == "fail"
            or (outcome.status == "pass" and outcome.check.governs and outcome.utilisation is not None)
        ]
        return max(judged, key=severity, default=None)

    @cached_property
    def warnings(self) -> list[Notice]:
        favourable = [self._favourable(assumed) for assumed in self.trace.assumptions if assumed.input.favourable]
        unread = Text(
            "{table}: these columns are no input and were not read: ",
            "{table}: deze kolommen zijn geen invoer en zijn niet gelezen: ",
        )
        ignored = [
            Notice(f"ignored:{name}", unread.format(table=name) + ", ".join(table.ignored), Provenance())
            for name, table in self.design.tables.items()
            if table.ignored
        ]
        of_files = [
            Notice(f"file:{name}", f"{file.name}: " + warning, Provenance())
            for name, table in self.design.tables.items()
            for file in table.files
            for warning in file.warnings
        ]
        typed = [
            Notice(f"typed:{name}", given.caution, Provenance())
            for name, given in self.design.inputs.items()
            if given.caution
        ]
        return [*typed, *self._notices(list(self.ruleset.warnings.values())), *favourable, *ignored, *of_files]

    @cached_property
    def notes(self) -> list[Notice]:
        return self._notices(list(self.ruleset.notes.values()))

    def _notices(self, remarks: list[Remark]) -> list[Notice]:
        given = (remark for remark in remarks if self.trace.holds(remark.applies))
        return [Notice(remark.name, filled(remark.text, self.evaluation), remark.provenance) for remark in given]

    def _favourable(self, assumed: Assumption) -> Notice:
        declared = assumed.input
        value = in_words(self.trace.number(declared.key, next(iter(assumed.rows), None)), declared)
        text = Text(
            "{name} is not given. Its default, {value}, favours the design.",
            "{name} is niet opgegeven. De standaardwaarde, {value}, is gunstig voor het ontwerp.",
        )
        return Notice(f"default:{declared.key}", text.format(name=named(declared), value=value), Provenance())

    def _outcome(self, check: Check) -> CheckOutcome:
        outcome = self.evaluation.outcome(check.name)
        status = STATUSES[outcome.status[0]]

        def figure(side: Value | None) -> float | None:
            value = number_at(side.data) if side and not outcome.applies.false[0] else math.nan
            return None if math.isnan(value) else value / check.unit.factor

        return CheckOutcome(
            check=check,
            status=status,
            demand=figure(outcome.demand),
            resistance=figure(outcome.resistance),
            utilisation=_finite(number_at(outcome.utilisation)),
            reason=self._reason(check, status),
            elsewhere=self.design.elsewhere.get(check.name),
        )

    def _reason(self, check: Check, status: Status) -> Text:
        if status == "pass":
            return EMPTY
        if status == "not-applicable":
            unconcerned = Text("The clause does not concern this design.", "Het artikel geldt niet voor dit ontwerp.")
            return filled(check.if_not_applicable or unconcerned, self.evaluation)
        causes = causes_at(self.evaluation.outcome(check.name).causes)
        if status == "out-of-scope":
            causes = tuple(cause for cause in causes if cause.kind != "missing")
        if causes:
            return explained(causes, self.evaluation)
        exceeded = Text("The demand exceeds the resistance.", "De belasting is groter dan de weerstand.")
        unmet = Text("The condition is not met.", "Aan de voorwaarde is niet voldaan.")
        return filled(check.if_not_met or (unmet if check.holds else exceeded), self.evaluation)

    def clause_of(self, name: str) -> Text:
        """That of the case taken."""
        rule, index = self.ruleset.rules[name], int(number_at(self.evaluation.stopped_at(name)))
        return (rule.cases[index] if 0 <= index < len(rule.cases) else rule).provenance.clause

    def to_dict(self) -> dict[str, Any]:
        quantities = self.ruleset.quantities
        return {
            **stamp(),
            "ruleset": self.ruleset.to_dict(),
            "project": dict(self.design.project),
            "verdict": self.verdict,
            "governing": self.governing,
            "warnings": [notice.text.en for notice in self.warnings],
            "notes": [notice.text.en for notice in self.notes],
            "not_covered": [text.en for text in self.ruleset.not_covered.values()],
            "checks": {name: outcome.to_dict() for name, outcome in self.checks.items()},
            "values": {
                name: {"value": value, "unit": quantities[name].unit.text, "clause": self.clause_of(name).en}
                for name, value in self.values.items()
                if _finite(value) is not None
            },
            "tables": self._tables(),
            "inputs": self.design.inputs_data(),
            "elsewhere": dict(self.design.elsewhere),
            "defaults": [assumed.input.key for assumed in self.trace.assumptions],
            "files": [
                {"input": name, "name": file.name, "digest": file.digest, "notes": [note.en for note in file.notes]}
                for name, table in self.design.tables.items()
                for file in table.files
            ],
        }

    def _tables(self) -> dict[str, Any]:
        """Per table: the columns that rules and hooks gave it, and a hook's single results."""
        tables: dict[str, Any] = {}
        for key in self.ruleset.order:
            quantity = self.ruleset.quantities.get(key)
            if quantity is None or key in self.ruleset.inputs or not (quantity.table or "." in key):
                continue
            table, entry = quantity.table or key.partition(".")[0], {"unit": quantity.unit.text}
            if math.isnan(self.trace.number(table)):
                continue
            parts = tables.setdefault(table, {"columns": {}, "values": {}})
            if quantity.table:
                cells = [_finite(self.trace.plain(key, row)) for row in range(self.trace.rows(table))]
                parts["columns"][quantity.name] = {**entry, "values": cells}
            elif (value := _finite(self.trace.plain(key))) is not None:
                parts["values"][quantity.name] = {**entry, "value": value}
        return tables


def _finite(value: Any) -> Any:
    """JSON has no infinity."""
    return None if isinstance(value, float) and not math.isfinite(value) else value


def check(
    design: DesignSource, ruleset: str | Ruleset | None = None, *, rules: RuleFolders | Catalogue = ()
) -> CheckResult:
    """Check a design, a path or a mapping, against its own ruleset or against `ruleset`.

    `rules` adds folders with your own rulesets. Bad input raises InputError.
    """
    catalogue, file = catalogue_of(rules), open_design(design)
    chosen = file.ruleset(catalogue, ruleset)
    bound = bind(file, chosen, catalogue)
    return CheckResult(evaluate_design(bound, chosen), bound)
