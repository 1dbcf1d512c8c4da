"""A batch as CSV or JSON, written part by part."""

import json
import re
from collections.abc import Collection, Sequence
from typing import IO

import numpy as np

from codecheck.analysis.batch.rows import row_dicts
from codecheck.analysis.batch.run import Batch, Parts
from codecheck.analysis.batch.summary import Summary
from codecheck.designs.sheets import Raw, raw_text
from codecheck.language.text import Language
from codecheck.report.batch_columns import Numbers, ResultColumn, Words, result_columns
from codecheck.report.csv_fields import as_field

# A spreadsheet keeps 15 digits. Results get fewer: printing them is most of the time that a long batch takes.
INPUT_DIGITS, RESULT_DIGITS = 15, 12

_NEEDS_CARE = re.compile(r'[",;\t\n\r]|\0[-=+@＝＋－＠\s]|\s\0')


class RowWriter:
    """`values` limits a sheet to those results."""

    def __init__(self, file: IO[bytes], batch: Batch, language: Language, values: Collection[str] = ()) -> None:
        self.file, self.batch, self.language, self.values = file, batch, language, values

    def add(self, parts: Parts) -> None:
        raise NotImplementedError

    def finish(self, summary: Summary) -> None:
        pass

    def columns(self, parts: Parts) -> list[ResultColumn]:
        return result_columns(self.batch, parts, self.language, self.values)


class JsonWriter(RowWriter):
    """A row a line, and after them the summary."""

    def add(self, parts: Parts) -> None:
        for row in row_dicts(self.batch, parts):
            opening = '{\n  "rows": [' if row["row"] == 1 else ","
            self.file.write(f"{opening}\n    {json.dumps(row, allow_nan=False)}".encode())

    def finish(self, summary: Summary) -> None:
        self.file.write(f"\n  ],{json.dumps(summary.to_dict(), indent=2, allow_nan=False)[1:]}\n".encode())


class CsvWriter(RowWriter):
    """With semicolons and decimal commas in Dutch, as a Dutch spreadsheet program expects."""

    def add(self, parts: Parts) -> None:
        columns, separator = self.columns(parts), ";" if self.language == "nl" else ","
        rows = zip(*map(self._fields, columns), strict=True)
        heading = "" if parts[0].start else separator.join(as_field(column.heading) for column in columns) + "\n"
        self.file.write((heading + "\n".join(map(separator.join, rows)) + "\n").encode(errors="replace"))

    def _fields(self, column: ResultColumn) -> Sequence[str]:
        if isinstance(column, Words):
            fields: list[str] = np.array([as_field(word) for word in column.words], object)[column.codes].tolist()
        elif isinstance(column, Numbers):
            values, digits = column.values, RESULT_DIGITS if column.typed is None else INPUT_DIGITS
            shared = np.array_equal(values, np.broadcast_to(values[0], len(values)), equal_nan=True)
            fields = (
                self._numbers([values[0]], digits) * len(values) if shared else self._numbers(values.tolist(), digits)
            )
            for row, text in (column.typed or {}).items():
                fields[row] = as_field(text)
        else:
            return self._texts(column.cells)
        return fields

    def _numbers(self, values: list[float], digits: int = INPUT_DIGITS) -> list[str]:
        text = (f"%.{digits}g\n" * len(values) % tuple(values)).replace("nan", "").replace("-inf", "'-inf")
        return (text.replace(".", ",") if self.language == "nl" else text).split("\n")[:-1]

    def _texts(self, cells: Sequence[Raw]) -> Sequence[str]:
        texts = [cell for cell in cells if type(cell) is str]
        if len(texts) == len(cells) and not _NEEDS_CARE.search("\0".join(["", *texts, ""])):
            return texts
        return [self._numbers([cell])[0] if type(cell) is float else as_field(raw_text(cell)) for cell in cells]
