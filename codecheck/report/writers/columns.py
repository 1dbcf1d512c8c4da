"""The widths of a table's columns on paper, from what they hold."""

from dataclasses import dataclass

from codecheck.language.text import Text
from codecheck.report import document as model
from codecheck.report.formulas.boxes import text_width, width
from codecheck.report.formulas.lines import as_words, inline
from codecheck.report.writers.base import Writer

PADDING = 0.9
BAR_WIDTH = 4.0
_LONGEST_WORD = 13.0
_BADGE = 6.8
_STACK = (12.0, 60.0)
_SMALLEST_TYPE = 0.6
_COMPACT_STRETCH = 1.5


@dataclass(frozen=True)
class Widths:
    shares: tuple[float, ...]
    """Of the room. They add up to one, unless the table is compact."""
    scale: float
    """Of the type: below one for a table that is too wide."""


def column_widths(table: model.Table, writer: Writer, room: float) -> Widths:
    """Each column gets what its longest word needs; the rest of `room` em goes to those with most to say."""
    least, most, roomy = [], [], []
    for index, column in enumerate(table.columns):
        sizes = [_cell_size(row, index, writer) for row in table.rows] or [(0, 0)]
        narrow, wide = (max(side) for side in zip(*sizes, strict=True))
        heading = _size(column.heading, writer)
        narrow = max(min(wide, _LONGEST_WORD) if column.align == "right" else narrow, heading[0] * 1.08)
        least.append(narrow + PADDING)
        most.append(max(narrow, min(wide, room)) + PADDING)
        roomy.append(max(most[-1], heading[1] * 1.08 + PADDING))
    if sum(roomy) <= room:
        widths = roomy
    elif sum(most) <= room or sum(least) >= room:
        widths = most if sum(most) <= room else least
    else:
        widths, spare = list(least), room - sum(least)
        # Short columns are served first, so that only long sentences wrap.
        waiting = sorted(range(len(least)), key=lambda index: most[index] - least[index])
        for served, index in enumerate(waiting):
            wishes = [(most[other] - least[other]) ** 0.5 for other in waiting[served:]]
            fair = max(spare * wishes[0] / (sum(wishes) or 1), spare / len(wishes) * 0.8)
            extra = min(most[index] - least[index], fair)
            widths[index] += extra
            spare -= extra
    total = max(sum(widths), room / _COMPACT_STRETCH) if table.compact else sum(widths)
    return Widths(tuple(part / total for part in widths), max(min(1, room / sum(least)), _SMALLEST_TYPE))


def _cell_size(row: model.Row, index: int, writer: Writer) -> tuple[float, float]:
    cell = row.cells[index]
    return _size(model.Strong(cell) if row.strong and not isinstance(cell, model.Stack) else cell, writer)


def _size(cell: model.Cell, writer: Writer) -> tuple[float, float]:
    """The width of its longest unbreakable part, and of all of it on one line."""
    match cell:
        case model.Stack():
            return _STACK
        case model.Badge():
            text = writer.bare(cell)
            whole = text_width(text) * 1.12
            return min(whole, max(_BADGE, 1.12 * max(map(text_width, text.split())))), whole
        case Text() | str():
            text = writer.bare(cell)
            return min(max(map(text_width, text.split(" "))), _LONGEST_WORD), text_width(text)
        case model.Code(text):
            return min(len(text) * 0.54, _LONGEST_WORD), len(text) * 0.54
        case model.Mark(label):
            return (text_width(writer.say(label)) + 1,) * 2
        case model.Strong(inner):
            narrow, wide = _size(inner, writer)
            return narrow * 1.08, wide * 1.08
        case model.Muted(inner) | model.Link(inner):
            return _size(inner, writer)
        case model.Bar():
            return (text_width(writer.bare(cell)) + BAR_WIDTH + 0.8,) * 2
        case model.Math() if words := as_words(cell, writer.language):
            return _size(words, writer)
        case model.Math():
            pieces = [width(piece) for piece in inline(cell, writer.language, _LONGEST_WORD)]
            return max(pieces), sum(pieces)
        case model.LineBreak():
            return 0, 0
    narrow, lines = 0.0, [0.0]
    for part in cell:
        size = _size(part, writer)
        narrow = max(narrow, size[0])
        lines[-1] += size[1]
        if isinstance(part, model.LineBreak):
            lines.append(0)
    return narrow, max(lines)
