"""Runs a stored result again from the inputs that it holds, and says what no longer agrees."""

import json
import math
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Any, Literal

from codecheck.engine.result import SCHEMA, CheckResult, check
from codecheck.language.errors import NOWHERE, InputError, Location, Problem, refusal
from codecheck.language.files import decode, read_bytes
from codecheck.language.text import Text
from codecheck.rules.catalogue import Catalogue, RuleFolders, catalogue_of
from codecheck.rules.model import Input

MAX_RESULT_SIZE = 200 * 10**6
TOLERANCE = 1e-7
"""Relative. Two machines can differ in the last digits of a solved equation."""
NOISE = 1e-9
"""Absolute, in the results of a hook only: there a residual, or a moment at a hinge, is zero but for rounding."""

_COMPARED = ("verdict", "governing", "checks", "values", "tables", "defaults", "warnings", "notes", "not_covered")
_REQUIRED: dict[str, type] = {
    "ruleset": Mapping,
    "inputs": Mapping,
    "verdict": str,
    "checks": Mapping,
    "values": Mapping,
}
_WORDING = ("reason", "warnings", "notes", "not_covered")


@dataclass(frozen=True)
class Difference:
    path: tuple[str, ...]
    """The keys that lead to it in the JSON result; a row counts from 1."""
    stored: object
    recomputed: object
    """None where one of the two lacks it."""


@dataclass(frozen=True)
class Verification:
    result: CheckResult
    stored_digest: str
    stored_program: str
    compared: int
    """The number of figures, statuses and texts."""
    differences: tuple[Difference, ...]

    @property
    def same_rules(self) -> bool:
        return self.stored_digest == self.result.ruleset.digest

    @property
    def verdict(self) -> Literal["agrees", "deviates"]:
        return "agrees" if self.same_rules and not self.differences else "deviates"

    def to_dict(self) -> dict[str, Any]:
        ruleset = self.result.ruleset
        return {
            "schema": SCHEMA,
            "verdict": self.verdict,
            "ruleset": {"id": ruleset.id, "digest": ruleset.digest, "stored_digest": self.stored_digest},
            "compared": self.compared,
            "differences": [
                {"path": list(one.path), "stored": one.stored, "recomputed": one.recomputed} for one in self.differences
            ],
        }


def verify(result: str | os.PathLike[str] | Mapping[str, Any], *, rules: RuleFolders | Catalogue = ()) -> Verification:
    """Verify the JSON result of `check`, a path or a mapping. No file that it names is read: it holds their rows."""
    place = Location(str(result)) if isinstance(result, str | os.PathLike) else NOWHERE
    stored = _checked(_read(Path(result)) if isinstance(result, str | os.PathLike) else result, place)
    design = {
        "ruleset": stored["ruleset"]["id"],
        **{key: stored.get(key) for key in ("project", "inputs", "elsewhere")},
    }
    try:
        catalogue = catalogue_of(rules)
        _refuse_files(stored["inputs"], catalogue.load(design["ruleset"]).inputs)
        again = check(design, rules=catalogue)
    except InputError as error:
        raise InputError(*(_in_file(problem, place.file) for problem in error.problems)) from None
    fresh = again.to_dict()
    program = stored.get("program")
    version = str(program.get("version", "")) if isinstance(program, Mapping) else ""
    pairs = [pair for key in _COMPARED for pair in _pairs((key,), stored.get(key), fresh[key])]
    if version != fresh["program"]["version"]:
        # Another release may word the same thing differently, and may say more.
        pairs = [pair for pair in pairs if not _is_wording(pair) and (pair.stored is not None or len(pair.path) < 3)]
    differences = tuple(pair for pair in pairs if not _agrees(pair))
    return Verification(again, stored["ruleset"]["digest"], version, len(pairs), differences)


def _in_file(problem: Problem, file: str) -> Problem:
    return problem if problem.location.file else Problem(problem.message, Location(file, path=problem.location.path))


def _read(path: Path) -> object:
    def finite(digits: str) -> float:
        if not math.isfinite(number := float(digits)):
            raise ValueError(digits)
        return number

    text = decode(read_bytes(path, MAX_RESULT_SIZE), str(path))
    try:
        return json.loads(text, parse_constant=finite, parse_float=finite)
    except (ValueError, RecursionError) as error:
        place = Location(str(path), getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise refusal(Text("this is not valid JSON", "dit is geen geldige JSON") + _EXPECTED, place) from None


_EXPECTED = Text(
    "; expected a result as 'codecheck check DESIGN -o RESULT.json' writes it",
    "; verwacht wordt een resultaat zoals 'codecheck check ONTWERP -o RESULTAAT.json' het schrijft",
)


def _checked(content: object, place: Location) -> Mapping[str, Any]:
    data: Mapping[str, Any] = content if isinstance(content, Mapping) else {}
    lacking = [key for key, kind in _REQUIRED.items() if not isinstance(data.get(key), kind)]
    lacking = lacking or [f"ruleset.{key}" for key in ("id", "digest") if not isinstance(data["ruleset"].get(key), str)]
    if lacking:
        message = Text("'{key}' is missing or of another kind", "'{key}' ontbreekt of heeft een andere vorm")
        raise refusal(message.format(key=lacking[0]) + _EXPECTED, place)
    if data.get("schema") != SCHEMA:
        message = Text("'schema' is not {schema}", "'schema' is niet {schema}")
        raise refusal(message.format(schema=SCHEMA) + _EXPECTED, place)
    return data


def _refuse_files(inputs: Mapping[str, Any], declared: Mapping[str, Input]) -> None:
    for name, item in inputs.items():
        rows = item.get("value") if isinstance(item, Mapping) else item
        is_rows = isinstance(rows, list) and all(isinstance(row, Mapping) for row in rows)
        if name in declared and declared[name].kind == "table" and not is_rows:
            raise refusal(Text(f"{name} does not hold its rows", f"{name} bevat zijn rijen niet") + _EXPECTED)


def _pairs(path: tuple[str, ...], stored: object, fresh: object) -> Iterator[Difference]:
    """Each single thing that either holds. What only one of them has counts as one thing."""
    if isinstance(stored, Mapping) and isinstance(fresh, Mapping):
        for key in {**fresh, **stored}:
            yield from _pairs((*path, str(key)), stored.get(key), fresh.get(key))
    elif isinstance(stored, list) and isinstance(fresh, list) and len(path) == 1:
        # Texts, in no order that matters.
        yield from (Difference(path, text if text in stored else None, text) for text in fresh)
        # A warning about the reading of a table file cannot come again, and one too many does no harm.
        yield from (Difference(path, text, None) for text in stored if text not in fresh and path != ("warnings",))
    elif isinstance(stored, list) and isinstance(fresh, list):
        for row, (old, new) in enumerate(zip_longest(stored, fresh), 1):
            yield from _pairs((*path, str(row)), old, new)
    else:
        yield Difference(path, stored, fresh)


def _is_wording(pair: Difference) -> bool:
    return pair.path[0] in _WORDING or (pair.path[0] == "checks" and pair.path[-1] in _WORDING)


def _agrees(pair: Difference) -> bool:
    old, new = pair.stored, pair.recomputed
    if isinstance(old, bool) or isinstance(new, bool):
        return old is new
    if isinstance(old, int | float) and isinstance(new, int | float):
        margin = max(TOLERANCE * abs(new), NOISE if pair.path[0] == "tables" else 0)
        return new - margin <= old <= new + margin
    return old == new
