"""Fills a table input from CSV, xlsx, GEF and BRO-XML files."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from codecheck.designs.attachments import Attachment, as_path
from codecheck.designs.design import Given, GivenTable, TableFile
from codecheck.designs.sheets import Cell, Heading, Sheet, read_sheet
from codecheck.designs.slips import meant_column
from codecheck.designs.soundings import profile_of, read_sounding
from codecheck.language.errors import NOWHERE, InputError, Location, Problems, excerpt, refusal
from codecheck.language.numbers import DecimalStyle
from codecheck.language.text import Text
from codecheck.language.tree import Choice, Number
from codecheck.language.units import parse_unit
from codecheck.language.yaml_nodes import Item, Scalar
from codecheck.rules.literals import require_dimension
from codecheck.rules.model import Input, SoundingUse

SHEET_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
SOUNDING_ENDINGS = (".gef", ".xml")
MAX_TABLE_ROWS = 100_000

Rows = list[dict[str, Given]]


def file_references(item: Item) -> list[Scalar]:
    """The names in `layers.csv` or `[S12.gef, S13.xml]`; none if the item is anything else."""
    parts = item if isinstance(item, list) else [item]
    names = [part for part in parts if isinstance(part, Scalar)]
    are_files = all(as_path(name).suffix.lower() in (*SHEET_ENDINGS, *SOUNDING_ENDINGS) for name in names)
    return names if are_files and len(names) == len(parts) else []


@dataclass
class TableReader:
    declared: Input
    columns: Mapping[str, Input]
    keys_read: Collection[str]
    """Those of the inputs that the version reads."""
    surface: Given | None = None
    """The surface level of the sounding, where the table's declaration asks for it."""
    _blanks: dict[tuple[str, int], Location] = field(default_factory=dict)
    _ignored: dict[str, None] = field(default_factory=dict)

    def read(self, attachments: Sequence[Attachment], origin: str | None, location: Location) -> GivenTable:
        """The rows of the files follow one another."""
        self._require_distinct(attachments, location)
        stems = [as_path(attachment.name).stem for attachment in attachments]
        problems, rows, files = Problems(), Rows(), list[TableFile]()
        seen: dict[tuple[object, ...], str] = {}
        for attachment, stem in zip(attachments, stems, strict=True):
            name = stem if stems.count(stem) == 1 else attachment.name + (attachment.worksheet or "")
            with problems.collecting(location):
                is_sounding = as_path(attachment.name).suffix.lower() in SOUNDING_ENDINGS
                own, file = (
                    self._sounding(attachment, name) if is_sounding else self._sheet(attachment, name, len(rows))
                )
                numbers = (cell.literal for row in own for cell in row.values() if isinstance(cell.literal, Number))
                if (first := seen.setdefault(tuple(number.value for number in numbers), name)) != name:
                    twice = Text(
                        "It holds the same figures as {first}, yet counts apart from it.",
                        "Het bevat dezelfde getallen als {first}, maar telt afzonderlijk mee.",
                    )
                    file = replace(file, warnings=(*file.warnings, twice.format(first=excerpt(first))))
                rows += own
                files.append(file)
        problems.raise_if_any()
        return GivenTable(tuple(rows), origin, tuple(files), location, tuple(self._ignored), self._blanks)

    def _require_distinct(self, attachments: Sequence[Attachment], location: Location) -> None:
        use = self.declared.sounding
        if use and len(attachments) > 1 and "name" not in use.columns.values():
            single = Text(
                "found {count} files; expected one CPT", "gevonden: {count} bestanden; verwacht: één sondering"
            )
            raise refusal(single.format(count=len(attachments)), location)
        keys = [(one.path.resolve() if one.path else one.name.casefold(), one.worksheet) for one in attachments]
        for attachment, key in zip(attachments, keys, strict=True):
            if keys.count(key) > 1:
                twice = Text("the file {name} is listed twice", "het bestand {name} staat er twee keer")
                raise refusal(twice.format(name=excerpt(attachment.name)), location)

    def _sounding(self, attachment: Attachment, name: str) -> tuple[Rows, TableFile]:
        use = self.declared.sounding
        if use is None:
            unfit = Text(
                "this table takes a CSV or xlsx file, not {name}",
                "deze tabel vraagt een CSV- of xlsx-bestand, niet {name}",
            )
            raise refusal(unfit.format(name=excerpt(attachment.name)))
        sounding = read_sounding(attachment.content, attachment.file)
        profile, surface = profile_of(sounding, use.drop_pre_excavated), sounding.surface
        if surface is None and "level" in use.columns.values():
            unlevelled = Text(
                "the file gives no surface level (#ZID in GEF, offset in BRO-XML)",
                "het bestand geeft geen maaiveldniveau (#ZID in GEF, offset in BRO-XML)",
            )
            raise refusal(unlevelled, Location(attachment.file))
        if surface is not None and use.surface:
            self.surface = _measured(surface, "m", Location(attachment.file), attachment.name)
        rows = [_sounding_row(use, name, surface or Decimal(0), *point) for point in profile.points]
        return rows, TableFile(attachment.name, attachment.digest, profile.notes, profile.warnings)

    def _sheet(self, attachment: Attachment, name: str, rows_before: int) -> tuple[Rows, TableFile]:
        sheet = read_sheet(attachment.content, attachment.file, self.columns, worksheet=attachment.worksheet)
        if sum(len(block.rows) for block in sheet.blocks()) > MAX_TABLE_ROWS:
            long = Text("a table has at most {most} rows", "een tabel heeft ten hoogste {most} rijen")
            raise refusal(long.format(most=MAX_TABLE_ROWS), Location(attachment.file))
        headings = self._headings(sheet)
        style = sheet.decimal_style(one for key, one in headings.items() if self.columns[key].kind == "number")
        problems, rows = Problems(), Rows()
        for row in sheet.rows():
            rows.append({})
            for key, heading in headings.items():
                try:
                    if given := read_cell(row.cell(heading), self.columns[key], style):
                        rows[-1][key] = given
                    else:
                        self._blanks[key, rows_before + len(rows) - 1] = row.cell(heading).location
                except InputError as error:
                    problems.found += error.problems
        problems.raise_if_any()
        for key, content in self.declared.sounding.columns.items() if self.declared.sounding else ():
            if content == "name" and key not in headings:
                rows = [{key: Given(Choice(name), name, None, sheet.location), **row} for row in rows]
        return rows, TableFile(attachment.name, attachment.digest, tuple(sheet.notes()))

    def _headings(self, sheet: Sheet) -> dict[str, Heading]:
        headings, problems = sheet.columns(self.columns), Problems()
        for key, heading in headings.items():
            with problems.collecting():
                require_fitting_unit(heading, self.columns[key])
        lacking = {key: one for key, one in self.columns.items() if key not in headings and one.key in self.keys_read}
        for heading in sheet.other_columns(headings.values()):
            if meant := meant_column(heading.name, lacking):
                slip = Text(
                    "there is no column {name}; did you mean '{meant}'?",
                    "er is geen kolom {name}; bedoelt u '{meant}'?",
                )
                problems.add(slip.format(name=excerpt(heading.name), meant=meant), heading.location)
            self._ignored[heading.text] = None
        problems.raise_if_any()
        return headings


def require_fitting_unit(heading: Heading, declared: Input) -> None:
    if declared.kind == "number" and (unit := heading.unit):
        problems = Problems()
        with problems.collecting(heading.location, f"{heading.text}: "):
            require_dimension(unit, declared)
        problems.raise_if_any()


def read_cell(cell: Cell, declared: Input, style: DecimalStyle) -> Given | None:
    """None for an empty cell. The error names the column and points at the cell."""
    try:
        if not (typed := cell.text):
            return None
        literal = cell.literal(declared, style)
    except InputError as error:
        problem = error.problems[0]
        location = cell.location if problem.location == NOWHERE else problem.location
        raise refusal(f"{cell.heading.text}: " + problem.message, location) from None
    if isinstance(literal, Number) and literal.unit.suffix and not typed.endswith(literal.unit.suffix):
        typed += f" {literal.unit.suffix}"
    return Given(literal, typed, None, cell.location)


def _measured(value: Decimal, unit: str, location: Location, origin: str | None = None) -> Given:
    digits = f"{value.normalize() + 0:f}"
    return Given(Number(digits, parse_unit(unit)), f"{digits} {unit}", origin, location)


def _sounding_row(
    use: SoundingUse, name: str, surface: Decimal, depth: Decimal, q_c: Decimal, location: Location
) -> dict[str, Given]:
    measures = {"depth": (depth, "m"), "level": (surface - depth, "m"), "q_c": (q_c, "MPa")}
    return {
        key: Given(Choice(name), name, None, location) if content == "name" else _measured(*measures[content], location)
        for key, content in use.columns.items()
    }
