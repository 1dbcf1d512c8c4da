import datetime
import io

import openpyxl
import pytest
import xlsxwriter

from codecheck import InputError
from codecheck.designs.sheets import read_sheet
from codecheck.language.numbers import POINTS, parse_number

KNOWN = ["length", "soil", "s_u"]
CLEAN = "length [m],soil,s_u [kPa]\n2.5,clay,29\n1250.5,péat,\n"
TABLE = [["length [m]", "soil", "s_u [kPa]"], [2.5, "clay", 29], [1250.5, "péat", None]]
EXPECTED = [(2.5, "m", "clay", "29"), (1250.5, "m", "péat", "")]


def read(content, **options):
    sheet = read_sheet(content.encode() if isinstance(content, str) else content, "layers", KNOWN, **options)
    length, soil, s_u = (sheet.columns(KNOWN)[name] for name in KNOWN)
    style = sheet.decimal_style([length, s_u])
    return [
        (
            parse_number(row.cell(length).text, POINTS if row.cell(length).is_exact else style).magnitude,
            length.unit.text,
            row.cell(soil).text,
            row.cell(s_u).text,
        )
        for row in sheet.rows()
    ]


def workbook(change=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets or {"Layers": TABLE}).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(book.worksheets[0])
    book.save(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ", "),
        CLEAN.replace("\n", ",\n"),
        CLEAN + ",,\n\n",
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Dike 12; soil, length\n\n# Exported: today\n" + CLEAN.replace("29\n", "29\n\n"),
        "length [m];soil;s_u [kPa]\n2,5;clay;29\n1.250,5;péat;\n",
        'length [m],soil,s_u [kPa]\n"2,5",clay,29\n"1 250,5",péat,\n',
        " LENGTH (m) ;Soil;S U（kPa）\n2.5;clay;29\n1,250.5;péat;\n",
        CLEAN.replace("length [m]", "LENGTH [M]"),
        CLEAN.replace("[kPa]\n", "[kPa]\nm,,-\n"),
        "length,soil,s_u\n[m],,kPa\n2.5,clay,29\n1250.5,péat,\n",
        'note,"length\n[m]",soil,s_u [kPa]\n"two\nlines",2.5,clay,29\n,1250.5,péat,\n',
    ],
)
def test_text_files_as_people_save_them(content):
    assert read(content) == EXPECTED


def test_workbooks_as_people_save_them():
    as_text = [TABLE[0], ["2,5", "clay", "29"], [], TABLE[2]]
    offset = [["Dike 12"], [], *([None, *row] for row in TABLE)]
    for content in (workbook(), workbook(A=as_text), workbook(A=offset), workbook(Notes=[["Read me"]], B=TABLE)):
        assert read(content) == EXPECTED


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("length [m];soil;s_u\n1,250;clay;29\n", "'1,250' is ambiguous"),
        ("length [m];soil;s_u\n1.250;clay;29,5\n", "'1.250' is ambiguous"),
        ("length [m],soil,s_u\n2,5,clay,\n", "layers:2:1: the row has 4 cells and the heading 3; between commas"),
        ("length [m],soil,s_u\n2.5,clay,29\n3,cl", "layers:3:1: the row has 2 cells"),
        ('length [m],soil,s_u\n2.5,"clay,29\n3,clay,29\n', "layers:2: a quote"),
        ("name,length [m],soil,s_u\na,2.5,clay,29\nTotal,2.5,,29\n", "row of totals"),
        ("length [m],soil,s_u,Soil\n", "the column soil stands twice"),
        ("length [ft],soil,s_u\n2,clay,29\n", "unknown unit 'ft'"),
        ("lenght [m]\n2\n", "did you mean 'length'"),
        ("\n", "the file is empty"),
        (b"\xd0\xcf\x11\xe0 old workbook", "save it as xlsx or CSV"),
        (b"\x89PNG\0\0", "not a text file"),
    ],
)
def test_what_has_two_readings_is_refused(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_the_files_style_settles_three_decimals():
    assert read("length [m];soil;s_u\n1,250;8.8;29,5\n")[0][0] == 1.25
    assert read("length [m];soil;s_u\n1.250;a, b;29\n")[0][0] == 1.25


@pytest.mark.parametrize(("value", "message"), [("=2*3", "no stored result"), ("#DIV/0!", "the error #DIV/0!")])
def test_a_cell_without_a_value_is_not_empty(value, message):
    with pytest.raises(InputError, match=f"layers: Layers!C3: .*{message}"):
        read(workbook(lambda sheet: sheet.cell(3, 3, value)))


def test_a_formula_counts_only_with_a_real_result():
    def with_formula(*result):
        with xlsxwriter.Workbook(content := io.BytesIO()) as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(TABLE):
                sheet.write_row(number, 0, row)
            sheet.write_formula("C2", "=30-1", None, *result)
        return content.getvalue()

    assert read(with_formula(29)) == EXPECTED
    with pytest.raises(InputError, match="no stored result"):
        read(with_formula())


def test_a_merged_cell_holds_for_each_of_its_rows():
    assert [row[3] for row in read(workbook(lambda sheet: sheet.merge_cells("C2:C3")))] == ["29", "29"]


def test_of_several_worksheets_one_must_be_named():
    content = workbook(North=TABLE, South=TABLE[:2])
    with pytest.raises(InputError, match=r"several worksheets .*North, South"):
        read(content)
    assert read(content, worksheet="south") == EXPECTED[:1]


def test_damaged_and_sprawling_workbooks_are_refused():
    with pytest.raises(InputError, match="damaged or cut short"):
        read(workbook()[:2000])
    with pytest.raises(InputError, match="stray cell"):
        read(workbook(lambda sheet: sheet.cell(1_000_000, 16_000, "x")))


@pytest.mark.parametrize(
    ("value", "code", "text", "shown"),
    [
        (23.25, "0.0", "23.25", "23.3"),
        (416, '#,##0.00 "kN"', "416", "416.00"),
        (0.0512, "0.0%", "5.12%", "5.1%"),
        (1712345, "0.00E+00", "1712345", "1.71e6"),
        (1.5, "0.0##", "1.5", "1.5"),
        (0.1 + 0.2, "General", "0.3", "0.3"),
        (datetime.date(2026, 8, 8), "d-mmm", "2026-08-08", "2026-08-08"),
    ],
)
def test_a_cell_tells_the_digits_that_it_shows(value, code, text, shown):
    def change(sheet):
        sheet.cell(2, 1, value).number_format = code

    sheet = read_sheet(workbook(change), "claims.xlsx", KNOWN)
    cell = sheet.rows()[0].cell(sheet.headings[0])
    assert (cell.text, cell.shown) == (text, shown)


def test_what_was_guessed_or_skipped_is_noted():
    assert read_sheet(CLEAN.encode(), "layers", KNOWN).notes() == []
    skipped, guessed = read_sheet(f"Dike 12\n\n{CLEAN}".encode("cp1252"), "layers", KNOWN).notes()
    assert "heading is on line 3" in skipped.en and "Windows-1252" in guessed.en
