"""Words and number formats that all reports share."""

import math
import re
from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from itertools import groupby

from codecheck.engine.values import TOLERANCE
from codecheck.language.numbers import SIGNIFICANT_DIGITS, localised, rounded
from codecheck.language.text import EMPTY, Text
from codecheck.language.units import ONE, Unit
from codecheck.report.chart import Tone
from codecheck.report.document import Badge, Inline

STATUSES: dict[str, Badge] = {
    "pass": Badge(Text("pass", "voldoet"), "good"),
    "fail": Badge(Text("fail", "voldoet niet"), "bad"),
    "incomplete": Badge(Text("incomplete", "onvolledig"), "open"),
    "not-checked": Badge(Text("not checked", "niet getoetst"), "open"),
    "out-of-scope": Badge(Text("out of scope", "buiten toepassingsgebied"), "open"),
    "not-applicable": Badge(Text("not applicable", "niet van toepassing"), "neutral"),
}
"""By the status of a check, or by a verdict."""

SIGNS: dict[Tone, str] = {"good": "✓", "bad": "✗", "open": "!", "neutral": "–"}
NO_BREAK = "\u00a0"

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
LOWERED = {raised: digit for digit, raised in _RAISED.items()}
_UNIT_WORDS = {"year": "jaar", "years": "jaar", "day": "dag", "days": "dagen"}


def listed(parts: Iterable[Inline], separator: str = "; ") -> list[Inline]:
    return [piece for part in parts for piece in (separator, part)][1:]


def row_ranges(rows: Sequence[int]) -> str:
    """`1–3, 7`, of rising rows counted from 0."""
    runs = ([row + 1 for _, row in run] for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def unit_label(unit: Unit, plain: bool = False) -> Text:
    """`kN/m²` and `°`, or if `plain`, `kN/m2` and `deg`; nothing for a pure number."""
    return _label(unit.suffix, plain)


def unit_in_brackets(unit: Unit) -> Text:
    """` [kN]`, to follow a heading; nothing for a pure number."""
    return " [" + unit_label(unit) + "]" if unit.suffix else EMPTY


@lru_cache(maxsize=512)
def _label(typed: str, plain: bool) -> Text:
    text = re.sub(r"\^|\*\*", "", typed.translate(LOWERED)).replace("°", "deg").replace("º", "deg")
    if not plain:
        text = re.sub(r"(?<=[A-Za-z])(-?[1-9])", lambda power: power[1].translate(_RAISED), text)
        text = re.sub(r"\bdeg\b", "°", text).replace("*", "·")
    return Text(text, re.sub("[a-z]+", lambda word: _UNIT_WORDS.get(word[0], word[0]), text))


def written(digits: str, unit: Unit = ONE) -> Text:
    """Digits as they are, with their unit: `−1.6×10⁹ kN/m²`."""
    mantissa, _, exponent = digits.lower().replace("inf", "∞").partition("e")
    shown = mantissa.replace("-", "−") + (f"×10{str(int(exponent)).translate(_RAISED)}" if exponent else "")
    label = unit_label(unit)
    gap = "" if label.en in ("", "°") else NO_BREAK
    return Text(shown + gap + label.en, localised(shown, "nl") + gap + label.nl)


def quantity(value: float, unit: Unit = ONE, significant: int = SIGNIFICANT_DIGITS) -> Text:
    """An SI value, rounded, in `unit` and with it."""
    return written(rounded(value / unit.factor, significant), unit)


def utilisation(value: float) -> Text:
    """Two decimals, or as many more as show that it exceeds one."""
    if not math.isfinite(value) or abs(value) >= 1000:
        return quantity(value)
    for places in range(2, 10):
        shown = Decimal(f"{value:.15g}").quantize(Decimal(10) ** -places, context=Context(rounding=ROUND_HALF_UP))
        if shown != 1 or value <= 1 + TOLERANCE:
            break
    return written(f"{shown + 0:f}")


_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Without the characters that steer a terminal, turn the direction of writing, or are not allowed in XML."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)
