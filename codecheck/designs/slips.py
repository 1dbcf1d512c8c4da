"""Tells a slip of the keyboard from another word, where an unknown name is no error in itself."""

import re
import unicodedata
from collections.abc import Mapping

from codecheck.language.errors import nearest
from codecheck.rules.model import Input


def one_slip_apart(first: str, second: str) -> bool:
    """A letter more, a letter less, another letter, or two swapped."""
    at = next((index for index, (a, b) in enumerate(zip(first, second, strict=False)) if a != b), None)
    if at is None:
        return abs(len(first) - len(second)) == 1
    a, b = first[at:], second[at:]
    return a[1:] in (b, b[1:]) or a == b[1:] or a[1:2] + a[:1] + a[2:] == b


def meant_column(name: str, columns: Mapping[str, Input]) -> str | None:
    """The column that `name` stands for: by its title or symbol, with something after it, or misspelt."""
    written, first_word = _letters(name), re.split(r"[\s:=\[(]", name)[0]
    for key, column in columns.items():
        aliases = (key, column.title.en, column.title.nl, column.symbols.en, column.symbols.nl)
        if first_word == key or (column.kind != "text" and written and written in map(_letters, aliases)):
            return key
    slips = (key for key in columns if min(len(written), len(key)) > 1 and one_slip_apart(written, _letters(key)))
    return nearest(name, columns) or next(slips, None)


def _letters(name: str) -> str:
    """With Greek letters spelt out, as names have them."""
    letters = re.sub(r"[\W_]", "", name.casefold())
    return re.sub("[α-ω]", lambda greek: unicodedata.name(greek[0]).split()[-1].lower(), letters)
