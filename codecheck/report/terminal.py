"""A document in the terminal, or as a text file. Formulas are plain text with the names as typed."""

import os
import re
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from io import StringIO
from itertools import compress
from typing import TextIO

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text as Line

from codecheck.language.text import Language, Text
from codecheck.report import document as model
from codecheck.report.document import Block, Document, Inline
from codecheck.report.formulas.plain import plain_chain
from codecheck.report.wording import LOWERED
from codecheck.report.writers.base import Writer, title_fields

FILE_WIDTH = 120
_GAP = 2
_LEAST_WIDTH = 20
_STYLES = {"good": "green", "bad": "red", "open": "yellow", "neutral": "none"}
_ASCII = dict(zip("✓✗–−—─·×“”‘’′•\u00a0", "+x----*x\"\"'''- ", strict=True))
_ASCII |= {"≤": "<=", "≥": ">=", "≠": "!=", "⇒": "=>", "→": "->", "∞": "inf", "°": " deg", "…": "...", "±": "+/-"}


def print_document(document: Document, language: Language = "en", file: TextIO | None = None) -> None:
    file = file or sys.stdout
    sized = file.isatty() or os.environ.get("COLUMNS", "").isdigit()
    _print(document, language, Console(file=file, width=None if sized else FILE_WIDTH))


def write(document: Document, language: Language) -> bytes:
    file = StringIO()
    _print(document, language, Console(file=file, width=FILE_WIDTH, color_system=None, force_jupyter=False))
    return file.getvalue().encode()


def _print(document: Document, language: Language, console: Console) -> None:
    writer = _Terminal(document.blocks, language, console)
    room = max(min(console.width, 160), _LEAST_WIDTH)
    lines = [*writer.wrapped(model.Strong(document.title), room), *writer.wrapped(model.Muted(document.subtitle), room)]
    lines += [Line()] * bool(lines) + writer.blocks(document.blocks, room, spaced=True)
    for line in lines:
        line.rstrip()
    console.print(Line("\n").join(lines), soft_wrap=True)


def _encodable(text: str, encoding: str) -> str:
    """What a console of another encoding lacks, in letters that it has."""

    def letter(character: str) -> str:
        greek = unicodedata.name(character, "").partition(" LETTER ")[2].lower() if "Α" <= character <= "ω" else ""
        bare = unicodedata.normalize("NFKD", character)[0]
        choices = (character, _ASCII.get(character), greek.capitalize() if character.isupper() else greek, bare)
        return next((choice for choice in choices if choice and choice.encode(encoding, "ignore")), "?")

    if text.isascii() or encoding.startswith("utf"):
        return text
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda raised: "^" + raised[0].translate(LOWERED), text)
    return "".join(map(letter, text))


def _for_terminal(table: model.Table) -> model.Table:
    kept = [column.in_terminal for column in table.columns]
    rows = [replace(row, cells=list(compress(row.cells, kept))) for row in table.rows]
    return replace(table, columns=list(compress(table.columns, kept)), rows=rows)


def _indented(lines: list[Line], first: Line | str, rest: str | None = None) -> list[Line]:
    rest = " " * cell_len(str(first)) if rest is None else rest
    return [Line.assemble(rest if index else first, line) for index, line in enumerate(lines)]


class _Terminal(Writer):
    def __init__(self, blocks: Sequence[Block], language: Language, console: Console) -> None:
        super().__init__(blocks, language)
        self.console = console

    def say(self, text: Text | str) -> str:
        return _encodable(super().say(text), self.console.encoding)

    def inline(self, content: Inline) -> Line:
        match content:
            case model.Strong(inner) | model.Muted(inner):
                return Line.assemble(self.inline(inner), style="bold" if isinstance(content, model.Strong) else "dim")
            case model.Link(inner):
                return self.inline(inner)
            case model.Badge(_, tone) | model.Bar(_, tone):
                return Line(self.say(self.bare(content)), _STYLES[tone])
            case model.Mark(label):
                return Line(f"[{self.say(label)}]", "dim")
            case model.LineBreak():
                return Line("\n")
            case Text() | str() | model.Code() | model.Math():
                return Line(self.bare(content))
        return Line.assemble(*map(self.inline, content))

    def wrapped(self, content: "model.Cell | Line", room: int) -> list[Line]:
        if isinstance(content, model.Stack):
            return self.blocks(content.blocks, room)
        line = content if isinstance(content, Line) else self.inline(content)
        if line.cell_len <= room and "\n" not in line.plain:
            return [line] if line else []
        # A number stays with its unit: rich would break at a no-break space too.
        line.plain = line.plain.replace("\u00a0", "\ue000")
        lines = list(line.wrap(self.console, max(room, 4), overflow="fold"))
        for part in lines:
            part.plain = part.plain.replace("\ue000", "\u00a0")
            part.rstrip()
        return lines

    def blocks(self, blocks: Sequence[Block], room: int, spaced: bool = False) -> list[Line]:
        lines: list[Line] = []
        for block in blocks:
            if more := self.block(block, room):
                lines += [Line()] * (spaced and bool(lines)) + more
        return lines

    def block(self, block: Block, room: int) -> list[Line]:
        match block:
            case model.Paragraph(content, small):
                return self.wrapped(model.Muted(content) if small else content, room)
            case model.Formula():
                return self.formula(block, room)
            case model.Items(items, numbered):
                marks = [f"{index + 1}. " if numbered else "- " for index in range(len(items))]
                pairs = zip(marks, items, strict=True)
                return [line for mark, item in pairs for line in _indented(self.wrapped(item, room - len(mark)), mark)]
            case model.Table(_, _, caption):
                return [*self.wrapped(model.Strong(caption), room), *self.table(_for_terminal(block), room)]
            case model.Facts(facts):
                rows = [model.Row((model.Muted(label), value)) for label, value in facts]
                return list(self.table(model.Table((model.Column(), model.Column()), rows), room))
            case model.TitleBlock():
                filled = [field for line in title_fields(block) for field in line if field[1]]
                return self.block(model.Facts(filled), room)
            case model.Banner(headline, tone, detail):
                verdict = model.Strong(model.Badge(headline, tone))
                return [*self.wrapped(verdict, room), *_indented(self.wrapped(detail, room - 2), "  ")]
            case model.Callout(title, blocks, tone):
                heading = self.wrapped(Line.assemble(self.inline(model.Strong(title)), style=_STYLES[tone]), room)
                return heading + _indented(self.blocks(blocks, room - 2), "  " if title else "! ", "  ")
            case model.Entry(title, blocks, reference):
                heading = self.wrapped((model.Strong(title), "  " if reference else "", model.Muted(reference)), room)
                return heading + _indented(self.blocks(blocks, room - 2), "  ")
            case model.Folded(summary):
                return self.wrapped(model.Muted(summary), room)
            case model.Section(title, blocks):
                name = Line(f"{self.heading(block).number} {self.say(title)}".strip(), "bold underline")
                return self.wrapped(name, room) + self.blocks(blocks, room, spaced=True)
            case model.Figure() | model.Contents() | model.PageBreak():
                return []

    def formula(self, formula: model.Formula, room: int) -> list[Line]:
        head, *parts = map(self.say, plain_chain(formula, self.language))
        if cell_len(whole := " ".join((head, *parts))) <= room:
            return [Line(whole)]
        if not parts or len(head) > room // 3:
            head, parts = "", [head, *parts]
        lines = []
        for part in parts:
            lines += _indented(self.wrapped(part, room - len(head) - 3), "", "  ")
        return _indented(lines, head and head + " ")

    def table(self, table: model.Table, room: int) -> Iterator[Line]:
        headed = any(column.heading for column in table.columns)
        rows = [[model.Strong(column.heading) for column in table.columns]] * headed + [
            [model.Strong(cell) if row.strong and not isinstance(cell, model.Stack) else cell for cell in row.cells]
            for row in table.rows
        ]
        if not rows:
            return
        widths = self.widths(table, rows, room - _GAP * (len(table.columns) - 1), headed)
        if widths is None:
            yield from self.records(table, room)
            return
        for index, row in enumerate(rows):
            cells = [self.wrapped(cell, width) for cell, width in zip(row, widths, strict=True)]
            for depth in range(max(map(len, cells))):
                parts = [lines[depth] if depth < len(lines) else Line() for lines in cells]
                for part, column, width in zip(parts, table.columns, widths, strict=True):
                    part.align(column.align, width)
                yield Line(" " * _GAP).join(parts)
            if headed and index == 0:
                yield Line(self.say("─") * (sum(widths) + _GAP * (len(widths) - 1)), "dim")

    def widths(
        self, table: model.Table, rows: Sequence[Sequence[model.Cell]], room: int, headed: bool
    ) -> list[int] | None:
        """The widest columns give way, down to their longest word. None if that is not enough."""
        least, widths = [], []
        for index, column in enumerate(table.columns):
            texts = [[line.plain for line in self.wrapped(row[index], 10 * room + 100)] for row in rows]
            lines = [line for cell in texts for line in cell] or [""]
            whole = [line for cell in texts[headed:] for line in cell] if column.align == "right" else []
            words = [word for line in lines for word in line.split(" ")]
            widths.append(max(map(cell_len, lines)))
            least.append(max(min(max(map(cell_len, words + whole)), 32), min(widths[-1], 12) * (not whole)))
        if sum(least) > room:
            return None
        widths = [min(width, room) for width in widths]
        while sum(widths) > room:
            widest = max((index for index, width in enumerate(widths) if width > least[index]), key=widths.__getitem__)
            widths[widest] -= 1
        return widths

    def records(self, table: model.Table, room: int) -> Iterator[Line]:
        """On a narrow screen, a row becomes a line for each cell."""
        for row in table.rows:
            yield from self.wrapped(row.cells[0], room)
            for column, cell in zip(table.columns[1:], row.cells[1:], strict=True):
                label = model.Muted((column.heading, ": ") if column.heading else "")
                if isinstance(cell, model.Stack):
                    yield from _indented(self.wrapped(label, room - 2) + self.wrapped(cell, room - 2), "  ")
                elif self.bare(cell):
                    yield from _indented(self.wrapped((label, cell), room - 2), "  ")
