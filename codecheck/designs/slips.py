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


def meant_column(name: str, lacking: Mapping[str, Input]) -> str | None:
    """Which of the columns that are read, but not given, `name` stands for: by title, by symbol, or misspelt."""
    written, first_word = _letters(name), re.split(r"[\s:=\[('′]", name)[0]
    for key, column in lacking.items():
        aliases = (
            () if column.kind == "text" else (column.title.en, column.title.nl, column.symbols.en, column.symbols.nl)
        )
        hides_behind_default = column.default is not None and name.startswith(f"{key}_")
        if first_word == key or hides_behind_default or (written and written in map(_letters, (key, *aliases))):
            return key
    # Names of two letters are all one slip apart.
    slips = (key for key in lacking if len(written) > 2 and one_slip_apart(written, _letters(key)))
    return next(slips, None) or nearest(name, lacking, cutoff=0.85)


def _letters(name: str) -> str:
    """With Greek letters and the prime spelt out, as names have them, and digits as the letters that they look like."""
    letters = re.sub(r"[\W_]", "", re.sub("['′]", "eff", name.casefold())).translate(str.maketrans("01", "ol"))
    return re.sub("[α-ω]", lambda greek: unicodedata.name(greek[0]).split()[-1].lower(), letters)
