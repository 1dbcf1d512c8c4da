"""CPTs of the Basisregistratie Ondergrond. Elements go by their local name, since prefixes and versions vary."""

import re
from decimal import Decimal
from typing import Any

from codecheck.designs.soundings.sounding import NAP, Reading, Sounding, number_in
from codecheck.language.errors import Location, excerpt, refusal
from codecheck.language.text import Text

VALUES_IN_A_ROW = 25
LENGTH, DEPTH, CONE_RESISTANCE = 0, 1, 3
VOID = Decimal(-999999)


def read_bro_xml(text: str, file: str) -> Sounding:
    root = _parsed(text, file)
    results = root.findall(".//{*}cptResult")
    if not results:
        foreign = Text(
            "this XML file holds no CPT of the BRO: there is no cptResult in {root}",
            "dit XML-bestand bevat geen BRO-sondering: in {root} staat geen cptResult",
        )
        raise refusal(foreign.format(root=excerpt(root.tag.rpartition("}")[2])), Location(file))
    if len(results) > 1:
        several = Text(
            "the file holds {count} CPTs; expected one a file", "het bestand bevat {count} sonderingen; verwacht: één"
        )
        raise refusal(several.format(count=len(results)), Location(file))
    position = root.find(".//{*}deliveredVerticalPosition")
    surface = None if position is None else _metres(position, "offset", file)
    datum = (root.findtext(".//{*}verticalDatum") or "").strip() or NAP
    pre_excavated = _metres(root, "predrilledDepth", file) or Decimal(0)
    return Sounding(file, _readings(results[0], file), surface, datum, pre_excavated)


def _parsed(text: str, file: str) -> Any:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import ParseError, fromstring

    # The text is decoded already, whatever its declaration says.
    declaration = re.match(r"[\ufeff\s]*(<\?xml[^>]*>)?", text)
    assert declaration
    try:
        return fromstring("\n" * declaration[0].count("\n") + text[declaration.end() :])
    except DefusedXmlException:
        raise refusal(Text("XML entities are not read", "XML-entiteiten worden niet gelezen"), Location(file)) from None
    except ParseError as error:
        cause = str(error).partition(":")[0]
        cut = Text("the file is cut short: its XML is not closed", "het bestand is afgebroken: de XML is niet gesloten")
        invalid = Text(f"not valid XML ({cause})", "geen geldige XML")
        is_cut = cause.startswith(("no element found", "unclosed"))
        raise refusal(cut if is_cut else invalid, Location(file, error.position[0])) from None


def _metres(parent: Any, name: str, file: str) -> Decimal | None:
    element, location = parent.find(f".//{{*}}{name}"), Location(file, path=name)
    if element is None or not (element.text or "").strip():
        return None
    if element.get("uom", "m") != "m":
        other = Text("found the unit {found}; expected m", "gevonden: de eenheid {found}; verwacht: m")
        raise refusal(other.format(found=excerpt(element.get("uom"))), location)
    return number_in(element.text, location)


def _readings(result: Any, file: str) -> list[Reading]:
    encoding: dict[str, str] = next((element.attrib for element in result.iterfind(".//{*}TextEncoding")), {})
    between, closing = encoding.get("tokenSeparator") or ",", encoding.get("blockSeparator") or ";"
    mark = encoding.get("decimalSeparator") or "."
    readings = []
    for number, row in enumerate(filter(str.strip, (result.findtext("{*}values") or "").split(closing)), 1):
        values, location = row.strip().split(between), Location(file, path=f"cptResult.values.{number}")
        if len(values) != VALUES_IN_A_ROW:
            counts = Text(
                "the row has {found} values; expected {expected}", "de rij heeft {found} waarden; verwacht: {expected}"
            )
            raise refusal(counts.format(found=len(values), expected=VALUES_IN_A_ROW), location)
        numbers = (number_in(values[index].replace(mark, "."), location) for index in (LENGTH, DEPTH, CONE_RESISTANCE))
        length, depth, q_c = (None if value == VOID else value for value in numbers)
        readings.append(Reading(length and abs(length), depth and abs(depth), q_c, location))
    return readings
