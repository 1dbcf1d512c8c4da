"""Bad input, told as a compiler tells it: the place, what was found, what is expected."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from difflib import get_close_matches

from codecheck.language.text import EMPTY, Language, Text, join

MAX_SHOWN_PROBLEMS = 50
QUOTE_WIDTH = 120


@dataclass(frozen=True, slots=True)
class Location:
    """A spot in a file. `line` and `column` count from 1, and are 0 where there is none."""

    file: str = ""
    line: int = 0
    column: int = 0
    length: int = 1
    source: str = ""
    path: str = ""
    """The keys that lead to the spot, as in `inputs.layers.1.s_u`."""

    def narrowed(self, within: str, start: int, end: int) -> "Location":
        """The part `within[start:end]`, if `within` stands on this line."""
        offset = self.source.find(within, max(self.column - 1, 0))
        return replace(self, column=offset + start + 1, length=end - start) if within and offset >= 0 else self

    def __str__(self) -> str:
        if self.line:
            return ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        return ": ".join(part for part in (self.file, self.path) if part)

    def quoted(self) -> str:
        if not (self.source and self.column):
            return ""
        first = max(0, self.column - QUOTE_WIDTH * 2 // 3)
        shown = "".join(letter if letter.isprintable() else " " for letter in self.source[first : first + QUOTE_WIDTH])
        indent = self.column - 1 - first
        underline = " " * indent + "^" * max(1, min(self.length, len(shown) - indent))
        return f"\n  {self.line} | {shown}\n  {' ' * len(str(self.line))} | {underline}"


NOWHERE = Location()


@dataclass(frozen=True, slots=True)
class Problem:
    message: Text
    location: Location = NOWHERE

    def render(self, language: Language = "en") -> str:
        place, message = str(self.location), self.message.in_(language)
        if self.location.path and not self.location.line:
            message = message.removeprefix(self.location.path.rpartition(".")[2] + ": ")
        return f"{place + ': ' if place else ''}{message}{self.location.quoted()}"

    def to_dict(self) -> dict[str, object]:
        return {"file": self.location.file, "line": self.location.line, "message": self.message.en}


class InputError(ValueError):
    """A design, a ruleset or a call is at fault. `problems` holds every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def render(self, language: Language = "en") -> str:
        lines = [problem.render(language) for problem in self.problems[:MAX_SHOWN_PROBLEMS]]
        if (more := len(self.problems) - MAX_SHOWN_PROBLEMS) > 0:
            lines.append(Text(f"... and {more} more", f"... en nog {more}").in_(language))
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.render()


def refusal(message: Text, location: Location = NOWHERE) -> InputError:
    return InputError(Problem(message, location))


class Problems:
    """Gathers the faults of a file, so that the user gets them all at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, message: Text, location: Location = NOWHERE) -> None:
        self.found.append(Problem(message, location))

    @contextmanager
    def collecting(self, location: Location = NOWHERE, prefix: str = "") -> Iterator[None]:
        """Note an InputError and go on. A problem that has no place of its own gets `location`."""
        try:
            yield
        except InputError as error:
            for problem in error.problems:
                self.add(prefix + problem.message, location if problem.location == NOWHERE else problem.location)

    def raise_if_any(self) -> None:
        if self.found:
            distinct = dict.fromkeys(self.found)
            raise InputError(*sorted(distinct, key=lambda problem: (problem.location.file, problem.location.line)))


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `name` is most likely a slip for."""

    def folded(word: str) -> str:
        return "".join(letter for letter in word.casefold() if letter.isalnum())

    by_folded = {folded(word): word for word in reversed(list(known))}
    matches = get_close_matches(folded(name[:100]), by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggestion(name: str, known: Iterable[str]) -> Text:
    """The end of a message about an unknown name: the nearest one, or all of them if they are few."""
    names = list(known)
    if match := nearest(name, names):
        return Text(f"; did you mean '{match}'?", f"; bedoelt u '{match}'?")
    return Text("; expected one of: ", "; verwacht wordt een van: ") + join(names) if 0 < len(names) <= 20 else EMPTY


def excerpt(text: str, width: int = 60) -> str:
    """A user's text, short and printable enough to stand in a message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:width])
    return f"'{shown}{'...' if len(text) > width else ''}'"
