"""Markdown in one file: GitHub's tables, formulas between dollar signs, figures embedded."""

import re
from base64 import b64encode
from collections.abc import Sequence
from textwrap import indent

from codecheck.language import tree
from codecheck.language.text import Language, Text
from codecheck.report import document as model
from codecheck.report.document import Block, Document, Inline
from codecheck.report.formulas.latex import latex
from codecheck.report.formulas.layout import Layout
from codecheck.report.formulas.lines import display
from codecheck.report.wording import SIGNS
from codecheck.report.writers.base import CONTENTS, Writer, bar_figure, title_fields

ROOM = 43.0
_MARKUP = re.compile(r"[\\`*\[\]<>|#$&~{}]|(?<![^\W_])_|_(?![^\W_])|:(?=//|\w+:)|(?<=www)\.|(?<!\w)@|!$")
_BLOCK_START = re.compile(r"^\s*(\d*)([-+=]|(?<=\d)[.)](?=\s|$))")


def write(document: Document, language: Language) -> bytes:
    writer = _Markdown(document.blocks, language)
    parts = (f"# {writer.inline(document.title)}", writer.line(document.subtitle), writer.blocks(document.blocks))
    return ("\n\n".join(part for part in parts if part) + "\n").encode()


def _emphasised(text: str) -> str:
    if not text.strip():
        return text
    start = len(text) - len(text.lstrip())
    return f"{text[:start]}**{text.strip()}**{text[len(text.rstrip()) :]}"


class _Markdown(Writer):
    def mark(self, anchor: str) -> str:
        return f'<a id="{place}"></a>' if (place := self.place(anchor)) else ""

    def inline(self, content: Inline) -> str:
        match content:
            case Text() | str():
                return _MARKUP.sub(r"\\\g<0>", self.say(content))
            case model.Strong(inner):
                return _emphasised(self.inline(inner))
            case model.Muted(inner):
                return self.inline(inner)
            case model.Code(text):
                return f"`{text}`" if re.fullmatch(r"[\w@.:-]+", text) else self.inline(text)
            case model.Link(inner, anchor):
                return f"[{self.inline(inner)}](#{place})" if (place := self.target(anchor)) else self.inline(inner)
            case model.Badge():
                return self.inline(self.badge_text(content))
            case model.Bar():
                return self.inline(bar_figure(content))
            case model.Mark(label):
                return f"*({self.inline(label)})*"
            case model.Math(node, notation):
                math = f"${latex(Layout(notation, self.language, stacked=False).boxes(node))}$"
                place = self.target(notation.anchors.get(node.key, "")) if isinstance(node, tree.Name) else None
                return f"[{math}](#{place})" if place else math
            case model.LineBreak():
                return "<br>"
        return "".join(map(self.inline, content))

    def line(self, content: Inline) -> str:
        """At the start of a line, where `-` or `1.` would begin a list."""
        return _BLOCK_START.sub(r"\1\\\2", self.inline(content).lstrip())

    def blocks(self, blocks: Sequence[Block]) -> str:
        return "\n\n".join(filter(None, map(self.block, blocks)))

    def block(self, block: Block) -> str:
        match block:
            case model.Paragraph(content):
                return self.line(content)
            case model.Formula():
                shown = display(block, self.language, ROOM)
                lines = ["& " + r"\quad " * indented + latex(line) for line, indented in shown.lines]
                body = f"{latex(shown.head)} " + " \\\\\n".join(lines)
                return f"$$\n\\begin{{aligned}}\n{body.lstrip()}\n\\end{{aligned}}\n$$"
            case model.Items(items, numbered):
                texts = [self.blocks(i.blocks) if isinstance(i, model.Stack) else self.line(i) for i in items]
                marks = [f"{index + 1}. " if numbered else "- " for index in range(len(items))]
                return "\n".join(m + indent(text, " " * len(m)).lstrip() for m, text in zip(marks, texts, strict=True))
            case model.Table(columns, rows, caption):
                grid = [[self.inline(column.heading) for column in columns]]
                grid.append(["--:" if column.align == "right" else ":--" for column in columns])
                for row in rows:
                    cells = [_emphasised(self.cell(cell)) if row.strong else self.cell(cell) for cell in row.cells]
                    grid.append([self.mark(row.anchor) + cells[0], *cells[1:]])
                table = "\n".join(f"| {' | '.join(cells)} |" for cells in grid)
                return f"{_emphasised(self.inline(caption))}\n\n{table}" if caption else table
            case model.Facts(pairs):
                return self.block(model.Items([(model.Strong(label), ": ", value) for label, value in pairs]))
            case model.TitleBlock():
                fields = [[(label, ": ", value or "…………", "; ") for label, value in row] for row in title_fields(block)]
                return self.block(model.Items([sum(line, ())[:-1] for line in fields]))
            case model.Banner(headline, tone, detail):
                return f"> **{SIGNS[tone]} {self.inline(headline)}**\n>\n> {self.line(detail)}".rstrip("> \n")
            case model.Callout(title, blocks):
                text = self.blocks([model.Paragraph(model.Strong(title)), *blocks])
                return "\n".join(f"> {line}".rstrip() for line in text.split("\n"))
            case model.Entry(title, blocks, reference, anchor):
                heading = (model.Strong(title), " — " if reference else "", reference)
                return self.mark(anchor) + self.blocks([model.Paragraph(heading), *blocks])
            case model.Folded(summary, blocks):
                return self.blocks([model.Paragraph(summary), *blocks])
            case model.Figure(chart):
                from codecheck.report.drawing import draw

                caption, picture = self.inline(self.caption(block)), b64encode(draw(chart, "png", self.language))
                return f"![{caption}](data:image/png;base64,{picture.decode()})\n\n{caption}"
            case model.Contents():
                links = (
                    "  " * (heading.level - 1)
                    + f"- [{heading.number} {self.inline(heading.title)}](#{self.target(heading.anchor)})"
                    for heading in self.contents
                )
                return f"## {self.inline(CONTENTS)}\n\n" + "\n".join(links)
            case model.Section(title, blocks):
                section = self.heading(block)
                words = f"{section.number} {self.inline(title)}".strip()
                return f"{'#' * min(section.level + 1, 6)} {self.mark(section.anchor)}{words}\n\n{self.blocks(blocks)}"
            case model.PageBreak():
                return ""

    def cell(self, cell: model.Cell) -> str:
        """A cell is one line of the file, so the blocks of a stack become lines of text."""
        if not isinstance(cell, model.Stack):
            return self.inline(cell)
        lines = []
        for block in cell.blocks:
            if isinstance(block, model.Formula):
                shown = display(block, self.language, ROOM / 2)
                rows = [shown.head + shown.lines[0][0], *(line for line, _ in shown.lines[1:])]
                lines += [rf"$\displaystyle {latex(row)}$" for row in rows]
            elif isinstance(block, model.Table):
                lines += ["; ".join(map(self.cell, row.cells)) for row in block.rows]
            else:
                lines += filter(None, self.block(block).split("\n"))
        return "<br>".join(lines)
