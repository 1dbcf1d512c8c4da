"""Reading a user's file, whatever its encoding, and writing one whole or not at all."""

import codecs
import os
import secrets
from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from codecheck.language.errors import InputError, Location, refusal
from codecheck.language.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if not path.is_file():
            missing = Text("there is no such file", "dit bestand bestaat niet")
            other = Text("this is not a file", "dit is geen bestand")
            raise refusal(other if path.exists() else missing, Location(str(path)))
        with path.open("rb") as file:
            content = file.read(min(limit, path.stat().st_size) + 1)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise _failed(Text("cannot read the file", "het bestand is niet te lezen"), path, error) from None
    require_size(len(content), limit, str(path))
    return content


def require_size(size: int, limit: int, file: str) -> None:
    if size > limit:
        too_large = Text(
            "the file is larger than the limit of {mb} MB", "het bestand is groter dan de grens van {mb} MB"
        )
        raise refusal(too_large.format(mb=limit // 10**6), Location(file))


def encoding_of(content: bytes) -> str:
    """By its byte-order mark; else UTF-16 if every other byte is zero; else UTF-8; else Western Windows."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:200]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) * 0.4:
            return encoding
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def decode(content: bytes, file: str) -> str:
    """The text of a file, with every line ending as a newline."""
    try:
        text = content.decode(encoding_of(content))
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        not_text = Text(
            "this is not a text file in UTF-8, UTF-16 or Windows-1252",
            "dit is geen tekstbestand in UTF-8, UTF-16 of Windows-1252",
        )
        raise refusal(not_text, Location(file))
    return text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")


@contextmanager
def replacing(path: Path, inputs: Collection[Path] = ()) -> Iterator[Path]:
    """Give a draft to write to; it becomes `path` only if the block ends well, and never replaces an input."""
    unwritable = Text("cannot write the file", "het bestand is niet te schrijven")
    try:
        _require_no_input(path, inputs)
        if path.exists() and not path.is_file():
            raise refusal(unwritable + Text(": it is not a file", ": het is geen bestand"), Location(str(path)))
        # Renaming a draft asks only the folder's permission, and would replace a report that was made read-only.
        if path.exists() and not os.access(path, os.W_OK):
            raise PermissionError
        target = path.resolve()
        draft = target.with_name(f".{secrets.token_hex(6)}{target.suffix}")
        try:
            yield draft
            # A batch learns of some of its input files only as it runs.
            _require_no_input(path, inputs)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise _failed(unwritable, path, error) from None


def _require_no_input(path: Path, inputs: Collection[Path]) -> None:
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        over_input = Text(
            "this is an input file; choose another name for the output",
            "dit is een invoerbestand; kies een andere naam voor de uitvoer",
        )
        raise refusal(over_input, Location(str(path)))


def write_whole(files: Mapping[Path, bytes], inputs: Collection[Path] = ()) -> None:
    """None of them is put in its place until all are written."""
    with ExitStack() as drafts:
        for path, content in files.items():
            with drafts.enter_context(replacing(path, inputs)).open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())


def _failed(what: Text, path: Path, error: Exception) -> InputError:
    causes: dict[type, Text] = {
        FileNotFoundError: Text("its folder does not exist", "de map bestaat niet"),
        PermissionError: Text(
            "no permission, or another program has it open", "geen toegang, of het is elders geopend"
        ),
    }
    cause = causes.get(type(error)) or getattr(error, "strerror", None) or str(error)
    return refusal(what + ": " + cause, Location(str(path)))
