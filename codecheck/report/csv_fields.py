"""A text as one field of a CSV file."""

import re

_FORMULA_START = tuple("=+-@＝＋－＠")
_SIGNED_NUMBER = re.compile(r"[-+][0-9]*[.,]?[0-9]+(?:[eE][-+]?[0-9]+)?")
_NEEDS_QUOTES = re.compile(r'[",;\t\n\r]')


def as_field(text: str) -> str:
    """A text that a spreadsheet program would run as a formula gets an apostrophe in front."""
    if text.lstrip().startswith(_FORMULA_START) and not _SIGNED_NUMBER.fullmatch(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
