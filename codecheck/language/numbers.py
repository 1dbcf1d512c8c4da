"""Numbers as people type them, and as a report prints them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

from codecheck.language.errors import NOWHERE, InputError, Location, excerpt, refusal
from codecheck.language.text import Language, Text
from codecheck.language.units import Unit, parse_unit

SIGNIFICANT_DIGITS = 4
MAX_NUMBER_LENGTH = 100

_SPACES = " \u00a0\u202f\u2009"
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_QUANTITY = re.compile(
    rf"""\s*(?:NAP\s*)?(?P<sign>[-+−–]?)\s*
    (?P<digits>[0-9]{{1,3}}(?:[{_SPACES}'’_][0-9]{{3}})+(?![0-9])(?:[.,][0-9]+)?|[0-9][0-9.,]*|[.,][0-9]+)
    (?:[eE](?P<exponent>[-+−]?[0-9]{{1,3}})
      |\s*[x×*·]\s*10(?:(?:\^|\*\*)(?P<power>[-+−]?[0-9]{{1,3}})|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{{1,3}})))?
    \s*(?P<unit>(?:[^0-9\s.,].*?|(?<=\s)1\s*/.+?)?)\s*""",
    re.VERBOSE,
)
_PLAIN = re.compile(r"-?[0-9]{1,30}(?:\.[0-9]{1,30})?")
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = {
    ".": re.compile(r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]+|(?:,[0-9]{3}){2,})"),
    ",": re.compile(r"[1-9][0-9]{0,2}(?:(?:\.[0-9]{3})+,[0-9]+|(?:\.[0-9]{3}){2,})"),
}


@dataclass(frozen=True, slots=True)
class DecimalStyle:
    """The decimal marks that a file shows beyond doubt. They settle how its `1,250` or `1.250` reads."""

    comma: bool = False
    point: bool = False

    @staticmethod
    def of(texts: Iterable[str]) -> "DecimalStyle":
        marks = {_certain_mark(match["digits"]) for text in texts if (match := _match(text))}
        return DecimalStyle("," in marks, "." in marks)


POINTS = DecimalStyle(point=True)


@dataclass(frozen=True, slots=True)
class TypedNumber:
    digits: str
    """The digits as typed, with a point for the decimal mark and no grouping: `101.60`, `-1e3`."""
    unit: Unit | None

    @property
    def magnitude(self) -> float:
        return float(self.digits)

    @property
    def last_digit(self) -> float:
        """One unit of the last written digit: 0.1 for `23.2`, 1e5 for `1.7e6`."""
        return float(f"1e{Decimal(self.digits).as_tuple().exponent}")


def _match(text: str) -> re.Match[str] | None:
    return _QUANTITY.fullmatch(text) if len(text) <= MAX_NUMBER_LENGTH else None


def _certain_mark(digits: str) -> str:
    for mark, grouped in _GROUPED.items():
        if grouped.fullmatch(digits):
            return mark
    marks = [letter for letter in digits if letter in ".,"]
    return marks[0] if len(marks) == 1 and not _COULD_BE_THOUSANDS.fullmatch(digits) else ""


def parse_number(text: str, style: DecimalStyle = POINTS) -> TypedNumber:
    """Read `25m`, `101,6 mm`, `1e3`, `1.7 x 10^6 kN`, `NAP -3 m` or `1 250,5`. What has two readings is refused."""
    if not style.comma and _PLAIN.fullmatch(text):
        return TypedNumber(str(text), None)
    match = _match(text)
    exponent = match and (match["exponent"] or match["power"] or match["raised"])
    digits = match and _plain_digits(match["digits"], style, scaled=bool(exponent))
    if match and digits:
        sign = "" if match["sign"] in ("", "+") else "-"
        digits = sign + digits + (f"e{int(exponent.translate(_SUPERSCRIPTS))}" if exponent else "")
        if math.isfinite(float(digits)):
            return TypedNumber(digits, parse_unit(match["unit"]) if match["unit"] else None)
    raise no_number(text)


def as_thousands(text: str) -> str | None:
    """`1250` for `1.250 kN`, as a Dutch writer may mean it."""
    match = _match(text)
    if not match or match["exponent"] or match["power"] or match["raised"] or "." not in match["digits"]:
        return None
    return match["digits"].replace(".", "") if _COULD_BE_THOUSANDS.fullmatch(match["digits"]) else None


def no_number(text: str, location: Location = NOWHERE) -> InputError:
    unread = Text("found {found}; expected a number", "gevonden: {found}; verwacht: een getal")
    return refusal(unread.format(found=excerpt(text)), location)


def _plain_digits(digits: str, style: DecimalStyle, scaled: bool) -> str | None:
    if _COULD_BE_THOUSANDS.fullmatch(digits) and not scaled:
        settled = (style.comma and not style.point) if "," in digits else not style.comma
        if not settled:
            raise refusal(
                Text(
                    "'{digits}' is ambiguous: the mark can be a decimal mark or a thousands separator, and the other "
                    "numbers of the file do not settle which; write {whole} or {digits}0",
                    "'{digits}' is dubbelzinnig: het teken kan een decimaalteken zijn of duizendtallen scheiden, en de "
                    "andere getallen in het bestand geven geen uitsluitsel; schrijf {whole} of {digits}0",
                ).format(digits=digits, whole=re.sub("[.,]", "", digits))
            )
    for mark, grouped in _GROUPED.items():
        if grouped.fullmatch(digits):
            digits = digits.replace("," if mark == "." else ".", "")
            break
    digits = re.sub(f"[{_SPACES}'’_]", "", digits).replace(",", ".")
    if digits.count(".") > 1:
        return None
    return ("0" + digits if digits.startswith(".") else digits).removesuffix(".")


def rounded(value: float, significant: int = SIGNIFICANT_DIGITS) -> str:
    """`value` for print, rounded half up, without trailing zeros. Digits before the point are never dropped."""
    if not math.isfinite(value):
        return str(value)
    if value == 0:
        return "0"
    exact = Decimal(f"{value:.15g}")
    ordinary = -4 <= exact.adjusted() < 7
    digits = max(significant, exact.adjusted() + 1) if ordinary else significant
    shown = exact.normalize(Context(prec=digits, rounding=ROUND_HALF_UP))
    return f"{shown:f}" if ordinary else f"{shown:e}".replace("e+", "e")


def localised(digits: str, language: Language) -> str:
    return digits.replace(".", ",") if language == "nl" else digits


def amount(value: float, unit: Unit, significant: int = SIGNIFICANT_DIGITS) -> Text:
    """An SI value in `unit`, for use in a sentence."""
    digits = rounded(value / unit.factor, significant)
    return Text(f"{digits} {unit.suffix}".strip(), f"{localised(digits, 'nl')} {unit.suffix}".strip())
