"""What each column of a batch replaces, and which columns are slips for an input."""

import re
from collections.abc import Collection, Container, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from codecheck.designs.design import Design
from codecheck.designs.sheets import Heading, folded, meant_name
from codecheck.designs.sheets.headings import unit_in
from codecheck.designs.slips import aliases, letters, one_slip_apart
from codecheck.designs.table_files import require_fitting_unit
from codecheck.language.errors import Location, Problems, excerpt, refusal
from codecheck.language.text import Text
from codecheck.language.units import Unit, parse_unit
from codecheck.rules.model import Input

ROWS_BEYOND_THE_DESIGN = 30
_CELL = re.compile(r"([^.]+)\.\s*([0-9]{1,6})\s*\.([^.]+)")


@dataclass(frozen=True, eq=False)
class Target:
    """A column that replaces an input, a whole table, or with `row` (from 0) a cell."""

    heading: Heading
    declared: Input
    row: int | None = None

    @property
    def unit(self) -> Unit:
        """In which its numbers are written out again."""
        return self.heading.unit or self.declared.unit

    @property
    def name(self) -> str:
        return self.declared.key if self.row is None else f"{self.declared.table}.{self.row + 1}.{self.declared.name}"


@dataclass(frozen=True)
class Layout:
    targets: tuple[Target, ...]
    unused: tuple[Heading, ...]

    @property
    def name_column(self) -> Heading | None:
        """The first unused column is taken to name the rows."""
        return next((heading for heading in self.unused if heading.name), None)

    @property
    def headings(self) -> list[Heading]:
        return sorted([*self.unused, *(target.heading for target in self.targets)], key=lambda one: one.index)


@dataclass(frozen=True)
class Vocabulary:
    inputs: Mapping[str, Input]
    others: Container[str]
    """Results, and the inputs of other versions: no slips, though they replace nothing."""
    design: Design

    def heading_names(self) -> list[str]:
        """Those by which the heading of a sheet is recognised."""
        columns = [declared for declared in self.inputs.values() if declared.table]
        cells = (
            Target(Heading("", ""), column, row).name
            for column in columns
            for row in range(min(self._rows(column.table), 1000) + ROWS_BEYOND_THE_DESIGN)
        )
        return [*self._own_names(), *cells, *(column.name for column in columns if column.kind != "text")]

    def layout(self, headings: Sequence[Heading], location: Location) -> Layout:
        problems, targets, unused = Problems(), dict[str, Target](), list[Heading]()
        for heading in headings:
            with problems.collecting():
                if (target := self._target(heading)) is None:
                    unused.append(heading)
                elif targets.setdefault(target.name, target) is not target:
                    twice = Text("the column {name} stands twice", "de kolom {name} staat er twee keer")
                    raise refusal(twice.format(name=target.name), heading.location)
        for heading in unused:
            if meant := self._slip_for(heading, targets):
                slip = Text(
                    "the column {name} is no input; did you mean '{meant}'? If not, give it another name",
                    "de kolom {name} is geen invoer; bedoelt u '{meant}'? Zo niet, geef haar een andere naam",
                )
                problems.add(slip.format(name=excerpt(heading.text), meant=meant), heading.location)
        self._require_whole_rows(list(targets.values()), problems)
        if not (targets or problems.found):
            idle = Text("no column is an input, such as ", "geen enkele kolom is invoer, zoals ")
            problems.add(idle + ", ".join(self._own_names()[:8]), location)
        problems.raise_if_any()
        return Layout(tuple(targets.values()), tuple(unused))

    def _own_names(self) -> list[str]:
        return [key for key, declared in self.inputs.items() if not declared.table]

    def _rows(self, table: str | None) -> int:
        return len(self.design.tables[table].rows) if table and table in self.design.tables else 0

    def _target(self, heading: Heading) -> Target | None:
        cell = _CELL.fullmatch(heading.name)
        names = [key for key in self.inputs if ("." in key) == bool(cell)]
        name = f"{cell[1]}.{cell[3]}" if cell else heading.name
        if name not in names and name in self.others:
            return None
        key = meant_name(Heading(heading.text, name, location=heading.location), names)
        if key is None:
            return None
        require_fitting_unit(heading, self.inputs[key])
        if cell and not int(cell[2]):
            from_one = Text("the rows of a table count from 1", "de rijen van een tabel tellen vanaf 1")
            raise refusal(f"{heading.text}: " + from_one, heading.location)
        return Target(heading, self.inputs[key], int(cell[2]) - 1 if cell else None)

    def _require_whole_rows(self, targets: list[Target], problems: Problems) -> None:
        """A column may add a row to a table, if the columns together make that row and those before it whole."""
        supplied = {(target.declared.key, target.row) for target in targets}
        for target in targets:
            if (table := target.declared.table) is None or target.row is None:
                continue
            columns, rows = self.inputs[table].columns, self._rows(table)
            whole = all(
                any((key, row) in supplied for key in columns)
                and all((key, row) in supplied for key in columns if self.inputs[key].required)
                for row in range(rows, target.row + 1)
            )
            if (table, None) in supplied:
                message = Text(
                    "{table} has a column of its own, so its cells cannot have one",
                    "{table} heeft een eigen kolom, dus de cellen ervan kunnen er geen hebben",
                )
            elif not whole:
                message = Text(
                    "{table} has no row {row} in the design (it has {rows}); to add rows, give a column for each "
                    "required cell of each",
                    "{table} heeft in het ontwerp geen rij {row} (het zijn er {rows}); geef om rijen toe te voegen een "
                    "kolom voor elke verplichte cel ervan",
                )
            else:
                continue
            problems.add(message.format(table=table, row=target.row + 1, rows=rows), target.heading.location)

    def _slip_for(self, heading: Heading, taken: Collection[str]) -> str | None:
        if not heading.name:
            return None
        digits = re.search(r"(?<![^\W_])[0-9]{1,6}(?![^\W_])", heading.name)
        row = max(int(digits[0]), 1) - 1 if digits else 0
        scores = {
            name: _likeness(heading, declared, name, heading.name in self.others)
            for declared in self.inputs.values()
            if (name := Target(heading, declared, row if declared.table else None).name) not in taken
        }
        return max((name for name in scores if scores[name]), key=scores.__getitem__, default=None)


def _likeness(heading: Heading, declared: Input, name: str, is_known: bool) -> float:
    """0 if the heading is clearly something else, as `id`, `x [m]` and `remarks` are."""
    if is_known:
        return float(heading.name != name and folded(heading.name) == folded(name))
    written, wanted = letters(heading.name[:100]), letters(name)
    others = (declared.name, *aliases(declared)) if declared.kind != "text" else ()
    if written == wanted or written in map(letters, others):
        return 1
    if declared.table and not written.startswith(letters(declared.table)[:3]):
        return 0
    with_unit = re.fullmatch(rf"{re.escape(name)}[\W_]+(?:in )?(.+?)\W*", heading.name, re.IGNORECASE)
    if with_unit and _fits(with_unit[1].replace("_", "/"), declared):
        return 1
    same_dimension = _fits(heading.unit_text, declared)
    other_dimension = heading.unit_text and unit_in(heading.unit_text) and not same_dimension
    # Short names are all alike, so for them the unit must agree too.
    fewest_letters, least_ratio = (2, 0.75) if same_dimension else (4, 1.0) if other_dimension else (3, 0.82)
    ratio = SequenceMatcher(None, written, wanted).ratio()
    one_slip = one_slip_apart(written, wanted) and min(len(written), len(wanted)) >= fewest_letters
    doubled = same_dimension and written == wanted + wanted[-1]
    return max(ratio, 0.1) if one_slip or doubled or ratio >= least_ratio else 0


def _fits(unit_text: str | None, declared: Input) -> bool:
    unit = unit_in(unit_text) if unit_text and declared.kind == "number" else None
    return unit is not None and parse_unit(unit).dimension == declared.unit.dimension
