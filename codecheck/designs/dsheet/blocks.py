"""The syntax of a dump file: nested `[NAME]` ... `[END OF NAME]` blocks of labelled values and tables."""

import re
from collections.abc import Mapping, Sized
from dataclasses import dataclass, field
from typing import Protocol

from codecheck.language.errors import InputError, Location, excerpt, refusal
from codecheck.language.numbers import no_number
from codecheck.language.text import Text

HEADING = "DUMP FILE FOR D-SHEET PILING"
_NUMBER = re.compile(r"[-+]?[0-9]{1,15}(\.[0-9]{1,20})?(E[-+]0*[0-9]{1,2})?")


@dataclass(frozen=True)
class Word:
    """A line, or a part of one."""

    text: str
    location: Location

    def part(self, text: str) -> "Word":
        return Word(text.strip(), self.location)

    @property
    def number(self) -> float:
        if not _NUMBER.fullmatch(self.text):
            raise no_number(self.text, self.location)
        return float(self.text)

    def cells(self, *names: str) -> "Row":
        """A row holds at most one quoted text, in which an apostrophe stands as it is."""
        before, quote, rest = self.text.partition("'")
        text, _, after = rest.rpartition("'")
        cells = [*before.split(), *([text] if quote else []), *after.split()]
        if len(cells) != len(names):
            uneven = Text(
                "this row has {found} values; expected {count}", "deze rij heeft {found} waarden; verwacht: {count}"
            )
            raise refusal(uneven.format(found=len(cells), count=len(names)), self.location)
        return {name: self.part(cell) for name, cell in zip(names, cells, strict=True)}


Row = Mapping[str, Word]


@dataclass(frozen=True)
class Block:
    name: str
    location: Location
    lines: list[Word] = field(default_factory=list)
    """Those that are not blank and stand in no inner block."""
    blocks: list["Block"] = field(default_factory=list)

    def lacks(self, what: Text | str) -> InputError:
        lacking = Text("the block [{name}] lacks {what}", "in het blok [{name}] ontbreekt {what}")
        return refusal(lacking.format(name=self.name, what=what), self.location)

    def all(self, name: str) -> list["Block"]:
        return [block for block in self.blocks if block.name == name]

    def one(self, name: str) -> "Block":
        found = self.all(name)
        if not found:
            raise self.lacks(f"[{name}]")
        if len(found) > 1:
            twice = Text("a second block [{name}]; expected one", "een tweede blok [{name}]; verwacht: één")
            raise refusal(twice.format(name=name), found[1].location)
        return found[0]

    def line(self, index: int) -> Word:
        if index >= len(self.lines):
            raise self.lacks(Text("a line", "een regel"))
        return self.lines[index]

    def value(self, label: str) -> Word:
        """From a line `label=value`, `value : label` or `value label`; a switch ends in `= TRUE` or `= FALSE`."""
        name = re.escape(label)
        pattern = re.compile(rf"{name}=(.*)|(\S+) +(?:: +)?{name}(?: = (?:TRUE|FALSE))?")
        for line in self.lines:
            if match := pattern.fullmatch(line.text):
                return line.part(match[1] or match[2] or "")
        raise self.lacks(f"'{label}'")

    def rows(self, *columns: str) -> list[Row]:
        """Of its table, which must have these columns."""
        table = self.one("TABLE")
        count = table.value("DataCount")
        lines = [line for data in table.all("DATA") for line in data.lines]
        if count.number != len(lines):
            miscounted = Text(
                "the table of [{name}] announces {count} rows and has {found}",
                "de tabel van [{name}] kondigt {count} rijen aan en heeft er {found}",
            )
            raise refusal(miscounted.format(name=self.name, count=count.text, found=len(lines)), count.location)
        if not lines:
            return []
        names = [line.text for line in table.one("COLUMN INDICATION").lines]
        for column in columns:
            if names.count(column) != 1:
                raise self.lacks(Text("the column", "de kolom") + f" '{column}'")
        return [line.cells(*names) for line in lines]

    def per_point(self, points: Sized, *columns: str) -> list[Row]:
        rows = self.rows(*columns)
        if len(rows) != len(points):
            uneven = Text(
                "[{name}] has {rows} rows for {points} points on the wall",
                "[{name}] heeft {rows} rijen voor {points} punten op de wand",
            )
            raise refusal(uneven.format(name=self.name, rows=len(rows), points=len(points)), self.location)
        return rows


class Placed(Protocol):
    @property
    def location(self) -> Location: ...


def unsupported(what: Text, at: Placed, known: str = "") -> InputError:
    """For what a file may well hold, but whose meaning would be a guess, or has no place in a design."""
    message = what + Text(" cannot be imported", " is niet in te lezen")
    if known:
        message += Text(f"; only '{known}' is known", f"; alleen '{known}' is bekend")
    return refusal(message, at.location)


def parse(text: str, file: str) -> Block:
    """The whole file: its heading lines, and the block DUMPFILE."""
    numbered = enumerate(map(str.strip, text.split("\n")), 1)
    lines = [Word(line, Location(file, number)) for number, line in numbered if line]
    if not lines or lines[0].text != HEADING:
        foreign = Text(
            "this is no output of D-Sheet Piling (.shd): it starts with {found}, and not with '{heading}'",
            "dit is geen uitvoer van D-Sheet Piling (.shd): het begint met {found}, en niet met '{heading}'",
        )
        found = excerpt(lines[0].text) if lines else Text("nothing", "niets")
        raise refusal(foreign.format(found=found, heading=HEADING), Location(file))
    ends = {line.text for line in lines if line.text.startswith("[END OF ")}
    if "[END OF DUMPFILE]" not in ends:
        truncated = Text(
            "the file is truncated: it stops here, without [END OF DUMPFILE]",
            "het bestand is afgebroken: het stopt hier, zonder [END OF DUMPFILE]",
        )
        raise refusal(truncated, lines[-1].location)

    open_blocks = [Block(HEADING, Location(file))]
    for line in lines:
        current = open_blocks[-1]
        if line.text in ends:
            if line.text != f"[END OF {current.name}]" or len(open_blocks) == 1:
                damaged = Text(
                    "the file is damaged: {found} stands inside the block [{name}]",
                    "het bestand is beschadigd: {found} staat binnen het blok [{name}]",
                )
                raise refusal(damaged.format(found=excerpt(line.text), name=current.name), line.location)
            open_blocks.pop()
        # A user's name for a soil or a stage may stand in brackets too, but has no end.
        elif line.text.startswith("[") and f"[END OF {line.text[1:]}" in ends:
            open_blocks.append(Block(line.text[1:-1], line.location))
            current.blocks.append(open_blocks[-1])
        else:
            current.lines.append(line)
    return open_blocks[0]
