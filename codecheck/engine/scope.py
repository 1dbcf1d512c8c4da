"""Where an expression is evaluated: for which designs, inside which tables, with which arguments."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from codecheck.engine.values import Cause, Indices, Mask, Value, choose
from codecheck.language.text import Text
from codecheck.language.tree import Name

if TYPE_CHECKING:
    from codecheck.engine.evaluation import Evaluation


@dataclass(frozen=True)
class Scope:
    evaluation: "Evaluation"
    owner: str
    """The rule or check being evaluated, to name in a cause."""
    size: int = 1
    designs: Indices | None = None
    frames: tuple[tuple[str, int | None], ...] = ()
    """The tables entered, outermost first: at one row, or (None) at all rows on an axis of their own."""
    arguments: Mapping[str, Value] = field(default_factory=dict)
    _taken: dict[str, Value] = field(default_factory=dict)

    def enter(self, table: str | None, row: int | None = None) -> "Scope":
        return self if table is None else replace(self, frames=(*self.frames, (table, row)))

    def binding(self, arguments: Mapping[str, Value]) -> "Scope":
        return replace(self, arguments=arguments)

    def take(self, designs: Indices) -> "Scope":
        """The same for some of its designs, which may repeat."""
        return replace(
            self,
            size=len(designs),
            designs=designs if self.designs is None else self.designs[designs],
            arguments={name: value.take(designs) for name, value in self.arguments.items()},
            _taken={},
        )

    @property
    def rank(self) -> int:
        return 1 + sum(row is None for _, row in self.frames)

    def failure(self, reason: Text) -> Cause:
        return Cause("failed", self.owner, reason)

    def stored(self, key: str, given: bool = False) -> Value:
        if given:
            value = self.evaluation.given(key)
            return value if self.designs is None else value.take(self.designs)
        if self.designs is None:
            return self.evaluation.value(key)
        if key not in self._taken:
            self._taken[key] = self.evaluation.value(key).take(self.designs)
        return self._taken[key]

    def read(self, name: Name, given: bool = False) -> Value:
        value = self.stored(name.key, given)
        for pointer in reversed(name.via):
            value = self._joined(value, self.stored(pointer))
        return value if name.table is None else self.placed(value, name.table)

    def _joined(self, column: Value, pointer: Value) -> Value:
        valid = (pointer.data >= 1) & (pointer.data <= len(column.data))
        rows = np.where(valid, pointer.data - 1, 0).astype(np.intp)
        nowhere = Value.none(self.failure(Text("a row points to no row", "een rij verwijst naar geen rij")))
        if not len(column.data):
            return nowhere.with_rows(len(rows))
        picked = column.map(lambda array: np.take_along_axis(array, rows, axis=0))
        return choose(valid, picked, nowhere).adding(pointer.causes).with_rows(len(rows))

    def placed(self, column: Value, table: str) -> Value:
        """A column of shape (rows, designs), at the row or on the axis that its table has here."""
        depth = max(index for index, (entered, _) in enumerate(self.frames) if entered == table)
        row = self.frames[depth][1]
        if row is not None:
            return column.map(lambda array: array[row])
        outer = sum(row is None for _, row in self.frames[:depth])

        def on_its_axis(array: NDArray[Any]) -> NDArray[Any]:
            return array.reshape(array.shape[0], *(1,) * outer, array.shape[1])

        return column.map(on_its_axis) if outer else column

    def present(self, table: str) -> Mask:
        """Which rows exist, by (row, design): a hook can give each design a table of another length."""
        return np.arange(self.evaluation.rows(table))[:, None] < self.stored(table).data
