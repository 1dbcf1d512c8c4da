"""CSV and tab-separated text, read as a stream so that a million rows need little memory."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, islice
from typing import Any

from codecheck.designs.sheets.grid import Grid, Lines, Raw
from codecheck.language.errors import Location, refusal
from codecheck.language.files import decode, encoding_of
from codecheck.language.text import Text

# In order of preference: a single column of decimal commas is not to be split.
SEPARATORS = ";\t,|"


def delimited_grids(content: bytes, file: str) -> list[Grid]:
    """The file as it reads with each separator that it may have."""
    text = decode(content, file).encode()
    guessed = encoding_of(content) == "cp1252"
    if hint := re.match(rb'"?sep=([;\t,|])"?[;\t,|]*\n', text, re.IGNORECASE):
        return [DelimitedGrid(text[hint.end() - 1 :], file, hint[1].decode(), guessed)]
    return [DelimitedGrid(text, file, separator, guessed) for separator in SEPARATORS]


class DelimitedGrid(Grid):
    separator: str

    def __init__(self, text: bytes, file: str, separator: str, code_page_guessed: bool) -> None:
        self.text, self.file, self.separator, self._guessed = text, file, separator, code_page_guessed
        self.may_hold_commas = (b'"' if separator == "," else b",") in text

    def _reader(self, strict: bool) -> Any:
        stream = io.TextIOWrapper(io.BytesIO(self.text), "utf-8", newline="\n")
        return csv.reader(stream, delimiter=self.separator, skipinitialspace=True, strict=strict)

    def first_rows(self, count: int) -> list[tuple[int, list[str]]]:
        reader, rows, start = self._reader(strict=False), [], 1
        with suppress(csv.Error):
            for row in islice(reader, count):
                rows.append((start, [cell.strip() for cell in row]))
                start = reader.line_num + 1
        return rows

    def lines(self, size: int) -> Iterator[Lines]:
        reader = self._reader(strict=True)
        while True:
            start, rows = reader.line_num + 1, list[Any]()
            try:
                rows.extend(islice(reader, size))
            except csv.Error:
                unclosed = Text(
                    "a quote that opens in this row is not closed at the end of its cell",
                    "een aanhalingsteken dat in deze rij opent, sluit niet aan het eind van de cel",
                )
                raise refusal(unclosed, Location(self.file, _starts(rows, start)[-1])) from None
            if not rows:
                return
            one_line_each = reader.line_num + 1 - start == len(rows)
            yield range(start, start + len(rows)) if one_line_each else _starts(rows, start)[:-1], rows

    def location(self, number: int, row: Sequence[Raw], index: int) -> Location:
        cells = list(map(str, row))
        column = sum(map(len, cells[:index])) + index + 1
        return Location(self.file, number, column, len("".join(cells[index : index + 1])), self.separator.join(cells))

    def notes(self) -> list[Text]:
        guessed = Text(
            "The file is not UTF-8 and was read as Windows-1252; if letters look wrong, save it as UTF-8.",
            "Het bestand is geen UTF-8 en is gelezen als Windows-1252; sla het op als UTF-8 als letters niet kloppen.",
        )
        return [guessed] if self._guessed else []

    def height(self) -> int:
        return self.text.count(b"\n") + 1


def _starts(rows: list[list[str]], first: int) -> list[int]:
    return list(accumulate((1 + "".join(row).count("\n") for row in rows), initial=first))
