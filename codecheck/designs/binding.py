"""Reads a design file's inputs as what the ruleset declares them to be."""

import math
import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from codecheck.designs.design import Design, Given, GivenTable
from codecheck.designs.design_file import DesignFile
from codecheck.designs.slips import meant_column, one_slip_apart
from codecheck.language.errors import InputError, Location, Problems, excerpt, nearest, refusal, suggestion
from codecheck.language.forms import unknown_key, word
from codecheck.language.numbers import POINTS, amount, as_thousands
from codecheck.language.text import Text
from codecheck.language.tree import Number
from codecheck.language.units import parse_unit
from codecheck.language.yaml_nodes import Item, Mapping, Scalar, Sequence, is_null, location_of, mismatch
from codecheck.rules.catalogue import Catalogue
from codecheck.rules.literals import Literal, literal_value, read_literal
from codecheck.rules.model import Input
from codecheck.rules.ruleset import Ruleset

_TITLE_BLOCK = {"name": "naam", "author": "auteur", "date": "datum"}
_NO_REASON = re.compile(r"\W*|true|false|yes|no|ja|nee", re.IGNORECASE)


def bind(file: DesignFile, ruleset: Ruleset, catalogue: Catalogue) -> Design:
    """Never raises for a faulty input: the design carries its problems, so that the engine can add its own."""
    problems = Problems()
    problems.found += file.problems
    reader = _InputReader(ruleset, file, problems)
    inputs = file.section("inputs", problems)
    for name, item in inputs.items():
        if name in ruleset.inputs and "." not in name:
            reader.read(ruleset.inputs[name], item)
        elif name not in catalogue.names_of_other_versions(ruleset.family, "inputs"):
            reader.refuse_input(name)
    reader.add_surfaces()
    title = file.part("title")
    return Design(
        inputs=reader.inputs,
        tables=reader.tables,
        project=_project(file.section("project", problems), ruleset, problems),
        elsewhere=_elsewhere(file.section("elsewhere", problems), ruleset, catalogue, problems),
        title=str(title) if isinstance(title, Scalar) else None,
        paths=tuple(filter(None, [file.path, *reader.paths])),
        location=file.content.key_location("inputs"),
        problems=tuple(problems.found),
        unreadable=frozenset(reader.unreadable),
        blanks={str(name): location_of(name) for name in inputs if name not in reader.inputs},
    )


def with_origin(item: Item) -> tuple[Item, str | None]:
    """Takes `{value: 134 kN, from: "p. 61"}` apart. The unit may stand under a key of its own."""
    if not isinstance(item, Mapping):
        return item, None
    keys = ["value", "from", "unit"]
    for key in item:
        if key not in keys:
            raise refusal(unknown_key(key, keys), location_of(key))
    if "value" not in item:
        raise refusal(Text("the key 'value' is missing", "de sleutel 'value' ontbreekt"), item.location)
    value = item["value"]
    if not is_null(item.get("unit")) and not is_null(value):
        value = Scalar.at(f"{word(value)} {word(item['unit'])}", value.location, is_exact=word(value).is_exact)
    return value, None if is_null(item.get("from")) else str(word(item["from"]))


@dataclass
class _InputReader:
    ruleset: Ruleset
    file: DesignFile
    problems: Problems
    inputs: dict[str, Given] = field(default_factory=dict)
    tables: dict[str, GivenTable] = field(default_factory=dict)
    unreadable: set[str] = field(default_factory=set)
    paths: list[Path | None] = field(default_factory=list)
    surfaces: dict[str, Given] = field(default_factory=dict)
    """By table: the surface level in its CPT file."""

    def refuse_input(self, name: str) -> None:
        known = [key for key in self.ruleset.inputs if "." not in key]
        if name in self.ruleset.rules:
            message = Text("{name} is a result, not an input", "{name} is een resultaat en geen invoer")
        else:
            message = Text("unknown input {name}", "onbekende invoer {name}")
        self.problems.add(message.format(name=excerpt(name)) + suggestion(name, known), location_of(name))
        if meant := nearest(name, known):
            self.unreadable.add(meant)

    def refuses_column(self, name: str, row: Mapping, table: str, columns: dict[str, Input]) -> bool:
        """Only where leaving it unread could change a result. A single letter, as a soil's E, means many things."""
        read = self.ruleset.inputs_read
        lacking = {key: column for key, column in columns.items() if column.key in read and is_null(row.get(key))}
        unset = name in read and is_null(self.file.section("inputs", Problems()).get(name))
        if unset and len(name) > 1 and _is_input(name, row[name], self.ruleset):
            self.problems.add(_misplaced(name, table), location_of(name))
            self.unreadable.add(name)
        elif meant := meant_column(name, lacking):
            unknown = Text("{table} has no column {name}", "{table} heeft geen kolom {name}")
            hint = suggestion(meant, [meant])
            self.problems.add(unknown.format(table=table, name=excerpt(name)) + hint, location_of(name))
            self.unreadable.add(f"{table}.{meant}")
        else:
            return False
        return True

    def read(self, declared: Input, item: Item) -> None:
        if declared.kind != "table":
            if given := self.value(declared, item):
                self.inputs[declared.key] = given
            return
        self.unreadable.add(declared.key)
        with self.problems.collecting(item.location, f"{declared.key}: "):
            rows, origin = with_origin(item)
            if not is_null(rows):
                self.tables[declared.key] = self.table(declared, rows, origin)
            self.unreadable.remove(declared.key)

    def value(self, declared: Input, item: Item) -> Given | None:
        with self.problems.collecting(item.location, f"{declared.name}: "):
            try:
                value, origin = with_origin(item)
                if not is_null(value):
                    text = word(value)
                    literal = read_literal(text, declared, POINTS if text.is_exact else self.file.decimal_style)
                    return Given(literal, str(text), origin, text.location, _caution(declared, text, literal))
            except InputError:
                self.unreadable.add(declared.key)
                raise
        return None

    def table(self, declared: Input, item: Item, origin: str | None) -> GivenTable:
        columns = {self.ruleset.inputs[key].name: self.ruleset.inputs[key] for key in declared.columns}
        example = f"- {{{', '.join(f'{name}: ...' for name in list(columns)[:3])}}}"
        expected = Text("rows such as ", "rijen zoals ") + example
        typed_out = isinstance(item, Sequence) and all(isinstance(row, Mapping) for row in item)
        if not typed_out and (table := self.table_from_files(declared, columns, item, origin)):
            return table
        files = ".csv, .xlsx, .gef, .xml" if declared.sounding else ".csv, .xlsx"
        expected += Text(f", or the name of a file ({files})", f", of de naam van een bestand ({files})")
        if not isinstance(item, Sequence):
            raise refusal(mismatch(item, expected), item.location)
        rows = []
        ignored: dict[str, None] = {}
        blanks: dict[tuple[str, int], Location] = {}
        for row in item:
            if not isinstance(row, Mapping):
                raise refusal(mismatch(row, expected), row.location)
            for name in (name for name in row if name not in columns):
                if not self.refuses_column(name, row, declared.key, columns):
                    ignored[str(name)] = None
            cells = {str(name): self.value(columns[name], cell) for name, cell in row.items() if name in columns}
            rows.append({name: given for name, given in cells.items() if given})
            blanks |= {(name, len(rows) - 1): row.key_location(name) for name, given in cells.items() if not given}
        return GivenTable(tuple(rows), origin, location=item.location, ignored=tuple(ignored), blanks=blanks)

    def table_from_files(
        self, declared: Input, columns: dict[str, Input], item: Item, origin: str | None
    ) -> GivenTable | None:
        # Most designs name no file, and start faster without the readers.
        from codecheck.designs.table_files import TableReader, file_references

        if not (references := file_references(item)):
            return None
        reader = TableReader(declared, columns, self.ruleset.inputs_read)
        attachments = [self.file.attachment(reference) for reference in references]
        self.paths += (attachment.path for attachment in attachments)
        table = reader.read(attachments, origin, references[0].location)
        if reader.surface:
            self.surfaces[declared.key] = reader.surface
        return table

    def add_surfaces(self) -> None:
        """A level that the design gives itself goes before that of the file."""
        for key, declared in self.ruleset.inputs.items():
            name = declared.sounding and declared.sounding.surface
            if name and key in self.unreadable:
                self.unreadable.add(name)
            elif name and (surface := self.surfaces.get(key)) and name not in self.unreadable:
                given, table = self.inputs.setdefault(name, surface), self.tables[key]
                if not math.isclose(literal_value(given.literal), literal_value(surface.literal), abs_tol=1e-9):
                    overruled = Text(
                        "The design's {name}, {given}, is used instead of the file's surface level, {own}.",
                        "{name} van het ontwerp, {given}, is gebruikt en niet het maaiveld in het bestand, {own}.",
                    ).format(
                        name=name, given=given.typed, own=amount(literal_value(surface.literal), parse_unit("m"), 8)
                    )
                    files = tuple(replace(file, warnings=(*file.warnings, overruled)) for file in table.files)
                    self.tables[key] = replace(table, files=files)


def _caution(declared: Input, text: str, literal: Literal) -> Text | None:
    """For `1.250 kN`, where the input's range also has room for 1250 kN."""
    if declared.table or not (isinstance(literal, Number) and literal.unit.suffix and (whole := as_thousands(text))):
        return None
    tops = (bound.tree for relation, bound in declared.bounds if relation in ("<", "<="))
    if not any(isinstance(top, Number) and 1000 * abs(literal.value) <= top.value for top in tops):
        return None
    return Text(
        "{name}: the point in {typed} is read as a decimal point. If it separates thousands, write {whole}.",
        "{name}: de punt in {typed} is gelezen als decimaalteken. Scheidt hij duizendtallen, schrijf dan {whole}.",
    ).format(name=declared.name, typed=excerpt(text), whole=whole)


def _texts(section: Mapping, problems: Problems) -> dict[str, str]:
    texts = {}
    for key, item in section.items():
        if not is_null(item):
            with problems.collecting(item.location, f"{key}: "):
                texts[str(key)] = str(word(item))
    return texts


def _misplaced(name: str, section: str) -> Text:
    return Text(
        "{name} is not read under '{section}'; put it directly under 'inputs'",
        "{name} wordt onder '{section}' niet gelezen; zet het direct onder 'inputs'",
    ).format(name=excerpt(name), section=section)


def _is_input(name: str, item: Item, ruleset: Ruleset) -> bool:
    if name not in ruleset.inputs or ruleset.inputs[name].kind in ("table", "text"):
        return False
    try:
        read_literal(word(item), ruleset.inputs[name])
    except InputError:
        return False
    return True


def _project(section: Mapping, ruleset: Ruleset, problems: Problems) -> dict[str, str]:
    """Any key is allowed, but for an input that has strayed here, and a slip for a field of the title block."""
    for key, item in section.items():
        if _is_input(key, item, ruleset):
            problems.add(_misplaced(key, "project"), location_of(key))
        for name, dutch in _TITLE_BLOCK.items():
            typed = key.casefold()
            if name not in section and (
                typed in (name, dutch) or (typed[:1] == name[0] and one_slip_apart(typed, name))
            ):
                problems.add(unknown_key(key, [name]), location_of(key))
    return _texts(section, problems)


def _elsewhere(section: Mapping, ruleset: Ruleset, catalogue: Catalogue, problems: Problems) -> dict[str, str]:
    for name, reason in section.items():
        if name not in ruleset.family_checks and name not in catalogue.names_of_other_versions(
            ruleset.family, "checks"
        ):
            unknown = Text("unknown check ", "onbekende toets ") + excerpt(name)
            problems.add(unknown + suggestion(name, ruleset.family_checks), location_of(name))
        elif isinstance(reason, Scalar) and _NO_REASON.fullmatch(reason):
            unexplained = Text("say where '{name}' is checked instead", "vermeld waar '{name}' dan wel is getoetst")
            problems.add(unexplained.format(name=name), location_of(name))
    return _texts(section, problems)
