"""What a submission claims: its figures and statuses as written, from the design file or from a sheet."""

import math
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from codecheck.analysis.audit.family import Family
from codecheck.analysis.versions import file_name
from codecheck.designs.attachments import Attachment, from_disk
from codecheck.designs.binding import with_origin
from codecheck.designs.design_file import DesignFile
from codecheck.designs.sheets import Heading, Sheet, folded, read_sheet
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.statuses import STATUSES
from codecheck.language.errors import Location, Problems, excerpt, refusal, suggestion
from codecheck.language.forms import word
from codecheck.language.numbers import POINTS, DecimalStyle, TypedNumber
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.language.tree import Choice, Number
from codecheck.language.units import ONE
from codecheck.language.yaml_nodes import Mapping, Scalar, location_of, mismatch
from codecheck.rules.literals import Literal, literal_value, read_literal
from codecheck.rules.model import Quantity
from codecheck.rules.references import check_key
from codecheck.rules.ruleset import Ruleset

_COLUMNS = {
    "name": ("name", "naam", "quantity", "grootheid"),
    "value": ("value", "waarde", "claimed", "opgegeven"),
    "unit": ("unit", "eenheid"),
    "from": ("from", "where found", "where", "page", "source", "vindplaats", "pagina", "bron"),
}
_STATUS_WORDS = {
    "pass": ("passes", "ok", "voldoet"),
    "fail": ("fails", "not ok", "voldoet niet"),
    "not-applicable": ("n/a", "niet van toepassing", "n.v.t.", "nvt"),
    "not-checked": ("niet getoetst",),
    "out-of-scope": ("buiten toepassingsgebied",),
}
_IN_ROW = re.compile(r"(\w+)\.([1-9][0-9]{0,5})\.(\w+)")


@dataclass(frozen=True)
class Claim:
    name: str
    quantity: Quantity
    """Of a check it has the `check_key`, and is a choice for the status or a number for the utilisation."""
    literal: Literal
    row: int | None = None
    origin: str | None = None

    @property
    def key(self) -> str:
        return self.quantity.key

    @property
    def check(self) -> str | None:
        return self.name if self.key == check_key(self.name) else None

    @property
    def is_number(self) -> bool:
        return isinstance(self.literal, Number)

    @property
    def is_status(self) -> bool:
        return bool(self.check) and not self.is_number

    @property
    def value(self) -> float:
        """In SI; of a status its place in STATUSES."""
        if self.check and isinstance(self.literal, Choice):
            return float(STATUSES.index(self.literal.option))
        return literal_value(self.literal)

    @property
    def half_digit(self) -> float:
        """Half a unit of the last written digit, in SI."""
        if not isinstance(self.literal, Number):
            return 0.0
        return TypedNumber(self.literal.digits, None).last_digit * self.literal.unit.factor / 2

    def matches(self, value: float, tolerance: float) -> bool:
        if not self.is_number:
            return value == self.value
        return math.isfinite(value) and abs(self.value - value) <= self.half_digit + (tolerance + 1e-12) * abs(value)

    def is_in(self, ruleset: Ruleset) -> bool:
        if self.check:
            return self.check in ruleset.checks
        own, rule = ruleset.quantities.get(self.key), ruleset.rules.get(self.key)
        return bool(own and self.key in ruleset.order and shape(own) == shape(self.quantity)) and not (
            rule and rule.parameters
        )

    def figures(self, evaluation: Evaluation) -> Floats:
        """What its own rule gives for each design, whatever is pinned in its place. NaN where there is none."""
        found: Floats = np.array([np.nan])
        if not self.is_in(evaluation.ruleset):
            pass
        elif self.check:
            outcome = evaluation.outcome(self.check)
            found = outcome.status.astype(float) if self.is_status else outcome.utilisation
        elif self.row is None:
            found = evaluation.computed(self.key).data
        elif self.row < len(column := evaluation.computed(self.key).data):
            found = column[self.row]
        return np.broadcast_to(found, evaluation.size)

    def figure(self, evaluation: Evaluation) -> float:
        return float(self.figures(evaluation)[0])


def shape(quantity: Quantity) -> object:
    return quantity.kind, quantity.unit.dimension, quantity.table


@dataclass(frozen=True)
class _Written:
    name: Scalar
    value: Scalar
    origin: str | None
    unit: Heading | None = None
    """Holds the unit of a bare number."""


def claims_sheet(file: DesignFile, chosen: str | os.PathLike[str] | None) -> Attachment | None:
    """The sheet that the caller chose, or else the one that the design names."""
    if chosen is not None:
        reference = file_name(chosen, "claims")
        return from_disk(reference, Path()) if file.uploads is None else file.attachment(reference)
    named = file.part("claims")
    if isinstance(named, Scalar) and re.search(r"\.\w{2,4}(#.+)?$", named.strip()):
        return file.attachment(named)
    return None


def read_claims(file: DesignFile, sheet: Attachment | None, family: Family, problems: Problems) -> list[Claim]:
    faults = len(problems.found)
    written = list(_in_sheet(sheet, problems) if sheet else _in_design(file, problems))
    if not written and len(problems.found) == faults:
        nothing = Text(
            "there is nothing to audit; list the submitted figures under 'claims:', or name a sheet with --claims",
            "er valt niets te controleren; zet de ingediende getallen onder 'claims:', of noem een blad met --claims",
        )
        problems.add(nothing, Location(sheet.file) if sheet else file.content.key_location("claims"))
    subjects = []
    for entry in written:
        with problems.collecting(entry.name.location):
            subjects.append((entry, *_subject(entry.name, family)))
    # The claims are someone else's writing, so their own decimal marks go before those of the inputs.
    style = DecimalStyle.of(
        one.value for one, about, _ in subjects if about.kind == "number" and not one.value.is_exact
    )
    if not (style.comma or style.point or sheet):
        style = file.decimal_style
    claims: dict[tuple[str, int | None], Claim] = {}
    for entry, quantity, row in subjects:
        with problems.collecting(entry.value.location, f"{entry.name}: "):
            claim = _claim(entry, quantity, row, POINTS if entry.value.is_exact else style)
            if claims.setdefault((claim.key, row), claim) is not claim:
                raise refusal(Text("it is claimed twice", "dit is twee keer opgegeven"), entry.name.location)
    return list(claims.values())


def _in_design(file: DesignFile, problems: Problems) -> Iterator[_Written]:
    section = file.part("claims")
    if section is not None and not isinstance(section, Mapping):
        expected = Text(
            "'name: value' lines, or the name of a file (.csv, .xlsx)",
            "regels 'naam: waarde', of de naam van een bestand (.csv, .xlsx)",
        )
        problems.add("claims: " + mismatch(section, expected), section.location)
        return
    for name, item in (section or {}).items():
        with problems.collecting(item.location, f"{name}: "):
            value, origin = with_origin(item)
            yield _Written(Scalar.at(name, location_of(name)), word(value), origin)


def _in_sheet(attachment: Attachment, problems: Problems) -> Iterator[_Written]:
    known = [heading for headings in _COLUMNS.values() for heading in headings]
    sheet = read_sheet(attachment.content, attachment.file, known, worksheet=attachment.worksheet)
    columns = _columns(sheet, known)
    for row in sheet.rows():
        cells = {role: row.cell(heading) for role, heading in columns.items()}
        with problems.collecting(row.location):
            name, value = cells["name"], cells["value"]
            if not (name.text or value.text):
                continue
            if not value.text:
                blank = Text(
                    "{name} has no value; fill it in, or remove the row",
                    "{name} heeft geen waarde; vul die in, of verwijder de rij",
                )
                raise refusal(blank.format(name=excerpt(name.text)), name.location)
            if not name.text:
                raise refusal(Text("this value has no name", "deze waarde heeft geen naam"), name.location)
            unit = cells["unit"].text.strip("[]() ") if "unit" in cells else ""
            yield _Written(
                Scalar.at(name.text, name.location),
                Scalar.at(value.shown, value.location, is_exact=value.is_exact),
                cells["from"].shown or None if "from" in cells else None,
                Heading.of(f"{name.text} [{unit}]", location=cells["unit"].location) if unit else columns["value"],
            )


def _columns(sheet: Sheet, known: Sequence[str]) -> dict[str, Heading]:
    found = sheet.columns(known)
    columns = {
        role: heading
        for role, names in _COLUMNS.items()
        if (heading := next((found[name] for name in names if name in found), None))
    }
    for role in ("name", "value"):
        if role not in columns:
            lacking = Text(
                "there is no column '{en}'; expected the columns name, value, unit and from",
                "er is geen kolom '{nl}'; verwacht worden de kolommen naam, waarde, eenheid en vindplaats",
            )
            raise refusal(lacking.format(en=_COLUMNS[role][0], nl=_COLUMNS[role][1]), sheet.location)
    return columns


def _subject(name: str, family: Family) -> tuple[Quantity, int | None]:
    """What a name stands for in the version audited, or else in another one of its family."""
    refused: Text | None = None
    for ruleset in family.all():
        if name in ruleset.checks:
            return Quantity(key=check_key(name), title=ruleset.checks[name].title), None
        if in_row := _IN_ROW.fullmatch(name):
            table, row, column = in_row.groups()
            quantity = ruleset.quantities.get(f"{table}.{column}") or ruleset.quantities.get(column)
            if quantity and quantity.table == table and table in ruleset.inputs:
                return quantity, int(row) - 1
        elif quantity := ruleset.quantities.get(name):
            if not (why := _not_single(quantity, ruleset)):
                return quantity, None
            if (given := family.design.tables.get(quantity.table or "")) and len(given.rows) == 1:
                return quantity, 0
            refused = refused or why
    known = dict.fromkeys(key for ruleset in family.all() for key in (*ruleset.results, *ruleset.checks))
    unknown = Text("{family} has no result or check {name}", "{family} heeft geen resultaat of toets {name}")
    raise refusal(refused or unknown.format(family=family.own.family, name=excerpt(name)) + suggestion(name, known))


def _not_single(quantity: Quantity, ruleset: Ruleset) -> Text | None:
    rule = ruleset.rules.get(quantity.key)
    if quantity.table in ruleset.inputs:
        per_row = Text(
            "{name} has a value for each row; name one, as in {table}.1.{name}",
            "{name} heeft een waarde per rij; noem er een, zoals in {table}.1.{name}",
        )
        return per_row.format(name=quantity.name, table=quantity.table)
    if quantity.table or quantity.kind == "table" or (rule and (rule.parameters or rule.table_hook)):
        several = Text(
            "{name} is no single value; claim a result that follows from it",
            "{name} is geen enkele waarde; geef een resultaat op dat eruit volgt",
        )
        return several.format(name=quantity.key)
    return None


def _claim(entry: _Written, quantity: Quantity, row: int | None, style: DecimalStyle) -> Claim:
    name, text = str(entry.name), entry.value
    if quantity.key == check_key(name) and not any(letter.isdigit() for letter in text):
        for status, words in _STATUS_WORDS.items():
            if folded(text) in map(folded, (status, *words)):
                about = Quantity(key=quantity.key, title=quantity.title, kind="choice")
                return Claim(name, about, Choice(status), None, entry.origin)
        expected = Text(
            "pass, fail, not-applicable or a utilisation",
            "voldoet, voldoet niet, niet van toepassing of een unity check",
        )
        raise refusal(mismatch(text, expected))
    unit = entry.unit.unit if entry.unit and quantity.kind == "number" else None
    claim = Claim(name, quantity, read_literal(text, quantity, style, unit), row, entry.origin)
    if unit and isinstance(claim.literal, Number) and unit != ONE and claim.literal.unit.factor != unit.factor:
        torn = Text("it has two units, {own} and {unit}", "dit heeft twee eenheden, {own} en {unit}")
        raise refusal(torn.format(own=claim.literal.unit.text, unit=unit.text))
    if not math.isfinite(claim.half_digit):
        raise refusal(mismatch(text, Text("a number of ordinary size", "een getal van gewone grootte")))
    return claim
