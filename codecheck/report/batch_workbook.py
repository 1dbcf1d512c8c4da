"""A batch as an xlsx workbook: the rows on one worksheet, and what they rest on on another."""

import datetime
import math
from collections.abc import Collection, Iterator, Sequence
from tempfile import TemporaryDirectory
from typing import IO, Any

from codecheck.analysis.batch.run import Batch, Parts
from codecheck.analysis.batch.summary import Summary
from codecheck.designs.sheets import Raw, raw_text
from codecheck.language.errors import refusal
from codecheck.language.text import Language, Text, as_text, join
from codecheck.report import citing
from codecheck.report.batch import remarks_on_columns, tally_of
from codecheck.report.batch_columns import Numbers, ResultColumn, Words
from codecheck.report.batch_files import RowWriter
from codecheck.report.writers.base import COLOURS
from codecheck.rules.model import STANDINGS
from codecheck.version import __version__

MOST_ROWS, MOST_COLUMNS = 1_048_575, 16_384
WIDTHS = (10, 40)


class WorkbookWriter(RowWriter):
    def __init__(self, file: IO[bytes], batch: Batch, language: Language, values: Collection[str] = ()) -> None:
        from xlsxwriter import Workbook

        super().__init__(file, batch, language, values)
        self._folder = TemporaryDirectory(ignore_cleanup_errors=True)
        self._book = Workbook(file, {"constant_memory": True, "tmpdir": self._folder.name, "use_zip64": True})
        # The same batch gives the same bytes.
        self._book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        self._sheet = self._book.add_worksheet(Text("Results", "Resultaten").in_(language))
        self._tones = {
            tone: self._book.add_format({"font_color": f"#{ink}", "bg_color": f"#{ground}"})
            for tone, (ink, ground) in COLOURS.items()
        }
        self._ratio = self._book.add_format({"num_format": "0.000"})
        self._width = 0

    def add(self, parts: Parts) -> None:
        columns, start = self.columns(parts), parts[0].start
        if start + parts[0].size > MOST_ROWS or len(columns) > MOST_COLUMNS:
            raise refusal(Text("this is too much for xlsx; write CSV", "dit is te veel voor xlsx; schrijf CSV"))
        if not start:
            self._heading(columns)
        for row, cells in enumerate(zip(*map(self._cells, columns), strict=True), start + 1):
            for index, (value, style) in enumerate(cells):
                _write(self._sheet, row, index, value, style)

    def _heading(self, columns: Sequence[ResultColumn]) -> None:
        style = self._book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "valign": "top"})
        self._width = len(columns)
        self._sheet.set_row(0, 48)
        for index, column in enumerate(columns):
            texts = column.words if isinstance(column, Words) else () if isinstance(column, Numbers) else column.cells
            longest = max(len(raw_text(text)) for text in (*column.heading.split(), *texts[:1000], ""))
            self._sheet.set_column(index, index, min(max(longest + 3, WIDTHS[0]), WIDTHS[1]))
            _write(self._sheet, 0, index, column.heading, style)
        named = self.batch.layout.name_column == self.batch.layout.headings[0]
        self._sheet.freeze_panes(1, 1 + named)

    def _cells(self, column: ResultColumn) -> list[tuple[Raw, Any]]:
        if isinstance(column, Words):
            styles = [tone and self._tones[tone] for tone in column.tones] or [None] * len(column.words)
            return [(column.words[code], styles[code]) for code in column.codes.tolist()]
        if not isinstance(column, Numbers):
            return [(cell, None) for cell in column.cells]
        style, typed = self._ratio if column.is_utilisation else None, column.typed or {}
        numbers = enumerate(column.values.tolist())
        return [(typed[row], self._tones["bad"]) if row in typed else (value, style) for row, value in numbers]

    def finish(self, summary: Summary) -> None:
        from xlsxwriter.exceptions import FileCreateError

        self._sheet.autofilter(0, 0, summary.rows, self._width - 1)
        about, bold = (
            self._book.add_worksheet(Text("About", "Over").in_(self.language)),
            self._book.add_format({"bold": True}),
        )
        about.set_column(0, 0, 24)
        about.set_column(1, 1, 110, self._book.add_format({"text_wrap": True, "valign": "top"}))
        bold.set_align("top")
        for row, (label, text) in enumerate(_facts(summary)):
            _write(about, row, 0, as_text(label).in_(self.language), bold)
            _write(about, row, 1, as_text(text).in_(self.language), None)
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            self._folder.cleanup()


def _write(sheet: Any, row: int, column: int, value: Raw, style: Any) -> None:
    if type(value) is float and not math.isinf(value):
        if not math.isnan(value):
            sheet.write_number(row, column, value, style)
    elif text := raw_text(value):
        # XlsxWriter takes a text between <r> and </r> for markup of its own.
        sheet.write_string(row, column, text + " " * text.endswith("</r>"), style)


def _facts(summary: Summary) -> Iterator[tuple[Text | str, Text | str]]:
    batch, digest = summary.batch, Text("Digest", "Controlegetal")
    yield from batch.design.project.items()
    yield Text("Program", "Programma"), f"codecheck {__version__}"
    tables = (file for table in batch.design.tables.values() for file in table.files)
    for file in filter(None, [batch.source.file, *tables]):
        yield Text("File", "Bestand"), join([file.name, *file.notes], " · ")
        yield digest, file.digest
    for remark in remarks_on_columns(summary):
        yield Text("Columns", "Kolommen"), remark
    for name, reason in batch.design.elsewhere.items():
        yield Text("Checked elsewhere", "Elders getoetst"), f"{name}: {reason}"
    for tally in summary.tallies:
        ruleset = tally.ruleset
        yield "", ""
        yield citing.RULESET, join([ruleset.id, ruleset.title, STANDINGS[ruleset.standing]], " · ")
        yield digest, ruleset.digest
        yield Text("Verdicts", "Oordelen"), tally_of(tally)
        for notice, row, _ in tally.warnings():
            yield notice.name, Text(f"Row {row}: ", f"Rij {row}: ") + notice.text
        yield Text("Not covered", "Niet getoetst"), join(ruleset.not_covered.values(), "\n")
    yield "", ""
    yield Text("The design", "Het ontwerp"), Text("for all rows and empty cells", "voor alle rijen en lege cellen")
    yield from ((name, given.typed) for name, given in batch.design.inputs.items())
    for name, table in batch.design.tables.items():
        if table.files:
            yield name, ", ".join(file.name for file in table.files)
        for number, cells in enumerate(() if table.files else table.rows, 1):
            yield f"{name}.{number}", "; ".join(f"{column}: {given.typed}" for column, given in cells.items())
