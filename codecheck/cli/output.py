"""Sends a result to standard output and to the files asked for."""

import json
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from codecheck.language.errors import Location, refusal
from codecheck.language.files import write_whole
from codecheck.language.text import Language, Text
from codecheck.report.document import Document
from codecheck.report.render import ENDINGS, format_of, render


def json_bytes(data: object) -> bytes:
    return (json.dumps(data, indent=2, allow_nan=False) + "\n").encode()


def print_bytes(content: bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(content)
    sys.stdout.buffer.flush()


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
        print(Text("Written: ", "Geschreven: ").in_(language) + str(path), file=sys.stderr)
