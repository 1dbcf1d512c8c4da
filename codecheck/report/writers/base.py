"""What the writers share: the words of the page itself, the numbers of sections and figures, and the anchors."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from codecheck.language.text import Language, Text
from codecheck.report import document as model
from codecheck.report.chart import Tone
from codecheck.report.document import Bar, Block, Inline
from codecheck.report.formulas.plain import plain
from codecheck.report.wording import SIGNS, printable, utilisation

CONTENTS = Text("Contents", "Inhoud")
PAGE = Text("page", "pagina")
OF = Text("of", "van")
COLOURS: dict[Tone, tuple[str, str]] = {
    "good": ("1b6b3a", "e9f4ec"),
    "bad": ("b3261e", "fcebe9"),
    "open": ("8a5a00", "fdf4de"),
    "neutral": ("56606b", "f1f3f5"),
}
"""The ink and the ground of each tone."""
ACCENT = "1f3a5f"
RULE = "c9ced4"
BAR_END = 1.25
"""The utilisation at which a bar is full."""


@dataclass(frozen=True)
class Heading:
    level: int
    number: str
    title: Text | str
    anchor: str


def nested(block: Block) -> Iterator[Block]:
    """The blocks directly within one."""
    cells: Sequence[model.Cell] = ()
    match block:
        case model.Section() | model.Callout() | model.Entry() | model.Folded():
            yield from block.blocks
        case model.Items():
            cells = block.items
        case model.Table():
            cells = [cell for row in block.rows for cell in row.cells]
    for cell in cells:
        if isinstance(cell, model.Stack):
            yield from cell.blocks


def title_fields(block: model.TitleBlock) -> tuple[tuple[tuple[Text, str], ...], ...]:
    """The lines of a title block, each with its labelled fields."""
    date, signature = Text("Date", "Datum"), Text("Signature", "Handtekening")
    return (
        ((Text("Project", "Project"), block.project),),
        ((Text("Author", "Opsteller"), block.author), (date, block.date), (signature, "")),
        ((Text("Checked by", "Gecontroleerd door"), ""), (date, ""), (signature, "")),
    )


def is_short(table: model.Table) -> bool:
    """Whether to keep it on one page."""
    return table.compact and len(table.rows) <= 14


def is_whole(entry: model.Entry) -> bool:
    """Whether to keep it on one page."""
    return len(entry.blocks) <= 10 and all(isinstance(part, model.Paragraph | model.Formula) for part in entry.blocks)


def leading_blocks(entry: model.Entry) -> int:
    """How many of its first blocks must not end a page."""
    if is_whole(entry):
        return max(len(entry.blocks) - 1, 0)
    return next((index for index, part in enumerate(entry.blocks[:4]) if not isinstance(part, model.Paragraph)), 0)


def bar_figure(bar: Bar) -> Text:
    return "(" + utilisation(bar.value) + ")" if bar.indicative else utilisation(bar.value)


def bar_filling(bar: Bar) -> float:
    return min(bar.value / BAR_END, 1) if bar.value > 0 else 0


class Writer:
    def __init__(self, blocks: Sequence[Block], language: Language) -> None:
        self.language = language
        self.contents: list[Heading] = []
        self._headings: dict[int, Heading] = {}
        self._places: dict[str, str] = {}
        self._placed: set[str] = set()
        self._figures = 0
        self._survey(blocks, 1, "", [0])

    def _survey(self, blocks: Sequence[Block], level: int, prefix: str, count: list[int]) -> None:
        for block in blocks:
            if isinstance(block, model.Section):
                count[0] += block.numbered
                number = f"{prefix}{count[0]}" if block.numbered else ""
                heading = Heading(level, number, block.title, block.anchor or (number and f"section-{number}"))
                self._headings[id(block)] = heading
                self.contents += [heading] * (block.numbered and level <= 2)
                self._register(heading.anchor)
                self._survey(block.blocks, level + 1, *((f"{number}.", [0]) if number else (prefix, count)))
                continue
            for part in block.rows if isinstance(block, model.Table) else [block]:
                self._register(getattr(part, "anchor", ""))
                if isinstance(part, model.Row) and part.aliases:
                    self._places |= dict.fromkeys(part.aliases, self._places[part.anchor])
            self._survey(list(nested(block)), level, prefix, count)

    def _register(self, anchor: str) -> None:
        if anchor and anchor not in self._places:
            self._places[anchor] = self.place_name(anchor, len(self._places))

    def place_name(self, anchor: str, index: int) -> str:
        return f"a{index}"

    def target(self, anchor: str) -> str | None:
        """The format's own name of an anchor, if the document has it."""
        return self._places.get(anchor)

    def place(self, anchor: str) -> str | None:
        """The same, to define it: only the first time."""
        if anchor in self._placed:
            return None
        self._placed.add(anchor)
        return self.target(anchor)

    def heading(self, section: model.Section) -> Heading:
        return self._headings[id(section)]

    def caption(self, figure: model.Figure) -> str:
        self._figures += 1
        number = Text("Figure", "Figuur") + f" {self._figures}"
        return self.say(number + ". " + figure.caption if figure.caption else number)

    def say(self, text: Text | str) -> str:
        return printable(text if isinstance(text, str) else text.in_(self.language))

    def badge_text(self, badge: model.Badge) -> str:
        return f"{SIGNS[badge.tone]} {self.say(badge.label)}"

    def bare(self, content: Inline) -> str:
        """The words alone."""
        match content:
            case Text() | str():
                return self.say(content)
            case model.Strong(inner) | model.Muted(inner) | model.Link(inner):
                return self.bare(inner)
            case model.Code(text) | model.Mark(text):
                return self.say(text)
            case model.Badge():
                return self.badge_text(content)
            case Bar():
                return self.say(bar_figure(content))
            case model.Math(node, notation):
                return self.say(plain(node, self.language, notation))
            case model.LineBreak():
                return " "
        return "".join(map(self.bare, content))
