"""Cone penetration tests in GEF and BRO-XML files."""

from codecheck.designs.soundings.bro_xml import read_bro_xml
from codecheck.designs.soundings.gef import read_gef
from codecheck.designs.soundings.sounding import Profile, Reading, Sounding, profile_of
from codecheck.language.errors import InputError, Location, excerpt, refusal
from codecheck.language.files import decode
from codecheck.language.text import Text

__all__ = ["Profile", "Reading", "Sounding", "profile_of", "read_sounding"]


def read_sounding(content: bytes, file: str) -> Sounding:
    """The content tells the format, whatever the file's ending."""
    try:
        text = decode(content, file)
    except InputError:
        # Old files name their company in any code page; all that is read here is ASCII.
        text = decode(content.decode("latin-1").encode(), file)
    start = text.lstrip("\ufeff \t\n")
    if start.startswith("<"):
        return read_bro_xml(text, file)
    if start.startswith("#"):
        return read_gef(text, file)
    foreign = Text(
        "this is no GEF or BRO-XML file: it starts with {start}",
        "dit is geen GEF- of BRO-XML-bestand: het begint met {start}",
    ).format(start=excerpt(start, 30))
    raise refusal(foreign if start else Text("the file is empty", "het bestand is leeg"), Location(file))
