"""Words that a person reads. Each is written in both languages where it is used, so none can lack one."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "nl"]
LANGUAGES: tuple[Language, ...] = ("en", "nl")


@dataclass(frozen=True, slots=True)
class Text:
    en: str
    nl: str

    @staticmethod
    def verbatim(text: str) -> "Text":
        """What reads the same in every language: a name, a unit, a user's own words."""
        return Text(text, text)

    def in_(self, language: Language) -> str:
        return self.nl if language == "nl" else self.en

    def format(self, **parts: object) -> "Text":
        """Fill the `{fields}` of a template of the program's own; a part that is a Text follows the language."""

        def filled(language: Language) -> str:
            chosen = {name: part.in_(language) if isinstance(part, Text) else part for name, part in parts.items()}
            return self.in_(language).format(**chosen)

        return Text(filled("en"), filled("nl"))

    def __add__(self, other: "Text | str") -> "Text":
        return join((self, other), "")

    def __radd__(self, other: str) -> "Text":
        return join((other, self), "")

    def __bool__(self) -> bool:
        return bool(self.en or self.nl)

    def __str__(self) -> str:
        return self.en


EMPTY = Text("", "")


def as_text(text: Text | str) -> Text:
    return text if isinstance(text, Text) else Text.verbatim(text)


def join(parts: Iterable[Text | str], separator: Text | str = ", ") -> Text:
    texts, between = [as_text(part) for part in parts], as_text(separator)
    return Text(between.en.join(text.en for text in texts), between.nl.join(text.nl for text in texts))
