"""One input and the values that it is to take, as in `L=10..30 m`, `layers.1.s_u=20; 30 kPa` or `size=M16..M30`."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from codecheck.designs.design import Design, Given
from codecheck.language.errors import Location, Problems, excerpt, refusal, suggestion
from codecheck.language.numbers import POINTS, DecimalStyle, parse_number
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.language.tree import Choice, Flag, Number
from codecheck.language.units import ONE, Unit
from codecheck.language.yaml_nodes import mismatch
from codecheck.rules.literals import Literal, literal_value, read_literal, unit_for
from codecheck.rules.model import Input
from codecheck.rules.ruleset import Ruleset

Plain = float | bool | str
MAX_POINTS = 10_001

_STEP = re.compile(r"\s+(?:step|stap)\s+")
_RANGE = re.compile(r"\.{2,3}|…")
_FORMS = Text(
    "NAME=FROM..TO UNIT, as in 'L=10..30 m', or a list, as in 'L=10; 12.5; 15 m'",
    "NAAM=VAN..TOT EENHEID, zoals in 'L=10..30 m', of een lijst, zoals in 'L=10; 12,5; 15 m'",
)


@dataclass(frozen=True)
class Variation:
    """A position is a number in `unit`; of a choice or a flag, the index in `members`."""

    name: str
    declared: Input
    row: int | None
    """Of a table's cell, from 0. Without it, a column is varied in every row."""
    unit: Unit
    positions: tuple[float, ...]
    """Rising. Of a continuous range, its two ends."""
    continuous: bool = False
    members: tuple[Choice | Flag, ...] = ()

    def grid(self, steps: int) -> Floats:
        if not self.continuous:
            return np.array(self.positions)
        return _tidy(np.linspace(self.positions[0], self.positions[1], steps + 1))

    def literal(self, position: float) -> Literal:
        if self.members:
            return self.members[int(position)]
        return Number(repr(float(position)).removesuffix(".0"), self.unit)

    def plain(self, position: float) -> Plain:
        literal = self.literal(position)
        return literal.option if isinstance(literal, Choice) else literal.value if self.members else float(position)

    def in_arrays(self, arrays: Mapping[str, Floats], positions: Floats) -> dict[str, Floats]:
        """The inputs of one design for each position."""
        codes = np.array([literal_value(member) for member in self.members])
        values = codes[positions.astype(int)] if self.members else positions * self.unit.factor
        key, table = self.declared.key, self.declared.table
        if table is None:
            return {**arrays, key: values}
        cells = np.array(np.broadcast_to(arrays.get(key, np.nan), (int(arrays[table][0]), len(values))))
        cells[slice(None) if self.row is None else self.row] = values
        return {**arrays, key: cells}

    def in_design(self, design: Design, position: float) -> Design:
        given = Given(self.literal(position), str(self.plain(position)), location=Location("--vary"))
        key, table = self.declared.key, self.declared.table
        if table is None:
            return replace(design, inputs={**design.inputs, key: given})
        rows = tuple(
            {**row, self.declared.name: given} if self.row in (None, index) else row
            for index, row in enumerate(design.tables[table].rows)
        )
        return replace(design, tables={**design.tables, table: replace(design.tables[table], rows=rows)})


def _tidy(positions: Floats) -> Floats:
    """0.3, where the arithmetic gives 0.30000000000000004."""
    places = 12 - math.floor(math.log10(np.abs(positions).max()))
    return np.array([round(position, places) + 0.0 for position in positions.tolist()])


def read_variation(text: str, rulesets: Sequence[Ruleset], design: Design) -> Variation:
    problems = Problems()
    with problems.collecting(Location("--vary"), f"{excerpt(str(text))}: "):
        if not isinstance(text, str):
            raise refusal(mismatch(repr(text), _FORMS))
        name, _, values = (part.strip() for part in text.partition("="))
        declared, row = _target(name, rulesets, design)
        blank = Variation(name, declared, row, ONE, ())
        variation = _numbers(blank, values) if declared.kind == "number" else _members(blank, values)
    problems.raise_if_any()
    return variation


def _target(name: str, rulesets: Sequence[Ruleset], design: Design) -> tuple[Input, int | None]:
    inputs = {key: declared for ruleset in reversed(rulesets) for key, declared in ruleset.inputs.items()}
    cell = re.fullmatch(r"(\w+)\.([0-9]{1,9})\.(\w+)", name)
    key = f"{cell[1]}.{cell[3]}" if cell else name
    if key not in inputs:
        if any(key in ruleset.rules for ruleset in rulesets):
            raise refusal(Text(f"{key} is a result, not an input", f"{key} is een resultaat en geen invoer"))
        if not re.fullmatch(r"[\w.]+", name):
            raise refusal(Text("expected ", "verwacht: ") + _FORMS)
        raise refusal(Text("unknown input ", "onbekende invoer ") + excerpt(name) + suggestion(key, inputs))
    declared = inputs[key]
    if declared.kind == "table":
        whole = Text(
            "a table cannot be varied; name a cell, as in ", "een tabel is niet te variëren; noem een cel, zoals "
        )
        raise refusal(whole + f"{key}.1.{inputs[declared.columns[0]].name}")
    if declared.table:
        rows = len(design.tables[declared.table].rows) if declared.table in design.tables else 0
        if not 1 <= (int(cell[2]) if cell else 1) <= rows:
            lacking = Text(
                "{table} has {rows} rows in this design; they count from 1",
                "{table} heeft in dit ontwerp {rows} rijen; de telling begint bij 1",
            )
            raise refusal(lacking.format(table=declared.table, rows=rows))
    return declared, int(cell[2]) - 1 if cell else None


def _members(blank: Variation, values: str) -> Variation:
    declared = blank.declared
    known: list[Literal] = [Flag(False), Flag(True)] if declared.kind == "flag" else list(map(Choice, declared.options))
    ends = _RANGE.split(values)
    if not values:
        chosen = known
    elif len(ends) == 2 and known:
        first, last = sorted(known.index(read_literal(end.strip(), declared)) for end in ends)
        chosen = known[first : last + 1]
    else:
        chosen = [read_literal(part.strip(), declared) for part in values.split(";" if ";" in values else ",")]
    members = tuple(member for member in dict.fromkeys(chosen) if not isinstance(member, Number))
    if not members:
        raise refusal(Text("expected ", "verwacht: ") + _FORMS)
    return replace(blank, positions=tuple(map(float, range(len(members)))), members=members)


def _listed(values: str) -> list[str]:
    """A lone comma between digits is a decimal comma."""
    return re.split(";" if ";" in values else r",\s" if re.search(r",\s", values) else ",", values)


def _numbers(blank: Variation, values: str) -> Variation:
    declared = blank.declared
    span, *step = _STEP.split(values, maxsplit=1)
    is_range = bool(_RANGE.search(span))
    parts = _RANGE.split(span) if is_range else _listed(span)
    lone_comma = len(parts) == 2 and not is_range and re.search(r"[0-9],[0-9]", span) and not re.search(r";|,\s", span)
    if len(parts) < 2 or lone_comma or (len(parts) > 2 if is_range else step) or not all(map(str.strip, parts)):
        raise refusal(Text("expected ", "verwacht: ") + _FORMS)
    style = DecimalStyle.of([*parts, *step])
    typed = [parse_number(part, style if style.comma else POINTS) for part in (*parts, *step)]
    shared = next((number.unit for number in (*reversed(typed[: len(parts)]), *typed) if number.unit), None)
    units = [unit_for(number, declared, shared) for number in typed]
    unit = shared or units[0]
    numbers = [
        float(f"{number.magnitude * own.factor / unit.factor:.14g}") for number, own in zip(typed, units, strict=True)
    ]
    positions = sorted(set(numbers[: len(parts)]))
    width = positions[-1] - positions[0]
    if not math.isfinite(width * unit.factor) or width <= 1e-6 * max(map(abs, positions)):
        raise refusal(
            Text("expected values that differ, of ordinary size", "verwacht: verschillende waarden van gewone grootte")
        )
    if not is_range or not (step or declared.whole):
        return replace(blank, unit=unit, positions=tuple(positions), continuous=is_range)
    stride = numbers[-1] if step else 1.0
    if not (0 < stride <= width < stride * MAX_POINTS):
        unfit = Text(
            "expected a step that gives 2 to {most} values, as in 'step 5'",
            "verwacht: een stap die 2 tot {most} waarden geeft, zoals in 'stap 5'",
        )
        raise refusal(unfit.format(most=MAX_POINTS))
    count = math.floor(width / stride + 1e-9) + 1
    return replace(blank, unit=unit, positions=tuple(_tidy(positions[0] + stride * np.arange(count)).tolist()))
