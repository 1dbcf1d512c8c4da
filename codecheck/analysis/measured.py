"""Measured points, to lay over a sweep: a table with a column for the input and one for each result measured."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from codecheck.analysis.variation import Variation
from codecheck.designs.sheets import Heading, Sheet, open_sheet, split_worksheet
from codecheck.designs.sheets.headings import unit_in
from codecheck.language.errors import Problems, refusal
from codecheck.language.text import Text, join
from codecheck.language.units import ONE
from codecheck.rules.literals import Literal, literal_value
from codecheck.rules.model import Quantity

CREDIT_COLUMNS = ("credit", "experimenters", "source", "bron", "series", "reeks")
"""The first that a file has says whose each point is. Points with one credit form one series."""


@dataclass(frozen=True)
class Measurement:
    name: str
    position: float
    value: float
    """In the result's own unit."""
    credit: str


@dataclass(frozen=True)
class Measured:
    path: Path
    points: tuple[Measurement, ...]
    left_out: int
    """Rows without a value, or outside the range."""

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(point.name for point in self.points))


def _columns(sheet: Sheet, quantities: Mapping[str, Quantity]) -> dict[str, Heading]:
    """The unit may also end the name, as in `t_gap_mm`."""
    found = {name: heading for name, heading in sheet.columns(quantities).items() if heading.name == name}
    for heading in sheet.headings:
        name, _, unit = heading.name.rpartition("_")
        if name in quantities and heading.name not in quantities and unit_in(unit):
            with_unit = replace(heading, name=name, unit_text=unit)
            if with_unit.unit and with_unit.unit.dimension == quantities[name].unit.dimension:
                found.setdefault(name, with_unit)
    return found


def read_measured(file: str, variation: Variation, results: Mapping[str, Quantity]) -> Measured:
    """Of those `results` that have a column."""
    name, declared = variation.name, variation.declared
    wanted = {key: one for key, one in results.items() if one.kind == "number"}
    wanted.pop(name, None)
    sheet = open_sheet(Path(file), [name, f"{name}_{declared.unit.suffix}", *wanted])
    columns = _columns(sheet, {name: declared, **wanted})
    along = columns.pop(name, None)
    if along is None or not columns:
        lacking = Text(
            "expected a column '{input}', and one named after a result that is shown, such as: ",
            "verwacht: een kolom '{input}', en een met de naam van een getoonde uitkomst, zoals: ",
        )
        heading = name + (f" [{declared.unit.text}]" if declared.unit != ONE else "")
        raise refusal(lacking.format(input=heading) + join(list(wanted)[-6:]), sheet.location)
    credits = sheet.columns(CREDIT_COLUMNS)
    credit = next((credits[column] for column in CREDIT_COLUMNS if column in credits), None)
    style = sheet.decimal_style([*columns.values(), *[along] * (not variation.members)])
    problems, points, left_out = Problems(), list[Measurement](), 0
    for row in sheet.rows():
        before, position = len(points), None
        with problems.collecting(row.cell(along).location, f"{name}: "):
            position = _position(row.cell(along).literal(declared, style), variation) if row.cell(along).text else None
        for result, column in columns.items():
            with problems.collecting(row.cell(column).location, f"{result}: "):
                if row.cell(column).text and position is not None:
                    value = literal_value(row.cell(column).literal(wanted[result], style)) / wanted[result].unit.factor
                    points.append(Measurement(result, position, value, row.cell(credit).text if credit else ""))
        left_out += len(points) == before
    problems.raise_if_any()
    return Measured(Path(split_worksheet(file)[0]), tuple(points), left_out)


def _position(literal: Literal, variation: Variation) -> float | None:
    if variation.members:
        return next((float(index) for index, member in enumerate(variation.members) if member == literal), None)
    position = float(f"{literal_value(literal) / variation.unit.factor:.14g}")
    return position if variation.positions[0] <= position <= variation.positions[-1] else None
