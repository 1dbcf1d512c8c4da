"""GEF-CPT-Report files: a header of `#KEYWORD= a, b` lines up to `#EOH`, then a row for each reading."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from codecheck.designs.soundings.sounding import NAP, Reading, Sounding, number_in
from codecheck.language.errors import InputError, Location, excerpt, refusal
from codecheck.language.text import Text
from codecheck.language.units import parse_unit, unit_in_any_case

LENGTH, CONE_RESISTANCE, CORRECTED_DEPTH = 1, 2, 11
PRE_EXCAVATED_DEPTH = "13"
NAP_CODE = "31000"

_KEYWORD = re.compile(r"\s*#\s*(\w+)\s*=?(.*)")
_CUT_SHORT = Text("the file is cut short: ", "het bestand is afgebroken: ")


@dataclass(frozen=True)
class _Entry:
    text: str
    location: Location

    @property
    def fields(self) -> list[str]:
        return [field.strip() for field in self.text.split(",")]

    def number(self, position: int) -> Decimal:
        return number_in("".join(self.fields[position : position + 1]), self.location)

    def measure(self, position: int) -> Decimal:
        """`-1,75` is two fields to GEF, and would read as -1."""
        if split := re.match(r"\s*[-+]?\d+,\d*[1-9]\d*\s*(,|$)", self.text.split(",", position)[-1]):
            comma = Text(
                "{number} has a decimal comma; GEF needs a point",
                "{number} heeft een decimale komma; GEF eist een punt",
            )
            raise refusal(comma.format(number=split[0].strip(" ,")), self.location)
        return self.number(position)


_Header = defaultdict[str, list[_Entry]]


@dataclass(frozen=True)
class _Column:
    index: int
    factor: Decimal
    voids: frozenset[Decimal]

    def value(self, values: list[str], location: Location) -> Decimal | None:
        number = number_in(values[self.index].replace(",", "."), location) if values[self.index] else None
        return None if number is None or number in self.voids else number * self.factor


def read_gef(text: str, file: str) -> Sounding:
    lines = text.lstrip("\ufeff").split("\n")
    header, end = _header(lines, file)
    width = max(int(entry.number(0)) for entry in (*header["COLUMN"], *header["COLUMNINFO"]))
    length, depth, q_c = (
        _column(header, quantity, unit)
        for quantity, unit in ((LENGTH, "m"), (CORRECTED_DEPTH, "m"), (CONE_RESISTANCE, "MPa"))
    )
    if not (q_c and (length or depth)):
        lacking = Text(
            "#COLUMNINFO names no column for the cone resistance (quantity 2) or none for the length (quantity 1)",
            "#COLUMNINFO noemt geen kolom voor de conusweerstand (grootheid 2) of geen voor de lengte (grootheid 1)",
        )
        raise refusal(lacking, header["COLUMNINFO"][0].location)

    def unsigned(column: _Column | None, values: list[str], location: Location) -> Decimal | None:
        value = column.value(values, location) if column else None
        return None if value is None else abs(value)

    readings = [
        Reading(unsigned(length, values, at), unsigned(depth, values, at), q_c.value(values, at), at)
        for values, at in _rows(header, lines, end, width, file)
    ]
    notes = _count_notes(header, len(readings), file)
    level = next(iter(header["ZID"]), None)
    datum = NAP if not level or level.fields[0] == NAP_CODE else f"#ZID {level.fields[0]}"
    return Sounding(file, readings, level.measure(1) if level else None, datum, _pre_excavated(header), notes)


def _header(lines: list[str], file: str) -> tuple[_Header, int]:
    header: _Header = defaultdict(list)
    for number, line in enumerate(lines, 1):
        if keyword := _KEYWORD.match(line):
            header[keyword[1].upper()].append(_Entry(keyword[2], Location(file, number)))
            if "EOH" in header:
                break
    if "GEFID" not in header:
        raise refusal(
            Text("this is no GEF file: it has no #GEFID", "dit is geen GEF: #GEFID ontbreekt"), Location(file)
        )
    if "EOH" not in header:
        raise refusal(_CUT_SHORT + Text("the header has no #EOH", "de kop heeft geen #EOH"), Location(file))
    for entry in (*header["REPORTCODE"], *header["PROCEDURECODE"]):
        if re.search("GEF-|-REPORT", kind := entry.fields[0].upper()) and "CPT" not in kind:
            foreign = Text("this GEF file is no CPT but a ", "dit GEF-bestand is geen sondering maar een ")
            raise refusal(foreign + excerpt(entry.fields[0]), entry.location)
    if not header["COLUMNINFO"]:
        raise refusal(Text("the header has no #COLUMNINFO", "de kop heeft geen #COLUMNINFO"), Location(file))
    return header, header["EOH"][0].location.line


def _column(header: _Header, quantity: int, unit: str) -> _Column | None:
    entries = [
        entry for entry in header["COLUMNINFO"] if entry.text.rstrip(", \t").split(",")[-1].strip() == str(quantity)
    ]
    if not entries:
        return None
    entry, number = entries[-1], int(entries[-1].number(0))
    if len(entries) > 1 or number < 1 or len(entry.fields) < 3:
        unclear = Text(
            "#COLUMNINFO does not give one column for quantity {quantity}",
            "#COLUMNINFO geeft niet één kolom voor grootheid {quantity}",
        )
        raise refusal(unclear.format(quantity=quantity), entry.location)
    voids = frozenset(void.number(1) for void in header["COLUMNVOID"] if void.number(0) == number)
    return _Column(number - 1, _factor(entry.fields[1], unit, entry.location), voids)


def _factor(written: str, wanted: str, location: Location) -> Decimal:
    """From a unit such as `MPa (megaPascal)` or `[m]`."""
    word = re.split(r"[\s(\])]", written.strip("[( "))[0]
    try:
        unit, target = unit_in_any_case(word), parse_unit(wanted)
        if unit.dimension == target.dimension:
            return Decimal(f"{unit.factor / target.factor:.12g}")
    except InputError:
        pass
    other = Text("found the unit {found}; expected {wanted}", "gevonden: de eenheid {found}; verwacht: {wanted}")
    raise refusal(other.format(found=excerpt(written), wanted=wanted), location)


def _rows(header: _Header, lines: list[str], end: int, width: int, file: str) -> Iterator[tuple[list[str], Location]]:
    between, closing = (
        next((entry.text.strip()[:1] for entry in header[keyword]), "")
        for keyword in ("COLUMNSEPARATOR", "RECORDSEPARATOR")
    )
    numbered = [(number, line.strip()) for number, line in enumerate(lines[end:], end + 1) if line.strip()]
    if closing and len(numbered) > 1 and numbered[-2][1].endswith(closing) and not numbered[-1][1].endswith(closing):
        unclosed = Text("its last row is not whole", "de laatste rij is niet compleet")
        raise refusal(_CUT_SHORT + unclosed, Location(file, numbered[-1][0]))
    has_remarks = bool(header["COLUMNTEXT"])
    for number, line in numbered:
        for record in filter(str.strip, line.split(closing) if closing else [line]):
            values = [value.strip() for value in record.strip().removesuffix(between).split(between or None)]
            if len(values) < width or (any(values[width:]) and not has_remarks):
                counts = Text(
                    "the row has {found} values and the header {width} columns",
                    "de rij heeft {found} waarden en de kop {width} kolommen",
                ).format(found=sum(map(bool, values)), width=width)
                cut = number == numbered[-1][0] and len(values) < width
                raise refusal(_CUT_SHORT + counts if cut else counts, Location(file, number))
            yield values, Location(file, number)


def _count_notes(header: _Header, count: int, file: str) -> tuple[Text, ...]:
    if not count:
        raise refusal(_CUT_SHORT + Text("there are no rows after #EOH", "na #EOH staan geen rijen"), Location(file))
    if not header["LASTSCAN"]:
        return ()
    stated = int(header["LASTSCAN"][0].number(0))
    first = max((int(entry.number(0)) for entry in header["FIRSTSCAN"]), default=1)
    counts = Text(
        "#LASTSCAN says {stated} rows and there are {count}", "#LASTSCAN noemt {stated} rijen en er zijn er {count}"
    ).format(stated=stated, count=count)
    if count < stated - max(first - 1, 0):
        remedy = Text("; if it is whole, correct #LASTSCAN", "; is het compleet, verbeter dan #LASTSCAN")
        raise refusal(_CUT_SHORT + counts + remedy, header["LASTSCAN"][0].location)
    return () if count == stated else (counts + Text("; all were read.", "; alle zijn gelezen."),)


def _pre_excavated(header: _Header) -> Decimal:
    for entry in header["MEASUREMENTVAR"]:
        if entry.fields[0] == PRE_EXCAVATED_DEPTH and "".join(entry.fields[1:2]) not in ("", "-"):
            depth, unit = abs(entry.measure(1)), "".join(entry.fields[2:3])
            return depth * _factor(unit, "m", entry.location) if depth and unit not in ("", "-") else depth
    return Decimal(0)
