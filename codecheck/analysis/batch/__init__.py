"""One design, once for each row of some columns."""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.batch.part import ROW_STATUSES, ROW_VERDICTS, Part, RowError
from codecheck.analysis.batch.rows import row_dicts
from codecheck.analysis.batch.run import Batch
from codecheck.analysis.batch.summary import Summary
from codecheck.designs.design_file import DesignSource
from codecheck.rules.catalogue import Catalogue, RuleFolders
from codecheck.rules.ruleset import Ruleset


class _Arrays(Mapping[str, NDArray[Any]]):
    """Each is put together when it is first asked for."""

    def __init__(self, names: Collection[str], parts: list[Part], of: Callable[[Part, str], NDArray[Any]]) -> None:
        self._names = names
        self._array = cache(lambda name: np.concatenate([of(part, name) for part in parts]))

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self._array(name)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def __repr__(self) -> str:
        return f"<arrays for {', '.join(self)}>"


class BatchResult:
    """Each array has an entry for each row. A row that is bad input has the verdict `error` and no values."""

    def __init__(self, batch: Batch) -> None:
        self._batch, self._parts = batch, [part for (part,) in batch.parts()]
        self.ruleset = batch.rulesets[0]
        self.values = _Arrays(self.ruleset.results, self._parts, Part.values)
        """Numbers in their rule's own unit, NaN where there is none; flags and choices as objects, or None."""
        self.utilisations = _Arrays(self.ruleset.checks, self._parts, Part.utilisations)
        self.statuses = _Arrays(
            self.ruleset.checks, self._parts, lambda part, name: np.array(ROW_STATUSES, object)[part.statuses(name)]
        )
        self.unused = [heading.text for heading in batch.layout.unused]

    def __len__(self) -> int:
        return sum(part.size for part in self._parts)

    def __repr__(self) -> str:
        return f"<BatchResult {self.ruleset.id}: {len(self)} rows>"

    @cached_property
    def verdicts(self) -> NDArray[Any]:
        return np.take(np.array(ROW_VERDICTS, object), np.concatenate([part.verdicts for part in self._parts]))

    @cached_property
    def errors(self) -> list[RowError]:
        """Each has the `row` from 1, the `column` if one is at fault, and a `message`."""
        return [error for part in self._parts for position in part.bad_rows() for error in part.errors_of(position)]

    def to_dict(self) -> dict[str, Any]:
        summary = Summary(self._batch)
        for part in self._parts:
            summary.add((part,))
        return summary.to_dict() | {"rows": [row for part in self._parts for row in row_dicts(self._batch, (part,))]}


def check_many(
    design: DesignSource,
    columns: Mapping[str, Any],
    ruleset: str | Ruleset | None = None,
    *,
    rules: RuleFolders | Catalogue = (),
) -> BatchResult:
    """Check a design once for each row of `columns`: `{"L [m]": [20, 25], "layers.1.s_u [kPa]": [29, None]}`.

    None keeps the design's value. A bad row is reported in `errors` while the others run; other bad input raises
    InputError.
    """
    return BatchResult(Batch(design, columns, None if ruleset is None else [ruleset], rules))
