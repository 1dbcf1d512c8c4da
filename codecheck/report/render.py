"""A document as a file."""

from importlib import import_module
from pathlib import Path
from typing import Literal

from codecheck.language.errors import Location, excerpt, refusal
from codecheck.language.text import Language, Text, join
from codecheck.report.document import Document

Format = Literal["text", "html", "pdf", "docx", "md"]

ENDINGS: dict[str, Format] = {
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".docx": "docx",
    ".md": "md",
    ".txt": "text",
}
_WRITERS = {
    "text": "terminal",
    "html": "writers.html",
    "pdf": "writers.pdf",
    "docx": "writers.word",
    "md": "writers.markdown",
}


def render(document: Document, format: Format, language: Language = "en") -> bytes:
    """The same document always gives the same bytes."""
    content: bytes = import_module(f"codecheck.report.{_WRITERS[format]}").write(document, language)
    return content


def format_of(path: Path, also: tuple[str, ...] = (".json",)) -> Format:
    """By the file's ending. `also` has the endings that the caller has dealt with itself, for the message."""
    if format := ENDINGS.get(path.suffix.lower()):
        return format
    unknown = Text(
        "cannot tell the format from the ending {found}; expected one of: {endings}",
        "het formaat volgt niet uit de extensie {found}; verwacht wordt een van: {endings}",
    )
    endings = join(ending for ending in (*ENDINGS, *also) if ending != ".htm")
    raise refusal(unknown.format(found=excerpt(path.suffix), endings=endings), Location(str(path)))
