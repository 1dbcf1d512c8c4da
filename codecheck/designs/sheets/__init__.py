"""One reader for CSV and xlsx files as people save them.

sheet = read_sheet(content, "layers.csv", known=["length", "s_u"])
columns = sheet.columns(["length", "s_u"])
style = sheet.decimal_style(columns.values())
for row in sheet.rows():
    cell = row.cell(columns["s_u"])     # .text, .shown, .location, .literal(quantity, style)
"""

from codecheck.designs.sheets.grid import Percentage, Places, Raw, Unreadable, raw_text
from codecheck.designs.sheets.headings import Heading, folded, meant_name
from codecheck.designs.sheets.sheet import (
    MAX_SHEET_BYTES,
    Block,
    Cell,
    Row,
    Sheet,
    open_sheet,
    read_sheet,
    split_worksheet,
)

__all__ = [
    "MAX_SHEET_BYTES",
    "Block",
    "Cell",
    "Heading",
    "Percentage",
    "Places",
    "Raw",
    "Row",
    "Sheet",
    "Unreadable",
    "folded",
    "meant_name",
    "open_sheet",
    "raw_text",
    "read_sheet",
    "split_worksheet",
]
