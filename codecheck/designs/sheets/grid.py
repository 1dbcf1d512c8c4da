"""What CSV and xlsx have in common: numbered rows of values, before anything is known of a heading."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from codecheck.language.errors import Location
from codecheck.language.text import Text


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell that has no value though it is not empty, such as `#DIV/0!`."""

    text: str
    reason: Text


class Percentage(float):
    """A number that its cell shows as a percentage. It means the same whatever unit its heading gives."""


Raw = str | float | Unreadable
Lines = tuple[Sequence[int], list[list[Raw]]]
"""Row numbers as the user's program shows them, and the rows."""


def raw_text(value: Raw) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, Unreadable):
        return value.text
    return f"{value * 100:.15g}%" if isinstance(value, Percentage) else repr(value).removesuffix(".0")


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


class Places(ABC):
    """Knows where each cell stands."""

    @abstractmethod
    def location(self, number: int, row: Sequence[Raw], index: int) -> Location: ...

    def number_format(self, number: int, index: int) -> str:
        return ""


class Grid(Places):
    file: str
    worksheet: str | None = None
    separator: str | None = None
    may_hold_commas: bool = True

    @abstractmethod
    def lines(self, size: int) -> Iterator[Lines]: ...

    @abstractmethod
    def height(self) -> int:
        """At least the number of rows."""

    def first_rows(self, count: int) -> list[tuple[int, list[str]]]:
        numbers, rows = next(self.lines(count), ((), []))
        return [(number, [raw_text(value) for value in row]) for number, row in zip(numbers, rows, strict=True)]

    def notes(self) -> list[Text]:
        return []
