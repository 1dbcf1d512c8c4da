"""PDF, typeset by Typst with the fonts that it carries. All text reaches it as strings, never as markup."""

import re
from collections.abc import Sequence
from importlib.resources import files
from tempfile import TemporaryDirectory

from codecheck.language.text import Language, Text
from codecheck.report import document as model
from codecheck.report.document import Block, Document, Inline
from codecheck.report.formulas.boxes import Atom, Boxes, text_width
from codecheck.report.formulas.lines import INDENT, as_words, display, inline
from codecheck.report.formulas.typst import string, typst_math
from codecheck.report.wording import SIGNS
from codecheck.report.writers import base
from codecheck.report.writers.base import Writer, bar_figure, bar_filling, title_fields
from codecheck.report.writers.columns import PADDING, column_widths

ROOM = 48.0
_TABLE_TYPE = 0.92
_NARROW_FONT = 1.09
_LONG_WORD = re.compile(r"(\S{30,})")
_FOREIGN_SCRIPT = re.compile("[\u0530-\u1cff\u2e80-\ud7ff\U00010000-\U0010ffff]")


def write(document: Document, language: Language) -> bytes:
    import typst

    text = source(document, language)
    # The machine's own fonts cost time and make the bytes differ between machines: only for a script that needs them.
    own_fonts_suffice = not _FOREIGN_SCRIPT.search(text)
    with TemporaryDirectory() as nothing:
        pdf = typst.Compiler(text.encode(), nothing, ignore_system_fonts=own_fonts_suffice).compile(format="pdf")
    assert isinstance(pdf, bytes)
    return pdf


def source(document: Document, language: Language) -> str:
    writer = _Typst(document.blocks, language)
    tones = ", ".join(f'{tone}: (ink: rgb("{i}"), ground: rgb("{g}"))' for tone, (i, g) in base.COLOURS.items())
    colours = f'#let (accent, rule, faint) = ("{base.ACCENT}", "{base.RULE}", "e4e7ea").map(rgb)'
    page = (writer.say(text) for text in (document.running_header, language, base.PAGE, base.OF))
    arguments = map(string, (writer.say(document.title), *page))
    template = files(__package__).joinpath("report.typ").read_text("utf-8")
    blocks = document.blocks
    first = next((index for index, block in enumerate(blocks) if isinstance(block, model.PageBreak)), 0)
    parts = (writer.inline(document.title), writer.inline(document.subtitle), writer.blocks(blocks[:first], ROOM))
    body = f"#opening(alone: {str(first > 0).lower()})[{']['.join(parts)}]\n\n{writer.blocks(blocks[first:], ROOM)}"
    return f"#let tones = ({tones})\n{colours}\n{template}\n#show: report.with({', '.join(arguments)})\n{body}\n"


def _gap(piece: Boxes) -> str:
    """Typst gives no space to an operator that opens a formula."""
    first = piece[0]
    return "thick zws " if isinstance(first, Atom) and first.role in ("operator", "relation") else ""


class _Typst(Writer):
    def label(self, anchor: str) -> str:
        return f"#metadata(none)<{place}>" if (place := self.place(anchor)) else ""

    def words(self, text: Text | str) -> str:
        """An empty box lets a line break within a very long word, and adds nothing to the text."""
        parts = _LONG_WORD.split(self.say(text))
        chunks = [re.findall(".{1,8}", part) if index % 2 else [part] for index, part in enumerate(parts) if part]
        return "".join("#box()".join("#" + string(chunk) for chunk in part) for part in chunks)

    def inline(self, content: Inline, room: float = ROOM) -> str:
        match content:
            case Text() | str():
                return self.words(content)
            case model.Strong(inner):
                return f"#strong[{self.inline(inner, room)}]"
            case model.Muted(inner):
                return f"#muted[{self.inline(inner, room)}]"
            case model.Code(text):
                return f"#code[{self.words(text)}]"
            case model.Link(inner, anchor):
                place = self.target(anchor)
                return f"#link(<{place}>)[{self.inline(inner, room)}]" if place else self.inline(inner, room)
            case model.Badge(label, tone):
                return f"#badge(tones.{tone},{string(SIGNS[tone])})[{self.words(label)}]"
            case model.Bar(_, tone, indicative):
                figure = string(self.say(bar_figure(content)))
                return f"#bar(tones.{tone},{figure},{bar_filling(content):.1%},{str(indicative).lower()})"
            case model.Mark(label):
                return f"#mark[{self.words(label)}]"
            case model.Math() if words := as_words(content, self.language):
                return self.inline(words)
            case model.Math():
                pieces = inline(content, self.language, room)
                return "".join(f"#box(${_gap(piece)}{typst_math(piece, self.target)}$)" for piece in pieces)
            case model.LineBreak():
                return "#linebreak()"
        return "".join([self.inline(part, room) for part in content])

    def cell(self, cell: model.Cell, room: float) -> str:
        return self.blocks(cell.blocks, room) if isinstance(cell, model.Stack) else self.inline(cell, room)

    def blocks(self, blocks: Sequence[Block], room: float) -> str:
        return "\n\n".join([self.block(block, room) for block in blocks])

    def block(self, block: Block, room: float) -> str:
        match block:
            case model.Paragraph(content, small):
                return f"#small[{self.inline(content, room)}]" if small else f"#par[{self.inline(content, room)}]"
            case model.Formula():
                shown = display(block, self.language, room)
                lines = (
                    "&" + f"#h({INDENT}em)zws " * indented + typst_math(line, self.target)
                    for line, indented in shown.lines
                )
                return f"$ {typst_math(shown.head, self.target)}" + " \\\n".join(lines) + " $"
            case model.Items(items, numbered):
                return ("#enum()" if numbered else "#list()") + "".join(f"[{self.cell(i, room - 2)}]" for i in items)
            case model.Table():
                return self.table(block, room)
            case model.Facts(pairs):
                return "#facts()" + "".join(f"[#muted[{self.inline(k)}]][{self.inline(v, room / 2)}]" for k, v in pairs)
            case model.TitleBlock():
                fields = (field for line in title_fields(block) for field in line)
                return "#title-block" + "".join(f"[#field[{self.words(k)}][{self.words(v)}]]" for k, v in fields)
            case model.Banner(headline, tone, detail):
                return f"#banner(tones.{tone},{string(SIGNS[tone])})[{self.words(headline)}][{self.inline(detail)}]"
            case model.Callout(title, blocks, tone):
                return f"#callout(tones.{tone})[{self.inline(title)}][{self.blocks(blocks, room - 2)}]"
            case model.Entry(title, blocks, reference, anchor):
                share = min(
                    text_width(self.bare(reference)) + 2, max(room / 2, room - text_width(self.bare(title)) * 1.2 - 2)
                )
                whole = base.is_whole(block)
                lead = 0 if whole else base.leading_blocks(block)
                body = f"#block(sticky: true)[{self.blocks(blocks[:lead], room - 1)}]\n\n" if lead else ""
                body += self.blocks(blocks[lead:], room - 1)
                heading = f"[{self.label(anchor)}{self.inline(title)}],[{self.inline(reference)}]"
                return f"#entry({heading},{share:.1f}em,{str(whole).lower()})[{body}]"
            case model.Folded(summary, blocks):
                return f"#lead[#muted[{self.inline(summary)}]]\n\n{self.blocks(blocks, room)}"
            case model.Figure(chart):
                from codecheck.report.drawing import draw

                svg = draw(chart, "svg", self.language).decode()
                return f"#picture({string(svg)},{string(self.caption(block))})"
            case model.Contents():
                return f"#outline(title: {string(self.say(base.CONTENTS))})"
            case model.Section(title, blocks):
                section = self.heading(block)
                label = f"<{place}>" if (place := self.place(section.anchor)) else ""
                line = f'#section({section.level},"{section.number}")[{self.words(title)}]{label}'
                return f"{line}\n\n{self.blocks(blocks, room)}"
            case model.PageBreak():
                return "#pagebreak(weak: true)"

    def table(self, table: model.Table, room: float) -> str:
        widths = column_widths(table, self, room * _NARROW_FONT / _TABLE_TYPE)
        size = _TABLE_TYPE * widths.scale
        rooms = [share * room / size - PADDING for share in widths.shares]
        columns = "".join(f"{share:.2%}," for share in widths.shares)
        aligns = "".join(f"{column.align}," for column in table.columns)
        headed = any(column.heading for column in table.columns)
        headings = "".join(f"[{self.inline(column.heading)}]," for column in table.columns) * headed
        lines = [f"#lead[{self.inline(table.caption)}]"] if table.caption else []
        lines.append(f"#data({size:.3f}em,({columns}),({aligns}),({headings}),")
        for row in table.rows:
            cells = [self.cell(cell, space) for cell, space in zip(row.cells, rooms, strict=True)]
            cells[0] = self.label(row.anchor) + cells[0]
            start = "kept" if len("".join(cells)) < 3000 else "table.cell"
            lines.append("".join(f"{start}[#bold[{c}]]," if row.strong else f"{start}[{c}]," for c in cells))
        text = "\n".join([*lines, ")"])
        return f"#block(breakable: false)[{text}]" if base.is_short(table) else text
