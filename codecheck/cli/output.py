"""Sends a result to standard output and to the files asked for."""

import codecs
import json
import sys
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from codecheck.language.errors import Location, excerpt, refusal
from codecheck.language.files import read_bytes, write_whole
from codecheck.language.text import Language, Text
from codecheck.report.document import Document
from codecheck.report.render import ENDINGS, format_of, render

_STANDARD_OUTPUT = (Path("-"), Path("/dev/stdout"))
YAML_ENDINGS = (".yaml", ".yml")
_TELLING_ENDINGS = (*ENDINGS, *YAML_ENDINGS, ".json", ".csv", ".xlsx", ".gef", ".xml", ".shd")
"""A file with one of these gets nothing else in it: it may well be someone's design, table or ruleset."""


def json_bytes(data: object) -> bytes:
    return (json.dumps(data, indent=2, allow_nan=False) + "\n").encode()


def print_bytes(content: bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(content)
    sys.stdout.buffer.flush()


def print_line(line: str) -> None:
    """Also on a console that lacks some of its letters."""
    encoding = sys.stdout.encoding or "utf-8"
    print(line.encode(encoding, "replace").decode(encoding))


def announce(paths: Collection[Path], language: Language) -> None:
    for path in paths:
        print(Text("Written: ", "Geschreven: ").in_(language) + str(path), file=sys.stderr)


def file_for(output: Path | None, endings: Sequence[str]) -> Path | None:
    """For a command that writes one format. None stands for standard output."""
    if output is None or output in _STANDARD_OUTPUT:
        return None
    if (ending := output.suffix.lower()) in _TELLING_ENDINGS and ending not in endings:
        unfit = Text("found the ending {found}; expected {own}", "gevonden: de extensie {found}; verwacht: {own}")
        raise refusal(unfit.format(found=excerpt(output.suffix), own=endings[0]), Location(str(output)))
    return output


def destinations(
    outputs: Sequence[Path] | None, format: str | None, besides_reports: Collection[str]
) -> tuple[dict[Path, str], str]:
    """The format of each file, and that of standard output: the terminal view, unless `format` is no file's."""

    def named_by(path: Path) -> str:
        ending = path.suffix.lower()
        if ending[1:] in besides_reports:
            return ending[1:]
        if format and ending not in _TELLING_ENDINGS:
            return format
        return format_of(path, tuple(f".{name}" for name in besides_reports))

    files = {path: named_by(path) for path in outputs or () if path not in _STANDARD_OUTPUT}
    piped = any(path in _STANDARD_OUTPUT for path in outputs or ())
    shown = "text" if format is None or (format in files.values() and not piped) else format
    if shown in ("pdf", "docx", "xlsx") and ((files and not piped) or sys.stdout.isatty()):
        binary = Text(
            "write this format to a file: -o report.{name}", "schrijf dit formaat naar een bestand: -o rapport.{name}"
        )
        raise refusal(binary.format(name=shown), Location("--format"))
    return files, shown


def write_new(files: Mapping[Path, bytes], language: Language, beside: Mapping[Path, bytes] | None = None) -> None:
    """For files that the user goes on to edit: one that exists with other content is never replaced."""
    for path, content in files.items():
        if path.is_file() and (path.stat().st_size != len(content) or read_bytes(path, len(content)) != content):
            exists = Text(
                "this file exists already; choose another name", "dit bestand bestaat al; kies een andere naam"
            )
            raise refusal(exists, Location(str(path)))
    everything = {**files, **(beside or {})}
    write_whole(everything)
    announce(everything, language)


@dataclass(frozen=True)
class Views:
    """The forms that one result can take. Each is made only if it is asked for."""

    data: Callable[[], object]
    document: Callable[[], Document]
    terminal: Callable[[], Document] | None = None
    """If the terminal shows less than the document."""
    others: Mapping[str, Callable[[], bytes]] = field(default_factory=dict)
    """Further formats, by their ending without the dot."""


def deliver(
    views: Views, outputs: Sequence[Path] | None, format: str | None, language: Language, inputs: Collection[Path] = ()
) -> None:
    document = cache(views.document)
    own = {"json": lambda: json_bytes(views.data()), **views.others}

    def content(name: str) -> bytes:
        return own[name]() if name in own else render(document(), ENDINGS.get(f".{name}", "text"), language)

    def as_file(name: str) -> bytes:
        made = content(name)
        # Without this mark Excel reads a CSV file in the Windows code page.
        return codecs.BOM_UTF8 + made if name == "csv" and not made.isascii() else made

    files, shown = destinations(outputs, format, own)
    write_whole({path: as_file(name) for path, name in files.items()}, inputs)
    if shown == "text":
        from codecheck.report.terminal import print_document

        print_document((views.terminal or document)(), language)
    else:
        print_bytes(content(shown))
    announce(files, language)
