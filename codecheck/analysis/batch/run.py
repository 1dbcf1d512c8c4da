"""A design, a table and one or more versions, worked through part by part so that memory stays bounded."""

import time
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from codecheck.analysis.batch.part import Part
from codecheck.analysis.versions import Versions, versions_for
from codecheck.designs.attachments import Attachment
from codecheck.designs.batches.layout import Vocabulary
from codecheck.designs.batches.reading import read_column
from codecheck.designs.batches.sources import ColumnSource, Piece, SheetSource, Source
from codecheck.designs.batches.variants import Variants
from codecheck.designs.binding import bind
from codecheck.designs.design_file import DesignSource, open_design
from codecheck.designs.sheets import read_sheet
from codecheck.language.errors import Problems, refusal
from codecheck.language.text import Text
from codecheck.rules.catalogue import Catalogue, RuleFolders, catalogue_of
from codecheck.rules.model import HookCall
from codecheck.rules.ruleset import Ruleset

MOST_ROWS = 200_000
TABLE_CELLS_IN_MEMORY = 8_000_000
TRIAL_ROWS = 16
"""The first part of a batch whose cost is not known beforehand: one with hooks or long tables."""
LONG_TABLE = 8
MOST_ROWS_WITH_FILES = 500
"""Where each row names its own table, the rows before it do not tell how long that is."""
SECONDS_A_PART = 3.0

Parts = tuple[Part, ...]
"""The same rows under each version."""


class Batch:
    def __init__(
        self,
        design: DesignSource,
        table: Attachment | Mapping[str, Any],
        rulesets: Versions = None,
        rules: RuleFolders | Catalogue = (),
    ) -> None:
        """`table` is a CSV or xlsx file, or columns. Raises InputError for all but the faults of single rows."""
        catalogue, file = catalogue_of(rules), open_design(design)
        self.rulesets = list(dict.fromkeys(versions_for(file, catalogue, rulesets)))
        designs, problems = [bind(file, ruleset, catalogue) for ruleset in self.rulesets], Problems()
        problems.found += (problem for bound in designs for problem in bound.problems)
        problems.raise_if_any()
        self.design = designs[0]

        inputs = {key: declared for ruleset in reversed(self.rulesets) for key, declared in ruleset.inputs.items()}
        vocabulary = Vocabulary(inputs, _OtherNames(self.rulesets, catalogue), self.design)
        self.source: Source
        self.paths = {path for bound in designs for path in bound.paths}
        if isinstance(table, Attachment):
            sheet = read_sheet(table.content, table.file, vocabulary.heading_names(), worksheet=table.worksheet)
            self.source = SheetSource(sheet, table)
            self.paths.update(filter(None, [table.path]))
        else:
            self.source = ColumnSource(table)
        self.layout = vocabulary.layout(self.source.headings, self.source.location)
        self.style = self.source.decimal_style(
            target.heading for target in self.layout.targets if target.declared.kind == "number"
        )
        origin = Path(self.source.file.name).name if self.source.file else None
        self._variants = [
            Variants(file, ruleset, catalogue, bound, self.layout, self.style, origin, self.paths)
            for ruleset, bound in zip(self.rulesets, designs, strict=True)
        ]

    def parts(self) -> Iterator[Parts]:
        _keep_freed_memory()
        done, on_trial = 0, any(map(_is_costly, self._variants))
        most = MOST_ROWS_WITH_FILES if any(variants.tables for variants in self._variants) else MOST_ROWS
        size = TRIAL_ROWS if on_trial else most
        for whole in self.source.pieces():
            start = 0
            while start < len(whole):
                began = time.perf_counter()
                parts = self._evaluate(whole.part(start, start + size), done)
                rows, seconds = parts[0].size, time.perf_counter() - began
                if on_trial:
                    fitting = TABLE_CELLS_IN_MEMORY // (1 + sum(part.table_cells for part in parts))
                    in_time = max(TRIAL_ROWS, int(rows * SECONDS_A_PART / seconds))
                    size = max(2, min(most, 16 * size, fitting, in_time))
                start, done = start + rows, done + rows
                yield parts
        if not done:
            raise refusal(Text("the table has no rows", "de tabel heeft geen rijen"), self.source.location)

    def _evaluate(self, piece: Piece, start: int) -> Parts:
        problems, columns = Problems(), {}
        for target in self.layout.targets:
            if target.declared.kind != "table":
                with problems.collecting():
                    columns[target] = read_column(piece, target, self.style, is_first=not start)
        problems.raise_if_any()
        return tuple(Part(variants, piece, start, columns) for variants in self._variants)

    def idle_columns(self) -> list[str]:
        """The headings of the inputs that none of the versions reads."""
        return [
            target.heading.text
            for target in self.layout.targets
            if all(target.declared.key not in ruleset.inputs_read for ruleset in self.rulesets)
        ]


def _keep_freed_memory() -> None:
    """glibc keeps twice the largest block that was freed, up to 32 MiB, and hands the rest back to the system.

    Without this untouched block every temporary array is fetched anew, page by page: a third of a batch's time.
    """
    np.empty(31 * 2**20, np.uint8)


def _is_costly(variants: Variants) -> bool:
    ruleset = variants.ruleset
    reached = ruleset.downstream(target.declared.key for target in variants.cells)
    methods = (case.method for name, rule in ruleset.rules.items() if name in reached for case in rule.cases)
    long = any(len(table.rows) > LONG_TABLE for table in variants.design.tables.values())
    return long or bool(variants.tables) or any(isinstance(method, HookCall) for method in methods)


class _OtherNames:
    """Reads the files of the other versions only if a heading is no name of these."""

    def __init__(self, rulesets: Sequence[Ruleset], catalogue: Catalogue) -> None:
        self._rulesets, self._catalogue = rulesets, catalogue

    def __contains__(self, name: object) -> bool:
        is_result = any(name in ruleset.rules for ruleset in self._rulesets)
        return is_result or name in _inputs_of_any_version(self._catalogue, self._rulesets[0].family)


@lru_cache(maxsize=16)
def _inputs_of_any_version(catalogue: Catalogue, family: str) -> set[str]:
    return catalogue.names_of_other_versions(family, "inputs")
