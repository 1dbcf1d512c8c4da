"""Column headings such as `s_u [kPa]` or `S u (kPa)`, and the names that they mean."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass

from codecheck.language.errors import NOWHERE, InputError, Location, excerpt, refusal
from codecheck.language.text import Text
from codecheck.language.units import Unit, unit_in_any_case

_WITH_UNIT = re.compile(r"(.*?) ?(?:\[(.*)\]|\((.*)\))")


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    name: str
    """The text without its unit."""
    unit_text: str | None = None
    index: int = 0
    location: Location = NOWHERE

    @staticmethod
    def of(text: str, index: int = 0, location: Location = NOWHERE) -> "Heading":
        text = " ".join(text.split())
        plain = unicodedata.normalize("NFKC", text.replace("º", "°"))
        parts = _WITH_UNIT.fullmatch(plain[:200])
        unit = (parts[2] or parts[3] or "").strip() if parts else ""
        return Heading(text, parts[1] if parts else plain, unit or None, index, location)

    @property
    def unit(self) -> Unit | None:
        """Raises InputError if what stands in the brackets is no unit."""
        try:
            return unit_in_any_case(self.unit_text) if self.unit_text else None
        except InputError as error:
            raise refusal(f"{self.text}: " + error.problems[0].message, self.location) from None


def folded(name: str) -> str:
    return re.sub(r"[\s_-]+", "", name.casefold())


def meant_name(heading: Heading, names: Collection[str]) -> str | None:
    """The name that a heading is, but for letter case, spaces and underscores."""
    if heading.name in names:
        return heading.name
    alike = [name for name in names if folded(name) == folded(heading.name)]
    if len(alike) > 1:
        ambiguous = Text(
            "the heading {heading} can mean {names}; write it exactly as one of these",
            "de kolomkop {heading} kan {names} betekenen; schrijf hem precies als een van deze",
        ).format(heading=excerpt(heading.text), names=Text(" or ".join(alike), " of ".join(alike)))
        raise refusal(ambiguous, heading.location)
    return alike[0] if alike else None


def unit_in(text: str) -> str | None:
    """The unit, if a cell holds nothing else: `kPa` or `[kPa]`."""
    bracketed = Heading.of(text)
    unit = bracketed.unit_text if not bracketed.name else text
    try:
        return unit_in_any_case(unit).text if unit else None
    except InputError:
        return None
