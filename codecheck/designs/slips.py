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
    written, first_word = _spelt_out(name), re.split(r"[\s:=\[('′]", name)[0]
    for key, column in lacking.items():
        others = aliases(column) if column.kind != "text" else []
        hides_behind_default = column.default is not None and name.startswith(f"{key}_")
        if first_word == key or hides_behind_default or (written and written in map(_spelt_out, (key, *others))):
            return key
    # Names of two letters are all one slip apart.
    slips = (key for key in lacking if len(written) > 2 and one_slip_apart(written, _spelt_out(key)))
    return next(slips, None) or nearest(name, lacking, cutoff=0.85)


def aliases(declared: Input) -> list[str]:
    """Its title and its symbol, in each language."""
    return [alias for text in (declared.title, declared.symbols) for alias in (text.en, text.nl) if alias]


def letters(name: str) -> str:
    """With digits as the letters that they look like."""
    return re.sub(r"[\W_]", "", name.casefold()).translate(str.maketrans("01", "ol"))


def _spelt_out(name: str) -> str:
    """Its letters, with Greek ones and the prime written as names have them."""
    plain = letters(re.sub("['′]", "eff", name))
    return re.sub("[α-ω]", lambda greek: unicodedata.name(greek[0]).split()[-1].lower(), plain)
