"""Bad input, each fault with the field that it belongs to, as in `inputs.layers.1.s_u`."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from codecheck.designs.attachments import as_path
from codecheck.designs.binding import bind
from codecheck.designs.design_file import DesignFile
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.faults import find_faults
from codecheck.language.errors import InputError, Problem
from codecheck.language.text import Language, Text
from codecheck.language.yaml_nodes import Scalar, scalars
from codecheck.rules.catalogue import Catalogue

MAX_PROBLEMS = 200
_LINE = Text("line ", "regel ")

Placed = dict[str, object]


class Refusal(Exception):
    def __init__(self, problems: list[Placed]) -> None:
        self.problems = problems


def placed(problems: Iterable[Problem], language: Language, file: DesignFile | None = None) -> list[Placed]:
    return [_placed(problem, language, file) for problem in list(problems)[:MAX_PROBLEMS]]


def _placed(problem: Problem, language: Language, file: DesignFile | None) -> Placed:
    location = problem.location
    at, name = location.path, "" if location.file.startswith("--") else location.file
    if name and file:
        at = next((one.location.path for one in scalars(file.content) if _names(one, name)), at)
    place = ", ".join(filter(None, [name, f"{_LINE.in_(language)}{location.line}" if location.line else ""]))
    return {
        "at": ".".join(part for part in at.split(".") if part != "value"),
        "text": (f"{place}: " if place else "") + problem.message.in_(language),
        "line": location.line,
    }


def _names(reference: Scalar, file: str) -> bool:
    name = as_path(reference).name
    return "." in name and as_path(file).name.startswith(name)


@contextmanager
def at_their_fields(file: DesignFile, catalogue: Catalogue, language: Language) -> Iterator[None]:
    """An input that is left out has no place in a file, but it has a field."""
    try:
        yield
    except InputError as error:
        fields = _fields_of_faults(file, catalogue)
        found = placed(error.problems, language, file)
        raise Refusal(
            [one | fields.get(p.message, {}) for one, p in zip(found, error.problems, strict=False)]
        ) from None


def _fields_of_faults(file: DesignFile, catalogue: Catalogue) -> dict[Text, Placed]:
    try:
        ruleset = file.ruleset(catalogue)
    except InputError:
        return {}
    design = bind(file, ruleset, catalogue)
    fields: dict[Text, Placed] = {}
    for fault in find_faults(Evaluation(ruleset, design.arrays()), design.unreadable):
        table, _, column = fault.key.partition(".")
        declared = ruleset.inputs.get(fault.key)
        for row, message in fault.messages(0):
            given = fault.key in design.tables or design.given(fault.key, row) is not None
            at = f"inputs.{table}" + (f".{row + 1}.{column}" if column and row is not None else "")
            fields[message] = {"at": at, "missing": bool(declared and declared.required and not given)}
    return fields
