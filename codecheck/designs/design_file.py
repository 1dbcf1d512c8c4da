"""A design file, case file or submission, before its inputs are held against a ruleset."""

import collections.abc
import os
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from codecheck.language.errors import InputError, Problem, Problems, refusal
from codecheck.language.files import decode, require_size
from codecheck.language.forms import unknown_key, word
from codecheck.language.numbers import DecimalStyle
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import (
    MAX_FILE_BYTES,
    Document,
    Item,
    Mapping,
    Scalar,
    from_python,
    is_null,
    location_of,
    mismatch,
    only_document,
    parse_documents,
    read_documents,
    scalars,
)
from codecheck.rules.catalogue import Catalogue
from codecheck.rules.ruleset import Ruleset

if TYPE_CHECKING:
    from codecheck.designs.attachments import Attachment

KEYS = ["ruleset", "project", "inputs", "elsewhere", "claims", "title", "source", "expect", "$schema"]


@dataclass(frozen=True)
class DesignFile:
    content: Mapping
    path: Path | None = None
    problems: tuple[Problem, ...] = ()
    uploads: collections.abc.Mapping[str, bytes] | None = None
    """If set, even to nothing, the files that the design names come from here and the disk is never read."""

    @staticmethod
    def of(document: Document, path: Path | None = None) -> "DesignFile":
        if not isinstance(document.root, Mapping):
            expected = Text("a design, with 'ruleset:' and 'inputs:'", "een ontwerp, met 'ruleset:' en 'inputs:'")
            raise refusal(mismatch(document.root, expected), document.root.location)
        if {"schema", "verdict"} <= document.root.keys():
            stored = Text(
                "this is a result, not a design; 'codecheck verify' runs it again",
                "dit is een resultaat en geen ontwerp; 'codecheck verify' rekent het na",
            )
            raise refusal(stored, document.root.key_location("verdict"))
        stray = (Problem(unknown_key(key, KEYS), location_of(key)) for key in document.root if key not in KEYS)
        return DesignFile(document.root, path, (*document.problems, *stray))

    def attachment(self, reference: str) -> "Attachment":
        """A file that the design names. A design that is no file itself names them from the current folder."""
        from codecheck.designs.attachments import from_disk, from_uploads

        if self.uploads is not None:
            return from_uploads(reference, self.uploads)
        return from_disk(reference, self.path.parent if self.path else Path())

    def part(self, key: str) -> Item | None:
        return None if is_null(self.content.get(key)) else self.content[key]

    def section(self, key: str, problems: Problems) -> Mapping:
        part = self.part(key)
        if part is not None and not isinstance(part, Mapping):
            expected = Text("'name: value' lines", "regels 'naam: waarde'")
            problems.add(f"{key}: " + mismatch(part, expected), part.location)
        return part if isinstance(part, Mapping) else Mapping()

    @cached_property
    def decimal_style(self) -> DecimalStyle:
        """Going by the values alone: in `grade: 8.8` and `from: 4.2` the point is no decimal point."""
        parts = (part for key in ("inputs", "claims") if (part := self.part(key)))
        styles = (DecimalStyle.of(text for text in scalars(part) if _is_measurement(text)) for part in parts)
        # The claims may be someone else's writing, so they count only if the inputs show no mark.
        return next((style for style in styles if style.comma or style.point), DecimalStyle())

    def ruleset(self, catalogue: Catalogue, chosen: str | Ruleset | None = None) -> Ruleset:
        """The chosen ruleset, or else the file's own. A bare version is one of the file's family."""
        try:
            declared = self.part("ruleset")
            if chosen is not None:
                return catalogue.load(chosen, self._family(catalogue))
            if declared is None:
                unnamed = Text(
                    "the design names no ruleset; add 'ruleset: family@version', or pass --ruleset",
                    "het ontwerp noemt geen regelset; voeg 'ruleset: familie@versie' toe, of geef --ruleset mee",
                )
                raise refusal(unnamed, self.content.location)
            return catalogue.load(word(declared))
        except InputError as error:
            raise InputError(*self.problems, *error.problems) from None

    def _family(self, catalogue: Catalogue) -> str | None:
        declared = self.part("ruleset")
        if not isinstance(declared, Scalar):
            return None
        try:
            return catalogue.identify(declared).partition("@")[0]
        except InputError:
            return declared.partition("@")[0]


DesignSource = str | os.PathLike[str] | collections.abc.Mapping[str, Any] | DesignFile


def open_design(source: DesignSource) -> DesignFile:
    if isinstance(source, DesignFile):
        return source
    if isinstance(source, str | os.PathLike):
        path = Path(source)
        return DesignFile.of(only_document(read_documents(path), str(path)), path)
    return DesignFile.of(Document(from_python(source)))


def open_uploaded(
    design: bytes | collections.abc.Mapping[str, Any], uploads: collections.abc.Mapping[str, bytes], name: str = ""
) -> DesignFile:
    """A design from someone who may not read this machine's files: its content or its data, and its files by name."""
    if isinstance(design, bytes):
        require_size(len(design), MAX_FILE_BYTES, name)
        document = only_document(parse_documents(decode(design, name), name), name)
    else:
        document = Document(from_python(design, name))
    return replace(DesignFile.of(document), uploads=uploads)


def _is_measurement(text: Scalar) -> bool:
    bare_point = text.replace(".", "").isdigit()
    return not (text.is_exact or bare_point or text.location.path.endswith(".from"))
