"""Case files: designs with the results that they must give."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from codecheck.designs.design_file import DesignFile
from codecheck.engine.result import CheckResult, check
from codecheck.engine.statuses import Status, Verdict
from codecheck.language.errors import InputError, Location, excerpt, refusal, suggestion
from codecheck.language.forms import Form, UnitText, Word, Words, read_form
from codecheck.language.numbers import amount
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import Item, Scalar, read_documents, scalars
from codecheck.rules.catalogue import Catalogue
from codecheck.rules.literals import literal_value, read_literal, require_dimension


class ExpectedValue(Form):
    value: Word
    """A number in `unit`, a flag, a choice, or `absent`."""
    unit: UnitText | None = None
    rel_tol: float = Field(0, ge=0, allow_inf_nan=False)
    abs_tol: float = Field(0, ge=0, allow_inf_nan=False)
    origin: Literal["printed", "recomputed"] | None = None
    printed: Word | None = None
    """The published figure, where that is not the expected one."""


def _in_full(item: object) -> object:
    return {"value": item} if isinstance(item, Scalar) else item


class Expectation(Form):
    verdict: Verdict | None = None
    values: dict[Word, Annotated[ExpectedValue, BeforeValidator(_in_full)]] = Field(default_factory=dict)
    checks: dict[Word, Status] = Field(default_factory=dict)
    warnings: Words = ()
    error: Word | None = None
    """The design is bad input, and the message holds this text."""


@dataclass(frozen=True)
class CaseOutcome:
    file: DesignFile
    differences: tuple[Text, ...]
    result: CheckResult | None = None

    @property
    def title(self) -> str:
        return str(self.file.part("title") or "")

    def to_dict(self) -> dict[str, Any]:
        return {
            "file": self.file.content.location.file,
            "line": self.file.content.location.line,
            "title": self.title,
            "differences": [difference.en for difference in self.differences],
        }


def case_files(path: Path) -> Iterator[DesignFile]:
    """The cases in a file, or in all files below a folder. In a folder, a design without `expect` is no case."""
    paths = sorted(found for found in path.rglob("*") if found.suffix in (".yaml", ".yml")) if path.is_dir() else [path]
    for found in paths:
        for document in read_documents(found):
            if not path.is_dir() or _is_case(document.root):
                yield DesignFile.of(document, found)


def _is_case(content: Item) -> bool:
    """A case with a misspelt `expect` or `inputs` must not be skipped."""
    keys = list(content) if isinstance(content, dict) else []
    looks_like_one = "source" in keys or any(key.lower().startswith("exp") for key in keys)
    return "expect" in keys or ("inputs" in keys and looks_like_one)


def run_cases(path: Path, catalogue: Catalogue) -> list[CaseOutcome]:
    outcomes = [run_case(file, catalogue) for file in case_files(path)]
    if not outcomes:
        raise refusal(Text("there are no cases here", "hier staan geen testgevallen"), Location(str(path)))
    return outcomes


def run_case(file: DesignFile, catalogue: Catalogue) -> CaseOutcome:
    section = file.part("expect")
    if not section or not any(scalars(section)):
        nothing = Text("a case needs something under 'expect'", "een testgeval heeft iets onder 'expect' nodig")
        raise InputError(*file.problems, *refusal(nothing, file.content.location).problems)
    if file.part("claims") and _expects_an_audit(section):
        return _run_audit(file, section, catalogue)
    expected = read_form(Expectation, section)
    try:
        result = check(file, rules=catalogue)
    except InputError as error:
        return _refused(file, error, expected.error)
    return CaseOutcome(file, tuple(_differences(expected, result)), result)


def _expects_an_audit(section: Item) -> bool:
    """A submission can serve as a case of `check` too."""
    return isinstance(section, dict) and not (
        section.keys() & {"values", "checks", "warnings"} or section.get("verdict") in ("pass", "fail")
    )


def _run_audit(file: DesignFile, section: Item, catalogue: Catalogue) -> CaseOutcome:
    from codecheck.analysis.audit import audit
    from codecheck.analysis.audit.expectations import AuditExpectation

    expected = read_form(AuditExpectation, section)
    try:
        audited = audit(file, rules=catalogue)
    except InputError as error:
        return _refused(file, error, expected.error)
    return CaseOutcome(file, tuple(_difference(*one) for one in expected.unmet(audited)), audited.result)


def _refused(file: DesignFile, error: InputError, expected: str | None) -> CaseOutcome:
    if expected is None:
        raise error
    raised = any(expected in problem.message.en for problem in error.problems)
    return CaseOutcome(file, () if raised else (_difference("error", error.problems[0].message, expected),))


def _difference(name: str, found: Text | str, expected: Text | str) -> Text:
    template = Text("{name} is {found}; expected {expected}", "{name} is {found}; verwacht: {expected}")
    return template.format(name=name, found=found, expected=expected)


def _differences(expected: Expectation, result: CheckResult) -> Iterator[Text]:
    if expected.error:
        yield _difference("error", Text("none", "geen"), expected.error)
    if expected.verdict and expected.verdict != result.verdict:
        yield _difference("verdict", result.verdict, expected.verdict)
    for name, status in expected.checks.items():
        if name not in result.ruleset.family_checks:
            unknown = Text("unknown check ", "onbekende toets ") + excerpt(name)
            raise refusal(unknown + suggestion(name, result.ruleset.family_checks), name.location)
        found = result.checks[name].status if name in result.checks else "not-applicable"
        if found != status:
            yield _difference(name, found, status)
    given = [notice.name for notice in (*result.warnings, *result.notes)]
    for name in expected.warnings:
        if name not in given:
            yield _difference("warnings", f"[{', '.join(given)}]", name)
    for name, value in expected.values.items():
        yield from _value_differences(name, value, result)


def _value_differences(name: Scalar, expected: ExpectedValue, result: CheckResult) -> Iterator[Text]:
    quantity = result.ruleset.quantities.get(name)
    if quantity is None or quantity.table or name not in result.ruleset.order:
        unknown = Text("{id} has no result {name}", "{id} heeft geen resultaat {name}")
        message = unknown.format(id=result.ruleset.id, name=excerpt(name))
        raise refusal(message + suggestion(name, result.ruleset.results), name.location)
    found, unit = result.trace.number(name), expected.unit or quantity.unit
    if expected.value == "absent":
        agrees = math.isnan(found)
    else:
        try:
            require_dimension(unit, quantity)
            wanted = literal_value(read_literal(expected.value, quantity, unit=unit))
        except InputError as error:
            raise refusal(error.problems[0].message, expected.value.location) from None
        tolerance = max(expected.abs_tol * unit.factor, expected.rel_tol * abs(wanted))
        agrees = abs(found - wanted) <= tolerance + 1e-12 * abs(wanted) * (quantity.kind == "number")
    if not agrees:
        shown = amount(found, unit, 7) if quantity.kind == "number" else str(result.trace.plain(name))
        yield _difference(name, "absent" if math.isnan(found) else shown, f"{expected.value} {unit.suffix}".strip())
