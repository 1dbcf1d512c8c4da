"""YAML, JSON and Python data as texts, lists and mappings that know where they stand.

Every scalar stays text. YAML's own typing would make clause 7.10 into 7.1, 1:3 into 63 and NO into false.
"""

import collections.abc
import json
import numbers
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any, Self

import yaml

from codecheck.language.errors import NOWHERE, Location, Problem, excerpt, refusal
from codecheck.language.files import decode, read_bytes
from codecheck.language.text import EMPTY, Text

MAX_FILE_BYTES = 10_000_000
MAX_DEPTH = 30
MAX_NODES = 500_000
"""Counted with every alias written out."""

_ESCAPES = re.compile(r"\\\\|(\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2})")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Scalar(str):
    location: Location = NOWHERE
    is_null: bool = False
    is_exact: bool = False
    """It came as a number and not as text, so its point is a decimal point whatever stands around it."""

    @classmethod
    def at(cls, text: str, location: Location, is_null: bool = False, is_exact: bool = False) -> Self:
        scalar = cls(text)
        scalar.location, scalar.is_null, scalar.is_exact = location, is_null, is_exact
        return scalar


class Sequence(list["Item"]):
    location: Location = NOWHERE


class Mapping(dict[str, "Item"]):
    """Its keys are Scalars."""

    location: Location = NOWHERE

    def key_location(self, name: str) -> Location:
        return next((location_of(key) for key in self if key == name), self.location)


Item = Scalar | Sequence | Mapping


@dataclass(frozen=True)
class Document:
    root: Item
    problems: tuple[Problem, ...] = ()
    """Faults that did not stop the reading, to be reported together with those of the content."""


def location_of(item: object) -> Location:
    return item.location if isinstance(item, Scalar | Sequence | Mapping) else NOWHERE


def is_null(item: Item | None) -> bool:
    return item is None or (isinstance(item, Scalar) and item.is_null)


def described(item: object) -> Text:
    if isinstance(item, dict):
        return Text("a mapping", "een reeks sleutels")
    if isinstance(item, list):
        return Text("a list", "een lijst")
    return Text.verbatim(excerpt(str(item))) if item else Text("nothing", "niets")


def mismatch(item: object, expected: Text) -> Text:
    return Text("found {found}; expected {expected}", "gevonden: {found}; verwacht: {expected}").format(
        found=described(item), expected=expected
    )


def scalars(item: Item) -> Iterator[Scalar]:
    if isinstance(item, Scalar):
        yield item
    else:
        for part in item.values() if isinstance(item, Mapping) else item:
            yield from scalars(part)


def read_documents(path: Path) -> list[Document]:
    return parse_documents(decode(read_bytes(path, MAX_FILE_BYTES), str(path)), str(path))


def only_document(documents: list[Document], file: str) -> Document:
    if len(documents) != 1:
        several = Text(
            "the file holds {count} documents, split by '---'; expected one",
            "het bestand bevat {count} documenten, gescheiden door '---'; verwacht wordt er één",
        ).format(count=len(documents))
        raise refusal(several if documents else Text("the file is empty", "het bestand is leeg"), Location(file))
    return documents[0]


def parse_documents(text: str, file: str) -> list[Document]:
    # A text pasted from a report has no-break spaces; JSON writes some letters as two escapes, which YAML refuses.
    text = re.sub("(?m)(?<=:)\u00a0|^[ \u00a0]*\u00a0", lambda spaces: " " * len(spaces[0]), text)
    if text.lstrip().startswith("{"):
        text = _ESCAPES.sub(lambda found: json.loads(f'"{found[0]}"') if found[1] else found[0], text)
    reader = _EventReader(text, file)
    try:
        return list(reader.documents())
    except yaml.MarkedYAMLError as error:
        raise refusal(*reader.explained(error)) from None
    except (yaml.YAMLError, UnicodeError):
        stray = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, stray.start()) + 1 if stray else 0
        control = Text("the file holds a control character", "het bestand bevat een stuurteken")
        raise refusal(control, Location(file, line)) from None


class _EventReader:
    """Builds from the parser's events: the C composer recurses without a limit, and drops duplicate keys."""

    def __init__(self, text: str, file: str) -> None:
        self.file, self.lines = file, text.split("\n")
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.anchors: dict[str, tuple[Item, int]] = {}
        self.problems: list[Problem] = []
        self.nodes = 0

    def documents(self) -> Iterator[Document]:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                root = self.item(next(self.events), "", 0)
                if not is_null(root):
                    yield Document(root, tuple(self.problems))
                self.problems = []

    def location(self, start: Any, end: Any = None, path: str = "") -> Location:
        source = self.lines[start.line] if start.line < len(self.lines) else ""
        length = end.column - start.column if end and end.line == start.line else 1
        return Location(self.file, start.line + 1, start.column + 1, length, source, path)

    def explained(self, error: yaml.MarkedYAMLError) -> tuple[Text, Location]:
        unclosed = "flow" in (error.context or "") or "quoted" in (error.context or "") or "simple key" in str(error)
        mark = error.context_mark if unclosed and error.context_mark else error.problem_mark
        location = self.location(mark) if mark else Location(self.file)
        if "nesting" in (error.problem or ""):
            _require_within_limits(0, MAX_DEPTH + 1, location)
        if any(line.lstrip().startswith(("```", "//")) for line in self.lines[: location.line]):
            hint = Text("remove the lines that start with ``` or //", "verwijder de regels die met ``` of // beginnen")
        elif "\t" in location.source:
            hint = Text("indent with spaces, not tabs", "spring in met spaties, niet met tabs")
        elif "simple key" in str(error):
            hint = Text("expected 'name: value', with a space", "verwacht wordt 'naam: waarde', met een spatie")
        elif unclosed:
            hint = Text(
                "a bracket or quote that opens here is not closed, or a text with brackets inside it needs quotes",
                "een haakje of aanhalingsteken blijft open, of een tekst met haken erbinnen mist aanhalingstekens",
            )
        else:
            hint = Text(
                "check the indentation, and put quotes round a text that holds ': ' or starts with a symbol",
                "controleer het inspringen, en zet tekst met ': ' of een symbool vooraan tussen aanhalingstekens",
            )
        return Text(f"not valid YAML ({error.problem}): ", "geen geldige YAML: ") + hint, location

    def item(self, event: Any, path: str, depth: int) -> Item:
        location = self.location(event.start_mark, event.end_mark, path)
        before = self.nodes
        item: Item
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(Text("unknown alias ", "onbekende alias ") + excerpt(f"*{event.anchor}"), location)
            item, size = self.anchors[event.anchor]
            self.nodes += size
            _require_within_limits(self.nodes, depth, location)
            _require_within_limits(self.nodes, depth + _height(item), location)
            return item
        self.nodes += 1
        _require_within_limits(self.nodes, depth, location)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise refusal(Text("YAML tags are not read: ", "YAML-tags worden niet gelezen: ") + event.tag, location)
        if isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value in ("", "~", "null", "Null", "NULL")
            item = Scalar.at("" if empty else event.value, location, empty)
        elif isinstance(event, yaml.SequenceStartEvent):
            item = Sequence()
            while not isinstance(part := next(self.events), yaml.SequenceEndEvent):
                item.append(self.item(part, _below(path, len(item) + 1), depth + 1))
        else:
            item = self.mapping(bool(event.flow_style), path, depth)
        item.location = location
        if event.anchor:
            self.anchors[event.anchor] = (item, self.nodes - before)
        return item

    def mapping(self, in_braces: bool, path: str, depth: int) -> Mapping:
        mapping, merged = Mapping(), Mapping()
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.item(event, path, depth + 1)
            if not isinstance(key, Scalar):
                raise refusal(mismatch(key, Text("a name", "een naam")), key.location)
            value = self.item(next(self.events), _below(path, key), depth + 1)
            if key == "<<":
                for source in value if isinstance(value, Sequence) else [value]:
                    if not isinstance(source, Mapping):
                        raise refusal(mismatch(source, described({})), key.location)
                    merged.update({name: part for name, part in source.items() if name not in merged})
            elif in_braces and is_null(value) and self.mend_split_number(mapping, key):
                continue
            elif key in mapping:
                twice = Text(
                    "the key {key} stands twice; the first is on line {line}",
                    "de sleutel {key} staat er twee keer; de eerste staat op regel {line}",
                ).format(key=excerpt(key), line=mapping.key_location(key).line)
                self.problems.append(Problem(twice, key.location))
            else:
                mapping[key] = value
        mapping.update({name: part for name, part in merged.items() if name not in mapping})
        return mapping

    def mend_split_number(self, mapping: Mapping, rest: Scalar) -> bool:
        """`{length: 2,5 m}` is two entries to YAML. Say so, and join them so that no second error follows."""
        name, start = next(reversed(mapping.items()), ("", None))
        if not (isinstance(start, Scalar) and start[-1:].isdigit() and rest[:1].isdigit()):
            return False
        location = replace(start.location, length=len(start) + 1 + len(rest))
        split = Text(
            "a decimal comma inside {{...}} splits {start},{rest} in two; write {start}.{rest}, or put it in quotes",
            "een decimale komma binnen {{...}} splitst {start},{rest} in tweeën; schrijf {start}.{rest}, of zet het "
            "tussen aanhalingstekens",
        )
        self.problems.append(Problem(split.format(start=start, rest=rest), location))
        mapping[name] = Scalar.at(f"{start}.{rest}", location, is_exact=True)
        return True


def _below(path: str, key: object) -> str:
    return f"{path}.{key}" if path else str(key)


def _height(item: Item) -> int:
    if isinstance(item, Scalar):
        return 0
    return 1 + max(map(_height, item.values() if isinstance(item, Mapping) else item), default=0)


def _require_within_limits(nodes: int, depth: int, location: Location) -> None:
    excess = EMPTY
    if depth > MAX_DEPTH:
        excess = Text(f"nested deeper than {MAX_DEPTH} levels", f"dieper genest dan {MAX_DEPTH} niveaus")
    elif nodes > MAX_NODES:
        excess = Text(
            f"more than {MAX_NODES} entries, with aliases written out",
            f"meer dan {MAX_NODES} onderdelen, aliassen meegeteld",
        )
    if excess:
        raise refusal(Text("past the limit: ", "voorbij de grens: ") + excess, location)


def from_python(data: object, file: str = "") -> Item:
    """The same shape for a mapping that a program passes. Items that are nodes already keep their place."""
    nodes = 0

    def converted(part: object, path: str, depth: int) -> Item:
        nonlocal nodes
        nodes += 1
        location = Location(file, path=path)
        _require_within_limits(nodes, depth, location)
        item: Item
        if isinstance(part, Scalar | Sequence | Mapping):
            return part
        if isinstance(part, collections.abc.Mapping):
            item = Mapping()
            for key, value in part.items():
                name = key if isinstance(key, Scalar) else Scalar.at(str(key), Location(file, path=_below(path, key)))
                item[name] = converted(value, _below(path, key), depth + 1)
        elif isinstance(part, list | tuple):
            item = Sequence(converted(value, _below(path, row), depth + 1) for row, value in enumerate(part, 1))
        elif part is None:
            item = Scalar.at("", location, is_null=True)
        elif isinstance(part, bool):
            item = Scalar(str(part).lower())
        elif isinstance(part, numbers.Number):
            item = Scalar.at(str(part), location, is_exact=True)
        elif isinstance(part, str | date | os.PathLike):
            item = Scalar(part)
        elif hasattr(part, "tolist"):
            return converted(part.tolist(), path, depth + 1)
        else:
            raise refusal(mismatch(type(part).__name__, Text("a text or a number", "een tekst of getal")), location)
        item.location = location
        return item

    return converted(data, "", 0)
