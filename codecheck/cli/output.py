"""Sends a result to standard output and to the files asked for."""

import json
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from codecheck.language.errors import Location, refusal
from codecheck.language.files import read_bytes, write_whole
from codecheck.language.text import Language, Text
from codecheck.report.document import Document
from codecheck.report.render import ENDINGS, format_of, render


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


def _announce(path: Path, language: Language) -> None:
    print(Text("Written: ", "Geschreven: ").in_(language) + str(path), file=sys.stderr)


def write_new(files: Mapping[Path, bytes], language: Language) -> None:
    """For files that the user goes on to edit: one that exists with other content is never replaced."""
    for path, content in files.items():
        if path.is_file() and (path.stat().st_size != len(content) or read_bytes(path, len(content)) != content):
            exists = Text(
                "this file exists already; choose another name", "dit bestand bestaat al; kies een andere naam"
            )
            raise refusal(exists, Location(str(path)))
    for path, content in files.items():
        write_whole(path, content)
        _announce(path, language)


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
    views: Views, outputs: Sequence[Path] | None, format: str | None, language: Language, inputs: Iterable[Path] = ()
) -> None:
    """With files, standard output gets the terminal view, unless `format` names one that no file has."""
    document, sources = cache(views.document), list(inputs)
    own = {"json": lambda: json_bytes(views.data()), **views.others}

    def content(name: str) -> bytes:
        return own[name]() if name in own else render(document(), ENDINGS.get(f".{name}", "text"), language)

    def named_by(path: Path) -> str:
        ending = path.suffix.lower()
        if ending[1:] in own:
            return ending[1:]
        return format if format and ending not in ENDINGS else format_of(path, tuple(f".{name}" for name in own))

    files = {path: named_by(path) for path in outputs or ()}
    shown = "text" if format is None or format in files.values() else format
    if shown in ("pdf", "docx", "xlsx") and (files or sys.stdout.isatty()):
        binary = Text(
            "write this format to a file: -o report.{name}", "schrijf dit formaat naar een bestand: -o rapport.{name}"
        )
        raise refusal(binary.format(name=shown), Location("--format"))
    for path, name in files.items():
        write_whole(path, content(name), sources)
    if shown == "text":
        from codecheck.report.terminal import print_document

        print_document((views.terminal or document)(), language)
    else:
        print_bytes(content(shown))
    for path in files:
        _announce(path, language)
