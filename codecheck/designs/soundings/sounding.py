"""A sounding as its file holds it, and the profile of cone resistance that a design gets from it.

Numbers are Decimals, so that a level is exactly the surface less the depth, with the digits of the file.
"""

import re
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from codecheck.language.errors import Location, excerpt, refusal
from codecheck.language.numbers import localised, no_number
from codecheck.language.text import Text

NAP = "NAP"
# In MPa. No cone reads outside this range, so such a value is a void that the file does not declare.
CONE_RANGE = (-10, 200)
_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,20}\.?[0-9]{0,30}|\.[0-9]{1,30})(?:[eE][-+]?0?[0-9]{1,2})?")


@dataclass(frozen=True, slots=True)
class Reading:
    """In m and MPa; None where the file has its void value."""

    length: Decimal | None
    depth: Decimal | None
    """Corrected for inclination."""
    q_c: Decimal | None
    location: Location


@dataclass(frozen=True)
class Sounding:
    file: str
    readings: Sequence[Reading]
    surface: Decimal | None
    datum: str
    pre_excavated: Decimal
    notes: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Profile:
    points: Sequence[tuple[Decimal, Decimal, Location]]
    """Depth and cone resistance, with the depth rising."""
    notes: tuple[Text, ...]
    warnings: tuple[Text, ...]


def number_in(text: str, location: Location) -> Decimal:
    if not _NUMBER.fullmatch(text.strip()):
        raise no_number(text.strip(), location)
    return Decimal(text.strip())


def in_metres(value: Decimal) -> Text:
    return Text(f"{value:f} m", localised(f"{value:f} m", "nl"))


def profile_of(sounding: Sounding, drop_pre_excavated: bool) -> Profile:
    valid = [reading for reading in sounding.readings if reading.q_c is not None]
    corrected = any(reading.depth for reading in valid)
    located = _with_depths(valid) if corrected else [replace(reading, depth=reading.length) for reading in valid]
    points = sorted(
        ((one.depth, one.q_c, one.location) for one in located if one.depth is not None and one.q_c is not None),
        key=lambda point: point[:2],
    )
    _require_possible(points)
    disturbed = sum(depth < sounding.pre_excavated for depth, _, _ in points)
    below = points[disturbed:] if drop_pre_excavated else points
    kept = [point for index, point in enumerate(below) if not index or point[0] != below[index - 1][0]]
    excavated = Text(" above the pre-excavated depth of ", " boven de voorgegraven diepte van ")
    excavated += in_metres(sounding.pre_excavated.normalize())
    dropped = {
        Text(" without a cone resistance", " zonder conusweerstand"): len(sounding.readings) - len(valid),
        Text(" without a depth", " zonder diepte"): len(valid) - len(points),
        excavated: len(points) - len(below),
        Text(
            " at the depth of another (the lowest cone resistance is kept)",
            " op de diepte van een andere (de laagste conusweerstand is aangehouden)",
        ): len(below) - len(kept),
    }
    notes = [
        Text("Dropped: ", "Weggelaten: ") + _readings(count) + why + "." for why, count in dropped.items() if count
    ]
    if len(kept) < 2:
        few = Text("fewer than two readings can be used.", "minder dan twee metingen zijn bruikbaar.")
        raise refusal(sum((" " + note for note in notes), few), Location(sounding.file))
    if negative := sum(q_c < 0 for _, q_c, _ in kept):
        zeroed = Text(" with a negative cone resistance.", " met een negatieve conusweerstand.")
        notes.append(Text("Taken as 0: ", "Op 0 gesteld: ") + _readings(negative) + zeroed)
    if estimated := corrected and sum(one.depth is None and one.length is not None for one in valid):
        filled = Text(
            " without a corrected depth got the correction of the nearest reading that has one.",
            " zonder gecorrigeerde diepte: de correctie van de naaste meting is aangehouden.",
        )
        notes.append(_readings(estimated) + filled)
    warnings = []
    if disturbed and not drop_pre_excavated:
        unsound = Text(" are not of undisturbed soil", " zijn niet van ongeroerde grond")
        warnings.append(
            Text("Readings", "Metingen") + excavated + unsound + Text("; they are kept.", "; ze tellen mee.")
        )
    if sounding.surface is not None and sounding.datum != NAP:
        datum = Text(
            "The surface level is not relative to NAP but to {datum}; the design's levels must be too.",
            "Het maaiveld is niet ten opzichte van NAP gegeven maar van {datum}; dat moet ook voor het ontwerp gelden.",
        )
        warnings.append(datum.format(datum=excerpt(sounding.datum)))
    usable = [(depth, max(q_c, Decimal(0)), location) for depth, q_c, location in kept]
    return Profile(usable, (_summary(sounding, len(kept), corrected), *notes, *sounding.notes), tuple(warnings))


def _with_depths(readings: list[Reading]) -> list[Reading]:
    known = sorted((one.length, one.depth) for one in readings if one.length is not None and one.depth is not None)

    def depth_at(length: Decimal) -> Decimal | None:
        after = bisect(known, (length,))
        near = min(known[max(after - 1, 0) : after + 1], key=lambda pair: abs(pair[0] - length), default=None)
        return near[1] + length - near[0] if near else None

    return [
        replace(one, depth=depth_at(one.length)) if one.depth is None and one.length is not None else one
        for one in readings
    ]


def _require_possible(points: list[tuple[Decimal, Decimal, Location]]) -> None:
    for _, q_c, location in points:
        if not CONE_RANGE[0] <= q_c <= CONE_RANGE[1]:
            impossible = Text(
                "a cone resistance of {q_c} MPa cannot be a reading; check the column's unit and its void value",
                "een conusweerstand van {q_c} MPa kan geen meting zijn; controleer de eenheid en de lege waarde van "
                "de kolom",
            )
            raise refusal(impossible.format(q_c=f"{q_c:f}"), location)


def _readings(count: int) -> Text:
    return Text("1 reading", "1 meting") if count == 1 else Text(f"{count} readings", f"{count} metingen")


def _summary(sounding: Sounding, used: int, corrected: bool) -> Text:
    summary = Text("{used} of {all} readings used, ", "{used} van {all} metingen gebruikt, ")
    if corrected:
        summary += Text("at the depth corrected for inclination.", "op de voor helling gecorrigeerde diepte.")
    else:
        summary += Text("with the penetration length as depth.", "met de sondeerlengte als diepte.")
    summary = summary.format(used=used, all=len(sounding.readings))
    if sounding.surface is None:
        return summary
    return summary + Text(" Surface level ", " Maaiveld ") + in_metres(sounding.surface) + f" {sounding.datum}."
