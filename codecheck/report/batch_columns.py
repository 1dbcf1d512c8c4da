"""The columns of a batch's results, the same in CSV and xlsx."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.batch.part import ROW_STATUSES, ROW_VERDICTS, Part
from codecheck.analysis.batch.run import Batch, Parts
from codecheck.analysis.batch.summary import bad_rows, errors_of, turned
from codecheck.designs.batches.layout import Target
from codecheck.designs.sheets import Heading, Raw, raw_text
from codecheck.engine.values import Mask
from codecheck.language.symbolic import Floats
from codecheck.language.text import Language, Text
from codecheck.report.chart import Tone
from codecheck.report.document import Badge
from codecheck.report.wording import STATUSES

BADGES = {**STATUSES, "error": Badge(Text("bad input", "foute invoer"), "bad")}
ROW = Text("row", "rij")
_OBSTACLES = {
    "missing": Text("not given: ", "niet opgegeven: "),
    "limit": Text("outside the limit: ", "buiten de grens: "),
    "failed": Text("no value: ", "geen waarde: "),
    "absent": Text("no value: ", "geen waarde: "),
}


@dataclass(frozen=True)
class Numbers:
    heading: str
    values: Floats
    is_utilisation: bool = False
    typed: Mapping[int, str] | None = None
    """Of an input, by row: what stood in a cell that could not be read."""


@dataclass(frozen=True)
class Words:
    """Few different texts: `codes` has the position in `words` for each row."""

    heading: str
    words: Sequence[str]
    codes: NDArray[Any]
    tones: Sequence[Tone | None] = ()


@dataclass(frozen=True)
class Texts:
    heading: str
    cells: Sequence[Raw]


ResultColumn = Numbers | Words | Texts


def result_columns(batch: Batch, parts: Parts, language: Language, values: Collection[str] = ()) -> list[ResultColumn]:
    """The table's own columns, the verdicts, the checks, and `values` or else all results."""
    first, several = parts[0], len(parts) > 1
    prefixes = [f"{part.ruleset.version}: " if several else "" for part in parts]
    results = [column for pair in zip(parts, prefixes, strict=True) for column in _verdicts(*pair, language)]
    if several:
        turns = ["", Text("yes", "ja").in_(language)]
        results.append(Words(Text("turns", "slaat om").in_(language), turns, turned(parts).astype(int)))
    errors = [""] * first.size
    for position in bad_rows(parts):
        errors[position] = " | ".join(error.problem.message.in_(language) for error in errors_of(parts, position))
    results.append(Texts(Text("input error", "invoerfout").in_(language), errors))
    for part, prefix in zip(parts, prefixes, strict=True):
        results += _checks(part, prefix, language)
    for part, prefix in zip(parts, prefixes, strict=True):
        results += _values(part, prefix, language, values)

    number = Numbers(ROW.in_(language), np.arange(first.start + 1.0, first.start + first.size + 1))
    targets = {target.heading: target for target in batch.layout.targets}
    own = (_as_read(first, heading, targets.get(heading)) for heading in batch.layout.headings)
    taken, mark = {column.heading for column in (number, *results)}, Text(" (table)", " (tabel)").in_(language)
    return [
        number,
        *(replace(one, heading=one.heading + mark) if one.heading in taken else one for one in own),
        *results,
    ]


def _as_read(part: Part, heading: Heading, target: Target | None) -> ResultColumn:
    if target is None or target.declared.kind != "number":
        return Texts(heading.text, part.piece.cells(heading))
    values, unit = part.columns[target].values, target.unit
    typed = {
        row: raw_text(part.piece.row(row).values[heading.index]) for row in np.flatnonzero(np.isinf(values)).tolist()
    }
    text = heading.text if heading.unit_text or not unit.suffix else f"{heading.text} [{unit.text}]"
    return Numbers(text, values / unit.factor, typed=typed)


def _statuses(heading: str, names: Sequence[str], codes: NDArray[Any], language: Language) -> Words:
    words = [name if language == "en" or not name else BADGES[name].label.in_(language) for name in names]
    return Words(heading, words, codes, [BADGES[name].tone if name else None for name in names])


def _verdicts(part: Part, prefix: str, language: Language) -> Iterator[ResultColumn]:
    def heading(english: str, dutch: str) -> str:
        return prefix + Text(english, dutch).in_(language)

    position, ratio = part.governing
    obstacles = {_OBSTACLES[kind].in_(language) + name: rows for (kind, name), rows in part.obstacles.items()}
    yield _statuses(heading("verdict", "oordeel"), ROW_VERDICTS, part.verdicts, language)
    yield Words(heading("governing", "maatgevend"), ["", *part.ruleset.checks], position + 1)
    yield Numbers(heading("utilisation", "unity check"), ratio, is_utilisation=True)
    yield _joined(heading("not judged", "niet beoordeeld"), obstacles, part.size)
    yield _joined(heading("warnings", "waarschuwingen"), part.warnings, part.size)


def _joined(heading: str, masks: Mapping[str, Mask], size: int) -> Words:
    """For each row, the names of the masks that hold there."""
    words, codes = [""], np.zeros(size, np.intp)
    for name, mask in masks.items():
        present, codes = np.unique(2 * codes + mask, return_inverse=True)
        words = ["; ".join(filter(None, [words[code // 2], name * (code % 2)])) for code in present.tolist()]
    return Words(heading, words, codes)


def _checks(part: Part, prefix: str, language: Language) -> Iterator[ResultColumn]:
    for name, check in part.ruleset.checks.items():
        yield _statuses(prefix + name, [*ROW_STATUSES[:-1], ""], part.statuses(name), language)
        if check.demand:
            heading = f"{prefix}{name} " + Text("utilisation", "unity check").in_(language)
            yield Numbers(heading, part.utilisations(name), is_utilisation=True)


def _values(part: Part, prefix: str, language: Language, chosen: Collection[str]) -> Iterator[ResultColumn]:
    ruleset = part.ruleset
    flags = {True: Text("true", "waar"), False: Text("false", "onwaar"), None: Text("", "")}
    for name in dict.fromkeys(chosen or (*ruleset.key_results, *ruleset.results)):
        if quantity := ruleset.results.get(name):
            values = part.values(name)
            if quantity.kind == "number":
                yield Numbers(f"{prefix}{name} [{quantity.unit.text}]", values)
                continue
            order = {value: index for index, value in enumerate(dict.fromkeys(values.tolist()))}
            words = [(flags.get(value) or quantity.options.get(value, Text.verbatim(value or ""))) for value in order]
            codes = np.fromiter(map(order.__getitem__, values.tolist()), np.intp, len(values))
            yield Words(prefix + name, [word.in_(language) for word in words], codes)
