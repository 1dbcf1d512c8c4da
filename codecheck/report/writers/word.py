"""Word, with real heading styles and native equations. The body is written as XML: that is many times faster."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from html import escape
from io import BytesIO

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm
from lxml import etree

from codecheck.language.text import Language, Text
from codecheck.report import document as model
from codecheck.report.chart import Tone
from codecheck.report.document import Block, Document, Inline
from codecheck.report.formulas.boxes import Boxes, Symbol, width
from codecheck.report.formulas.lines import INDENT, display, inline
from codecheck.report.formulas.omml import omml
from codecheck.report.writers import base
from codecheck.report.writers.base import COLOURS, Writer, bar_figure, bar_filling, title_fields
from codecheck.report.writers.columns import column_widths
from codecheck.report.writers.word_package import TEXT_WIDTH, blank_document, packed

_EM = 220
"""In twips. On the wide side: word processors without Word's fonts set formulas larger."""
_TABLE_EM = 180
_BAR_CELLS = 20


@dataclass(frozen=True)
class _Frame:
    """Where a block stands, in twips, and how its paragraphs look there."""

    width: int = TEXT_WIDTH
    indent: int = 0
    style: str = "Normal"
    align: str = "left"
    keep: bool = False
    bold: bool = False
    size: int = 0

    def indented(self, twips: int) -> "_Frame":
        return replace(self, indent=self.indent + twips)


@dataclass(frozen=True)
class _Type:
    bold: bool = False
    colour: str = ""
    style: str = ""
    size: int = 0
    ground: str = ""
    italic: bool = False
    lowered: bool = False


def write(document: Document, language: Language) -> bytes:
    writer = _Word(document.blocks, language)
    body = writer.paragraph(document.title, _Frame(style="Title"))
    body += writer.paragraph(document.subtitle, _Frame(style="Subtitle")) if document.subtitle else ""
    body += writer.blocks(document.blocks, _Frame())
    page = writer.inline((base.PAGE, " ")) + _field("PAGE") + writer.inline((" ", base.OF, " ")) + _field("NUMPAGES")
    header = _paragraph(writer.inline(document.running_header) + _TAB + page, _Frame(style="Header"))
    file = writer.file
    file.core_properties.title = writer.say(document.title)[:255]
    old = file.sections[0].header.paragraphs[0]._p
    old.getparent().replace(old, parse_xml(f"<w:hdr {nsdecls('w')}>{header}</w:hdr>")[0])
    return packed(file, body)


_TAB = "<w:r><w:tab/></w:r>"
_SPACER = '<w:p><w:pPr><w:pStyle w:val="Spacer"/></w:pPr></w:p>'
_NEW_PAGE = '<w:p><w:pPr><w:pStyle w:val="Spacer"/><w:keepNext/><w:pageBreakBefore/></w:pPr></w:p>'


def _field(instruction: str, on_opening: bool = False) -> str:
    """Without a stored value: only the word processor knows the pages. Word fills a header's fields unasked."""
    dirty = ' w:dirty="true"' * on_opening
    parts = (
        f'<w:fldChar w:fldCharType="begin"{dirty}/>',
        f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
        '<w:fldChar w:fldCharType="end"/>',
    )
    return "".join(f"<w:r>{part}</w:r>" for part in parts)


def _run(text: str, look: _Type) -> str:
    properties = (
        f'<w:rStyle w:val="{look.style}"/>' * bool(look.style)
        + "<w:b/>" * look.bold
        + "<w:i/>" * look.italic
        + f'<w:color w:val="{look.colour}"/>' * bool(look.colour)
        + f'<w:sz w:val="{look.size}"/>' * bool(look.size)
        + f'<w:shd w:val="clear" w:fill="{look.ground}"/>' * bool(look.ground)
        + '<w:vertAlign w:val="subscript"/>' * look.lowered
    )
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>' if text else ""


def _link(runs: str, place: str | None) -> str:
    linkable = place and "<m:oMath>" not in runs and "<w:hyperlink" not in runs
    return f'<w:hyperlink w:anchor="{place}">{runs}</w:hyperlink>' if linkable else runs


def _paragraph(runs: str, frame: _Frame, hanging: int = 0) -> str:
    properties = (
        f'<w:pStyle w:val="{frame.style}"/>'
        + "<w:keepNext/>" * frame.keep
        + f'<w:ind w:left="{frame.indent}" w:hanging="{hanging}"/>' * bool(frame.indent)
        + '<w:jc w:val="right"/>' * (frame.align == "right")
    )
    return f"<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>"


def _border(side: str, colour: str = base.RULE, eighths: int = 4) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="0" w:color="{colour}"/>'


def _cell(content: str, twips: int, ground: str = "", span: int = 1) -> str:
    properties = f'<w:tcW w:w="{twips}" w:type="dxa"/>' + f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    properties += f'<w:shd w:val="clear" w:fill="{ground}"/>' * bool(ground)
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{content or _SPACER}</w:tc>"


def _row(cells: str, heading: bool = False, whole: bool = True) -> str:
    return f"<w:tr><w:trPr>{'<w:cantSplit/>' * whole}{'<w:tblHeader/>' * heading}</w:trPr>{cells}</w:tr>"


def _table(rows: str, widths: Sequence[int], frame: _Frame, borders: str = "") -> str:
    margins = "".join(
        f'<w:{side} w:w="{twips}" w:type="dxa"/>'
        for side, twips in (("top", 30), ("left", 80), ("bottom", 30), ("right", 80))
    )
    properties = (
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblInd w:w="{frame.indent}" w:type="dxa"/>'
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
    )
    grid = "".join(f'<w:gridCol w:w="{twips}"/>' for twips in widths)
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>{_SPACER}"


class _Word(Writer):
    def __init__(self, blocks: Sequence[Block], language: Language) -> None:
        super().__init__(blocks, language)
        self.file = blank_document(language)
        self.pictures = 0
        self.last = blocks[-1] if blocks else None

    def bookmark(self, anchor: str) -> str:
        place = self.place(anchor)
        start = f'<w:bookmarkStart w:id="{place[1:]}" w:name="{place}"/>' if place else ""
        return f'{start}<w:bookmarkEnd w:id="{place[1:]}"/>' if place else ""

    def inline(self, content: Inline, look: _Type = _Type(), room: float = 20) -> str:
        grey = COLOURS["neutral"][0]
        match content:
            case Text() | str():
                return _run(self.say(content), look)
            case model.Strong(inner):
                return self.inline(inner, replace(look, bold=True), room)
            case model.Muted(inner):
                return self.inline(inner, replace(look, bold=False, colour=grey), room)
            case model.Code(text):
                return self.inline(text, replace(look, style="Code"))
            case model.Link(inner, anchor):
                return _link(self.inline(inner, look, room), self.target(anchor))
            case model.Badge(_, tone):
                return _run(self.badge_text(content), replace(look, bold=tone != "neutral", colour=COLOURS[tone][0]))
            case model.Bar(_, tone, indicative):
                filled, ink = round(bar_filling(content) * _BAR_CELLS), COLOURS[tone][0]
                cells = [ink if i < filled and not (indicative and i % 2) else "e4e7ea" for i in range(_BAR_CELLS)]
                bar = "".join(_run("\u00a0", _Type(size=12, ground=ground)) for ground in cells)
                return self.inline((bar_figure(content), "\u00a0"), look) + bar
            case model.Mark(label):
                return self.inline(("[", label, "]"), replace(look, bold=False, colour=grey))
            case model.Math():
                return self.math(inline(content, self.language, room), look)
            case model.LineBreak():
                return "<w:r><w:br/></w:r>"
        return "".join([self.inline(part, look, room) for part in content])

    def math(self, pieces: list[Boxes], look: _Type) -> str:
        """A lone symbol is text, which unlike an equation can be a link."""
        match pieces:
            case [(Symbol(letters, subscript, italic, anchor),)]:
                runs = _run(self.say(letters), replace(look, italic=italic, style="Symbol"))
                runs += _run(self.say(subscript), replace(look, lowered=True, style="Symbol"))
                return _link(runs, self.target(anchor))
        return _run(" ", look).join(map(omml, pieces))

    def paragraph(self, content: Inline, frame: _Frame, anchor: str = "") -> str:
        runs = self.inline(content, _Type(frame.bold, size=frame.size), (frame.width - frame.indent) / _EM)
        return _paragraph(self.bookmark(anchor) + runs, frame)

    def cell(self, cell: model.Cell, frame: _Frame, anchor: str = "") -> str:
        if isinstance(cell, model.Stack):
            return self.bookmark(anchor) + (self.blocks(cell.blocks, frame) or _SPACER)
        return self.paragraph(cell, frame, anchor)

    def blocks(self, blocks: Sequence[Block], frame: _Frame) -> str:
        return "".join([self.block(block, frame) for block in blocks])

    def block(self, block: Block, frame: _Frame) -> str:
        room = frame.width - frame.indent
        match block:
            case model.Paragraph(content, small):
                return self.paragraph(content, replace(frame, style="Note") if small else frame)
            case model.Formula():
                return self.formula(block, frame)
            case model.Items():
                return self.items(block, frame.indented(340))
            case model.Table():
                return self.table(block, frame)
            case model.Facts(pairs):
                rows = [model.Row((model.Muted(label), value)) for label, value in pairs]
                return self.table(model.Table((model.Column(), model.Column()), rows), frame)
            case model.TitleBlock():
                return self.title_block(block, frame)
            case model.Banner(headline, tone, detail):
                verdict = self.inline(model.Badge(headline, tone), _Type(size=26)) + self.inline(("   ", detail))
                return self.box(_paragraph(verdict, _Frame()), tone, frame)
            case model.Callout(title, blocks, tone):
                heading = _paragraph(self.inline(title, _Type(True, COLOURS[tone][0])), _Frame(keep=True))
                return self.box(heading * bool(title) + self.blocks(blocks, _Frame(room - 160)), tone, frame)
            case model.Entry(title, blocks, reference, anchor):
                runs = self.bookmark(anchor) + self.inline(title, _Type(bold=True))
                runs += self.inline(model.Muted(("   ", reference)), _Type(size=17)) if reference else ""
                heading = _paragraph(runs, replace(frame, style="Step", keep=bool(blocks)))
                lead, body = base.leading_blocks(block), frame.indented(200)
                return heading + self.blocks(blocks[:lead], replace(body, keep=True)) + self.blocks(blocks[lead:], body)
            case model.Folded(summary, blocks):
                return self.paragraph(model.Muted(summary), replace(frame, keep=True)) + self.blocks(blocks, frame)
            case model.Figure():
                return self.figure(block, frame)
            case model.Contents():
                return self.table_of_contents()
            case model.Section(title, blocks):
                section = self.heading(block)
                level = min(section.level if block.numbered else max(section.level, 3), 4)
                words = f"{section.number}  {self.say(title)}".strip()
                heading = self.paragraph(words, _Frame(style=f"Heading{level}"), section.anchor)
                return heading + self.blocks(blocks, frame)
            case model.PageBreak():
                return "" if block is self.last else _NEW_PAGE

    def formula(self, formula: model.Formula, frame: _Frame) -> str:
        shown = display(formula, self.language, (frame.width - frame.indent) / _EM)
        paragraphs = []
        for index, (line, indented) in enumerate(shown.lines):
            offset = int((width(shown.head) + INDENT * indented) * 185) if index else 0
            math = omml(line if index else shown.head + line)
            equation = f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{math}</m:oMathPara>'
            place = replace(frame.indented(offset), style="Formula", keep=frame.keep or index < len(shown.lines) - 1)
            paragraphs.append(_paragraph(equation, place))
        return "".join(paragraphs)

    def items(self, items: model.Items, frame: _Frame) -> str:
        parts = []
        for number, item in enumerate(items.items, 1):
            blocks = list(item.blocks) if isinstance(item, model.Stack) else [model.Paragraph(item)]
            first = blocks[0] if blocks else None
            runs = self.inline(first.content) if isinstance(first, model.Paragraph) else ""
            # Typed, not automatic: the number of a finding is referred to, and must survive pasting.
            parts.append(_paragraph(_run(f"{number}." if items.numbered else "•", _Type()) + _TAB + runs, frame, 340))
            parts.append(self.blocks(blocks[isinstance(first, model.Paragraph) :], frame))
        return "".join(parts)

    def box(self, content: str, tone: Tone, frame: _Frame) -> str:
        (ink, ground), room = COLOURS[tone], frame.width - frame.indent
        return _table(_row(_cell(content, room, ground), whole=False), [room], frame, _border("left", ink, 24))

    def table(self, table: model.Table, frame: _Frame) -> str:
        room = frame.width - frame.indent
        fit = column_widths(table, self, room / _TABLE_EM)
        size = 0 if fit.scale == 1 else int(17 * fit.scale)
        widths = [int(share * room) for share in fit.shares]
        frames = [
            _Frame(twips - 160, 0, "TableText", column.align, size=size)
            for twips, column in zip(widths, table.columns, strict=True)
        ]
        rows = []
        if any(column.heading for column in table.columns):
            cells = (
                _cell(self.paragraph(column.heading, replace(place, bold=True, keep=True)), twips, "f1f3f5")
                for column, place, twips in zip(table.columns, frames, widths, strict=True)
            )
            rows.append(_row("".join(cells), heading=True))
        for row in table.rows:
            keep = base.is_short(table) and row is not table.rows[-1]
            cells = (
                _cell(self.cell(cell, replace(place, bold=row.strong, keep=keep), row.anchor), twips)
                for cell, place, twips in zip(row.cells, frames, widths, strict=True)
            )
            rows.append(_row("".join(cells)))
        caption = self.paragraph(table.caption, replace(frame, keep=True, bold=True)) if table.caption else ""
        borders = _border("bottom", "dde1e5") + _border("insideH", "dde1e5")
        return caption + (_table("".join(rows), widths, frame, borders) if rows else "")

    def title_block(self, block: model.TitleBlock, frame: _Frame) -> str:
        widths = [frame.width * part // 5 for part in (2, 1, 2)]
        rows = []
        for line in title_fields(block):
            cells = []
            for (label, value), twips in zip(line, widths if len(line) > 1 else [sum(widths)], strict=True):
                content = self.paragraph(model.Muted(label), _Frame(style="TableText", size=14))
                content += self.paragraph(value, _Frame(bold=len(line) == 1))
                cells.append(_cell(content, twips, span=len(widths) // len(line)))
            rows.append(_row("".join(cells)))
        sides = ("top", "left", "bottom", "right", "insideH", "insideV")
        return _table("".join(rows), widths, frame, "".join(map(_border, sides)))

    def figure(self, figure: model.Figure, frame: _Frame) -> str:
        from codecheck.report.drawing import draw

        caption, size = self.caption(figure), Mm((frame.width - frame.indent) * 25.4 / 1440)
        picture = self.file.part.new_pic_inline(BytesIO(draw(figure.chart, "png", self.language)), size)
        self.pictures += 1
        picture.docPr.set("id", str(self.pictures))
        picture.docPr.set("descr", caption)
        picture.attrib.update(dict.fromkeys(("distL", "distR"), "0"))
        drawing = f"<w:r><w:drawing>{etree.tostring(picture, encoding='unicode')}</w:drawing></w:r>"
        return _paragraph(drawing, replace(frame, keep=True)) + self.paragraph(caption, replace(frame, style="Caption"))

    def table_of_contents(self) -> str:
        """Not a TOC field: within one, LibreOffice leaves the page numbers empty."""
        lines = [self.paragraph(base.CONTENTS, _Frame(style="TOCHeading"))]
        for heading in self.contents:
            runs = self.inline(model.Link((heading.number, "  ", heading.title), heading.anchor))
            runs += _TAB + _field(f"PAGEREF {self.target(heading.anchor)} \\h", on_opening=True)
            lines.append(_paragraph(runs, _Frame(style=f"TOC{heading.level}")))
        return "".join(lines)
