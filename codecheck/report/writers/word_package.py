"""The Word file round a report's body: page, styles and properties, packed so that its bytes repeat."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Twips

from codecheck.language.text import Language
from codecheck.report.writers.base import ACCENT, COLOURS, RULE

_PAGE = (11906, 16838)
_MARGIN = 1080
TEXT_WIDTH = _PAGE[0] - 2 * _MARGIN


def _spacing(before: int, after: int) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}"/>'


def _type(half_points: int, colour: str = "1c2127", bold: bool = False) -> str:
    return f'{"<w:b/>" * bold}<w:color w:val="{colour}"/><w:sz w:val="{half_points}"/>'


def _line(side: str) -> str:
    return f'<w:pBdr><w:{side} w:val="single" w:sz="2" w:space="3" w:color="{RULE}"/></w:pBdr>'


_GREY = COLOURS["neutral"][0]
_RIGHT_TAB = f'<w:tabs><w:tab w:val="right" w:pos="{TEXT_WIDTH}"/></w:tabs>'
_DOTTED_TAB = _RIGHT_TAB.replace("w:pos", 'w:leader="dot" w:pos')
_STYLES = {
    "Title": (_spacing(0, 60), _type(34, ACCENT, True)),
    "Subtitle": (_spacing(0, 160), _type(20, _GREY)),
    **{
        f"heading {level}": (
            f'<w:keepNext/>{_spacing(before, 80)}<w:outlineLvl w:val="{level - 1}"/>',
            _type(size, ACCENT, True),
        )
        for level, before, size in ((1, 320, 26), (2, 260, 23), (3, 160, 21), (4, 140, 20))
    },
    "TOC Heading": ("<w:keepNext/>" + _spacing(160, 80), _type(21, ACCENT, True)),
    "toc 1": (_DOTTED_TAB + _spacing(40, 0), _type(19, bold=True)),
    "toc 2": (_DOTTED_TAB + _spacing(0, 0) + '<w:ind w:left="240"/>', _type(19)),
    "header": (_line("bottom") + _RIGHT_TAB, _type(16, _GREY)),
    "caption": (_spacing(40, 160) + '<w:jc w:val="center"/>', _type(17, _GREY)),
    "Step": (_line("top") + _spacing(120, 40), ""),
    "Formula": (_spacing(30, 50), _type(20)),
    "Note": (_spacing(20, 40), _type(17, _GREY)),
    "Table Text": (_spacing(0, 0), _type(17)),
    "Spacer": ('<w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/>', _type(4)),
}


def _styles(language: Language) -> str:
    font = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="19"/>'
    locale = f'<w:lang w:val="{"nl-NL" if language == "nl" else "en-GB"}"/>'
    styles = [
        f"<w:docDefaults><w:rPrDefault><w:rPr>{font}{locale}</w:rPr></w:rPrDefault></w:docDefaults>",
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
        f"<w:pPr>{_spacing(0, 60)}</w:pPr></w:style>",
        '<w:style w:type="character" w:styleId="Code"><w:name w:val="Code"/>'
        '<w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="16"/></w:rPr></w:style>',
        '<w:style w:type="character" w:styleId="Symbol"><w:name w:val="Symbol"/>'
        '<w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/><w:sz w:val="19"/></w:rPr></w:style>',
    ]
    for name, (paragraph, letters) in _STYLES.items():
        identifier = name.title().replace("Toc", "TOC").replace(" ", "")
        styles.append(
            f'<w:style w:type="paragraph" w:styleId="{identifier}"><w:name w:val="{name}"/>'
            f'<w:basedOn w:val="Normal"/><w:next w:val="Normal"/><w:qFormat/>'
            f"<w:pPr>{paragraph}</w:pPr><w:rPr>{letters}</w:rPr></w:style>"
        )
    return f"<w:styles {nsdecls('w')}>{''.join(styles)}</w:styles>"


def blank_document(language: Language) -> Document:
    file = docx.Document()
    file.styles.element[:] = list(parse_xml(_styles(language)))
    # What the library's template brings along: a thumbnail, a date of 2013, styles and lists that are gone.
    for owner in (file.part.package, file.part):
        for key, relation in list(owner.rels.items()):
            if relation.reltype.endswith(("thumbnail", "stylesWithEffects", "customXml", "numbering")):
                del owner.rels[key]
    file.core_properties._element[:] = []
    for setting in file.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    section = file.sections[0]
    section.page_width, section.page_height = map(Twips, _PAGE)
    section.left_margin = section.right_margin = section.bottom_margin = Twips(_MARGIN)
    section.top_margin = Twips(1300)
    return file


def packed(file: Document, body: str) -> bytes:
    """Packed anew, as python-docx dates each part. The body goes in as text: moving many elements is slow."""
    dated, undated = BytesIO(), BytesIO()
    file.save(dated)
    with ZipFile(dated) as source, ZipFile(undated, "w") as archive:
        for name in source.namelist():
            content = source.read(name)
            if name == "word/document.xml":
                content = content.replace(b"<w:sectPr", body.encode() + b"<w:sectPr", 1)
            archive.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    return undated.getvalue()
