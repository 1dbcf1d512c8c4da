"""What a report says, in no format and no language yet. `render.py` turns it into a file.

Wherever an `Inline` is expected, a `Text` follows the reader's language, a `str` is printed as it is, and a tuple or
list is its parts one after another. No text is ever read as markup. An anchor is any name that is unique in its
document; a link to an anchor that the document lacks is printed as plain text.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from codecheck.language.text import EMPTY, Text
from codecheck.language.tree import Node
from codecheck.report.chart import Chart, Tone


@dataclass(frozen=True)
class Notation:
    """How the names in a formula print. Each mapping may be partial."""

    symbols: Mapping[str, Text] = field(default_factory=dict)
    """By name, a symbol such as `ΔF` or `R_t,d`: the first `_` starts the subscript."""
    anchors: Mapping[str, str] = field(default_factory=dict)
    """By name, where it is defined."""
    words: Mapping[str, Text] = field(default_factory=dict)
    """The reader's word for a member of a choice, or for a check."""
    titles: Mapping[str, Text] = field(default_factory=dict)
    """By name, what it means: printed after a flag that is a condition by itself."""


@dataclass(frozen=True)
class InRows(Node):
    """In a formula: the value of `key` in these rows, counted from 0."""

    key: str
    rows: tuple[int, ...]


@dataclass(frozen=True)
class Label(Node):
    """In a formula: a word where a name would stand."""

    text: Text


@dataclass(frozen=True)
class Strong:
    content: "Inline"


@dataclass(frozen=True)
class Muted:
    """Of second importance: grey."""

    content: "Inline"


@dataclass(frozen=True)
class Code:
    """What one would type: a name, an id, a digest."""

    text: str


@dataclass(frozen=True)
class Link:
    content: "Inline"
    anchor: str


@dataclass(frozen=True)
class Badge:
    """A status: its words, with the sign and colour of its tone."""

    label: Text
    tone: Tone


@dataclass(frozen=True)
class Bar:
    """A utilisation, as a figure and a bar. An indicative one is in brackets and hatched."""

    value: float
    tone: Tone
    indicative: bool = False


@dataclass(frozen=True)
class Mark:
    """A small label of provenance, such as "second-hand"."""

    label: Text


@dataclass(frozen=True)
class Math:
    """A formula within a line of text. `Math(Name("delta_F"))` is a symbol."""

    node: Node
    notation: Notation = Notation()


@dataclass(frozen=True)
class LineBreak:
    pass


Inline: TypeAlias = (
    "Text | str | Strong | Muted | Code | Link | Badge | Bar | Mark | Math | LineBreak | Sequence[Inline]"
)


@dataclass(frozen=True)
class Paragraph:
    content: Inline
    small: bool = False


@dataclass(frozen=True)
class Formula:
    """A displayed formula, or a chain such as name = formula = substituted = result."""

    parts: Sequence[Node]
    notation: Notation = Notation()


@dataclass(frozen=True)
class Stack:
    """Blocks within one table cell or list item."""

    blocks: Sequence["Block"]


Cell: TypeAlias = "Inline | Stack"


@dataclass(frozen=True)
class Items:
    items: Sequence[Cell]
    numbered: bool = False


@dataclass(frozen=True)
class Column:
    heading: Inline = ""
    align: Literal["left", "right"] = "left"
    """Right is for figures, which are never broken over lines."""
    in_terminal: bool = True
    """Not so for symbols beside their names: the terminal prints a symbol as its name."""


@dataclass(frozen=True)
class Row:
    cells: Sequence[Cell]
    anchor: str = ""
    strong: bool = False
    aliases: Sequence[str] = ()
    """Further anchors that lead to its own."""


@dataclass(frozen=True)
class Table:
    """Its heading repeats on each page, and is left out if no column has one. Widths follow from the content."""

    columns: Sequence[Column]
    rows: Sequence[Row]
    caption: Inline = ""
    compact: bool = False
    """No wider than it needs to be: for a few columns of figures."""


@dataclass(frozen=True)
class Facts:
    """Labels with their values, one pair a line."""

    pairs: Sequence[tuple[Inline, Inline]]


@dataclass(frozen=True)
class TitleBlock:
    """What is left empty becomes a blank to fill in by hand. The terminal prints only what is filled."""

    project: str = ""
    author: str = ""
    date: str = ""


@dataclass(frozen=True)
class Banner:
    """The verdict."""

    headline: Text
    tone: Tone
    detail: Inline = ""


@dataclass(frozen=True)
class Callout:
    title: Inline
    blocks: Sequence["Block"]
    tone: Tone = "neutral"


@dataclass(frozen=True)
class Entry:
    """One step, rule or finding: a title line, with its clause at the right, and blocks that stay with it."""

    title: Inline
    blocks: Sequence["Block"]
    reference: Inline = ""
    anchor: str = ""


@dataclass(frozen=True)
class Folded:
    """Closed until opened on a screen; whole on paper; only its summary in the terminal."""

    summary: Inline
    blocks: Sequence["Block"]


@dataclass(frozen=True)
class Figure:
    """The terminal leaves it out."""

    chart: Chart
    caption: Text = EMPTY


@dataclass(frozen=True)
class Contents:
    """Links to the numbered sections of the first two levels."""


@dataclass(frozen=True)
class Section:
    title: Text | str
    blocks: Sequence["Block"]
    anchor: str = ""
    numbered: bool = True
    """One that is not numbered is not in the contents either."""


@dataclass(frozen=True)
class PageBreak:
    """Between the blocks of the document itself. A PDF sets all before the first one smaller, to fit one page."""


Block: TypeAlias = (
    Paragraph
    | Formula
    | Items
    | Table
    | Facts
    | TitleBlock
    | Banner
    | Callout
    | Entry
    | Folded
    | Figure
    | Contents
    | Section
    | PageBreak
)


@dataclass(frozen=True)
class Document:
    title: Text | str
    blocks: Sequence[Block]
    subtitle: Inline = ""
    running_header: Text | str = ""
    """On every page, beside its number: the ruleset's id."""
