"""HTML: a page that needs nothing beside it, or a fragment for a page that has `stylesheet()`."""

import re
from collections.abc import Sequence
from functools import cache
from html import escape
from importlib.resources import files

from codecheck.language.text import Language, Text
from codecheck.report import document as model
from codecheck.report.document import Block, Document, Inline
from codecheck.report.formulas.lines import display, inline
from codecheck.report.formulas.mathml import mathml
from codecheck.report.wording import SIGNS
from codecheck.report.writers.base import CONTENTS, OF, PAGE, Writer, bar_figure, bar_filling, title_fields

ROOM = 48.0
"""In em: what fits the printed page."""


@cache
def stylesheet() -> str:
    """Its rules hold within an element of the class `report`."""
    return files(__package__).joinpath("report.css").read_text("utf-8")


def fragment(blocks: Sequence[Block], language: Language) -> str:
    return f'<div class="report">{_Html(blocks, language).blocks(blocks, ROOM)}</div>'


def write(document: Document, language: Language) -> bytes:
    writer = _Html(document.blocks, language)
    header = "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in writer.say(document.running_header))
    pages = f'"{writer.say(PAGE)} " counter(page) " {writer.say(OF)} " counter(pages)'
    margin = "font: 8pt sans-serif; color: #56606b"
    subtitle = f'<p class="subtitle">{writer.inline(document.subtitle)}</p>' if document.subtitle else ""
    return f"""<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{writer.inline(document.title)}</title>
<style>
body {{ max-width: 58rem; margin: 0 auto; padding: 1.5rem; background: #fff; }}
@media print {{ body {{ max-width: none; padding: 0; }} }}
@page {{ size: A4; margin: 20mm 18mm 16mm;
  @top-left {{ content: "{header}"; {margin} }} @top-right {{ content: {pages}; {margin} }} }}
{stylesheet()}</style>
</head>
<body>
<main class="report">
<header><h1>{writer.inline(document.title)}</h1>{subtitle}</header>
{writer.blocks(document.blocks, ROOM)}
</main>
</body>
</html>
""".encode()


class _Html(Writer):
    def place_name(self, anchor: str, index: int) -> str:
        return re.sub(r"[^\w.-]", lambda found: f"~{ord(found[0]):x}~", anchor, flags=re.ASCII)

    def id(self, anchor: str) -> str:
        return f' id="{place}"' if (place := self.place(anchor)) else ""

    def inline(self, content: Inline, room: float = ROOM) -> str:
        match content:
            case Text() | str():
                return escape(self.say(content))
            case model.Strong(inner):
                return f"<strong>{self.inline(inner, room)}</strong>"
            case model.Muted(inner):
                return f'<span class="muted">{self.inline(inner, room)}</span>'
            case model.Code(text):
                return f"<code>{self.inline(text)}</code>"
            case model.Link(inner, anchor):
                place = self.target(anchor)
                return f'<a href="#{place}">{self.inline(inner, room)}</a>' if place else self.inline(inner, room)
            case model.Badge(label, tone):
                return f'<span class="badge {tone}">{SIGNS[tone]}&nbsp;{self.inline(label)}</span>'
            case model.Bar(_, tone, indicative):
                filling = f'<span style="width:{bar_filling(content):.1%}"></span>'
                bar = f'<span class="bar {tone}{" indicative" * indicative}">{filling}</span>'
                return f'<span class="utilisation">{self.inline(bar_figure(content))}{bar}</span>'
            case model.Mark(label):
                return f'<span class="mark">{self.inline(label)}</span>'
            case model.Math():
                return "<wbr>".join(mathml(piece, self.target) for piece in inline(content, self.language, room))
            case model.LineBreak():
                return "<br>"
        return "".join([self.inline(part, room) for part in content])

    def cell(self, cell: model.Cell, room: float) -> str:
        return self.blocks(cell.blocks, room) if isinstance(cell, model.Stack) else self.inline(cell, room)

    def blocks(self, blocks: Sequence[Block], room: float) -> str:
        return "\n".join([self.block(block, room) for block in blocks])

    def block(self, block: Block, room: float) -> str:
        match block:
            case model.Paragraph(content, small):
                return ('<p class="small">' if small else "<p>") + self.inline(content, room) + "</p>"
            case model.Formula():
                shown = display(block, self.language, room)
                lines = "".join(
                    ('<div class="continued">' if indented else "<div>") + mathml(line, self.target, True) + "</div>"
                    for line, indented in shown.lines
                )
                head = mathml(shown.head, self.target, True) if shown.head else ""
                return f'<div class="formula"><span>{head}</span>{lines}</div>'
            case model.Items(items, numbered):
                tag = "ol" if numbered else "ul"
                return f"<{tag}>{''.join(f'<li>{self.cell(item, room - 2)}</li>' for item in items)}</{tag}>"
            case model.Table():
                return self.table(block, room)
            case model.Facts(pairs):
                facts = (f"<dt>{self.inline(label)}</dt><dd>{self.inline(value)}</dd>" for label, value in pairs)
                return f"<dl>{''.join(facts)}</dl>"
            case model.TitleBlock():
                fields = (
                    f"<div><span>{self.inline(label)}</span>{self.inline(value)}</div>"
                    for line in title_fields(block)
                    for label, value in line
                )
                return f'<div class="title-block">{"".join(fields)}</div>'
            case model.Banner(headline, tone, detail):
                verdict = f"<strong>{SIGNS[tone]} {self.inline(headline)}</strong>"
                return f'<div class="banner {tone}">{verdict}<span>{self.inline(detail)}</span></div>'
            case model.Callout(title, blocks, tone):
                heading = f'<p class="heading">{self.inline(title)}</p>' if title else ""
                return f'<div class="callout {tone}">{heading}{self.blocks(blocks, room - 2)}</div>'
            case model.Entry(title, blocks, reference, anchor):
                heading = f"<header><span>{self.inline(title)}</span><span>{self.inline(reference)}</span></header>"
                return f'<div class="entry"{self.id(anchor)}>{heading}{self.blocks(blocks, room - 1)}</div>'
            case model.Folded(summary, blocks):
                return f"<details><summary>{self.inline(summary)}</summary>{self.blocks(blocks, room)}</details>"
            case model.Figure(chart):
                from codecheck.report.drawing import inline_svg

                caption = f"<figcaption>{escape(self.caption(block))}</figcaption>"
                return f"<figure>{inline_svg(chart, self.language)}{caption}</figure>"
            case model.Contents():
                links = (
                    f'<a class="level-{heading.level}" href="#{self.target(heading.anchor)}">'
                    f"<span>{heading.number}</span>{self.inline(heading.title)}</a>"
                    for heading in self.contents
                )
                return f"<nav><h2>{self.inline(CONTENTS)}</h2><div>{''.join(links)}</div></nav>"
            case model.Section(title, blocks):
                section = self.heading(block)
                tag, number = f"h{min(section.level + 1, 6)}", section.number and f"<span>{section.number}</span> "
                heading = f"<{tag}>{number}{self.inline(title)}</{tag}>"
                style = "" if block.numbered else ' class="unnumbered"'
                return f"<section{self.id(section.anchor)}{style}>{heading}\n{self.blocks(blocks, room)}</section>"
            case model.PageBreak():
                return '<div class="page-break"></div>'

    def table(self, table: model.Table, room: float) -> str:
        stacks = max((sum(isinstance(cell, model.Stack) for cell in row.cells) for row in table.rows), default=0)
        room = max((room - 6 * (len(table.columns) - stacks)) / max(stacks, 1) - 1, 12)
        styles = [' class="right"' if column.align == "right" else "" for column in table.columns]
        parts = [f"<caption>{self.inline(table.caption)}</caption>"] if table.caption else []
        if any(column.heading for column in table.columns):
            headings = zip(styles, table.columns, strict=True)
            cells = "".join(f'<th scope="col"{style}>{self.inline(column.heading)}</th>' for style, column in headings)
            parts.append(f"<thead><tr>{cells}</tr></thead>")
        for row in table.rows:
            pairs = zip(styles, row.cells, strict=True)
            cells = "".join([f"<td{style}>{self.cell(cell, room)}</td>" for style, cell in pairs])
            parts.append(f"<tr{self.id(row.anchor)}" + ' class="strong"' * row.strong + f">{cells}</tr>\n")
        kind = " compact" * table.compact + " even" * (stacks == len(styles))
        return f'<div class="table{kind}"><table>{"".join(parts)}</table></div>'
