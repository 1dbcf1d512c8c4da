import io
import re
import subprocess
import sys
import zipfile
from html.parser import HTMLParser
from pathlib import Path

import docx
import pytest
from markdown_it import MarkdownIt
from pypdf import PdfReader
from report.specimen import charts, specimen

from codecheck.language.errors import InputError
from codecheck.report import document as model
from codecheck.report.drawing import draw
from codecheck.report.render import format_of, render
from codecheck.report.terminal import print_document
from codecheck.report.writers.html import fragment

FORMATS = ("text", "html", "md", "docx", "pdf")
HOSTILE = (
    r"""1. <script>"a"</script> &amp; #let $x^2$ *b* _i_ `c` [bold]x[/] [l](u) {{ 7*7 }} {% if %} \n @r | -- // 'q'"""
)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.text, self.tags, self.attributes = "", set(), []
        self.feed(re.sub("<style>.*?</style>", "", html, flags=re.DOTALL))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data


def words_of(content, format):
    """The text that a reader of the file sees."""
    if format == "pdf":
        return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    if format == "docx":
        return Page(zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml").decode()).text
    if format == "md":
        return Page(MarkdownIt("commonmark").enable("table").render(content.decode())).text
    return Page(content.decode()).text if format == "html" else content.decode()


def packed(text):
    return "".join(text.split())


@pytest.mark.parametrize("format", FORMATS)
def test_markup_in_a_users_text_comes_out_as_typed_wherever_it_stands(format):
    harmless = words_of(render(specimen("Zzz"), format), format).count("Zzz")
    found = packed(words_of(render(specimen(HOSTILE), format), format)).count(packed(HOSTILE))
    # On a line of text the cells of a table interleave, and on paper the header repeats with each page.
    assert found >= (12 if format == "text" else harmless) > 10


@pytest.mark.parametrize("format", FORMATS)
def test_control_characters_are_neutralised(format):
    text = words_of(render(specimen("a\x1b[2J\x00\x07\u202e\ud800\r\nb"), format), format)
    assert "[2J" in text and not re.search("[\x1b\x07\u202e\r]", text)


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_document_gives_the_same_bytes(format):
    document = model.Document("", [*specimen().blocks, model.Figure(charts("$a^")[2])])
    assert render(document, format, "nl") == render(document, format, "nl")


def test_no_file_records_when_it_was_written():
    archive = zipfile.ZipFile(io.BytesIO(render(specimen(), "docx")))
    assert {part.date_time for part in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}
    assert b"CreationDate" not in render(specimen(), "pdf")


def test_html_needs_nothing_beside_it_and_every_link_lands():
    html = render(specimen(HOSTILE, figures=True), "html").decode()
    page = Page(html)
    assert not page.tags & {"script", "link", "img", "iframe"} and "http" not in html
    ids = {value for name, value in page.attributes if name == "id"}
    links = {value for name, value in page.attributes if name.endswith("href")}
    assert "#delta_F" in links and {link.removeprefix("#") for link in links} <= ids


def test_a_fragment_is_only_the_blocks():
    assert fragment([model.Paragraph("a < b")], "en") == '<div class="report"><p>a &lt; b</p></div>'


def test_a_pdf_is_a4_with_numbered_pages_links_and_a_repeating_table_heading():
    table = model.Table([model.Column("Heading")], [model.Row([str(index)]) for index in range(90)])
    document = model.Document("T", [*specimen().blocks, table], running_header="family@version")
    pages = PdfReader(io.BytesIO(render(document, "pdf", "nl"))).pages
    assert [round(side) for side in pages[0].mediabox[2:]] == [595, 842]
    assert pages[0]["/Annots"]
    last = pages[-1].extract_text()
    assert "family@version" in last and f"pagina {len(pages)} van {len(pages)}" in last and "Heading" in last


def test_word_has_heading_styles_and_native_equations():
    file = docx.Document(io.BytesIO(render(specimen(), "docx")))
    assert {"Title", "Heading 1", "Heading 2"} <= {paragraph.style.name for paragraph in file.paragraphs}
    assert all(f"<{tag}>" in file.element.xml for tag in ("m:oMath", "m:f", "m:rad", "m:sSup", "w:tblHeader/"))


def test_word_breaks_the_page_but_adds_no_empty_one_and_its_contents_refer_to_the_pages():
    def body(document):
        return docx.Document(io.BytesIO(render(document, "docx"))).element.xml

    xml = body(specimen())
    assert xml.count("<w:pageBreakBefore/>") == 1
    assert "pageBreakBefore" not in body(model.Document("T", [model.Paragraph("a"), model.PageBreak()]))
    referred = re.findall(r"PAGEREF (\w+)", xml)
    assert len(referred) == 2 and all(f'w:name="{name}"' in xml for name in referred)


@pytest.mark.parametrize(("width", "encoding"), [(24, "ascii"), (50, "cp1252"), (80, "cp437"), (30, "utf-8")])
def test_the_terminal_fits_its_width_and_encoding(width, encoding, monkeypatch):
    monkeypatch.setenv("COLUMNS", str(width))
    screen = io.TextIOWrapper(io.BytesIO(), encoding)
    print_document(specimen("ΔF ≤ 3 kN/m² 堤"), "nl", screen)
    text = screen.buffer.getvalue().decode(encoding)
    assert "1,004" in text and "Voldoet niet" in text and "\x1b" not in text
    assert max(map(len, text.splitlines())) <= width


def test_a_figure_has_decimal_commas_in_dutch_and_reads_no_mathtext():
    svg = draw(charts(r"$\nosuch$")[0], "svg", "nl", live_text=True).decode()
    assert ">0,3<" in svg and r"$\nosuch$" in svg


def test_a_report_without_figures_imports_no_heavy_library():
    script = (
        "import sys; sys.path.append('tests'); from report.specimen import specimen;"
        "from codecheck.report.render import render; render(specimen(), 'html');"
        "print(sorted({'matplotlib', 'typst', 'docx'} & sys.modules.keys()))"
    )
    root = Path(__file__).parents[2]
    assert subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, text=True).stdout == "[]\n"


def test_the_format_follows_from_the_ending():
    assert [format_of(Path(name)) for name in ("a.PDF", "a.htm", "b.c.docx")] == ["pdf", "html", "docx"]
    with pytest.raises(InputError, match=r"'\.doc'; expected one of: \.html, \.pdf"):
        format_of(Path("a.doc"))
