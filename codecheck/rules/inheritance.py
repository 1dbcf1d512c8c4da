"""A version's file laid over those that it extends."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from codecheck.language.errors import InputError, Location, refusal, suggestion
from codecheck.language.forms import unknown_key, word
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import (
    Item,
    Mapping,
    Scalar,
    Sequence,
    described,
    is_null,
    location_of,
    mismatch,
    only_document,
    read_documents,
)
from codecheck.rules.file_forms import Section, VersionForm

MAX_GENERATIONS = 30

_REMOVABLE: tuple[str, ...] = get_args(Section)
_INHERITED = (*_REMOVABLE, "inputs", "required", "citation_terms")


@dataclass(frozen=True)
class VersionFiles:
    family: str
    version: str
    family_file: Mapping
    merged: Mapping
    parents: tuple[str, ...]
    """The versions that it extends, nearest first. Shared parts, whose names start with `_`, are left out."""
    paths: tuple[Path, ...]
    shipped: bool


def read_mapping(path: Path) -> Mapping:
    document = only_document(read_documents(path), str(path))
    if document.problems:
        raise InputError(*document.problems)
    return _mapping(document.root)


def _mapping(item: Item | None) -> Mapping:
    if item is None or is_null(item):
        return Mapping()
    if not isinstance(item, Mapping):
        raise refusal(mismatch(item, described({})), item.location)
    return item


def _words(item: Item | None) -> list[Scalar]:
    return [] if is_null(item) else [word(part) for part in (item if isinstance(item, Sequence) else [item])]


def lineage(path: Path, find_parent: Callable[[Scalar], Path]) -> dict[Path, Mapping]:
    """The file and all that it extends, each once, and each after its own parents."""
    found: dict[Path, Mapping] = {}

    def visit(current: Path, children: tuple[Path, ...], named_at: Location) -> None:
        if current in children or len(children) > MAX_GENERATIONS:
            circle = Text("these extend each other in a circle: ", "deze breiden elkaar in een kring uit: ")
            raise refusal(circle + " -> ".join(step.stem for step in (*children, current)), named_at)
        if current not in found:
            content = read_mapping(current)
            for parent in _words(content.get("extends")):
                visit(find_parent(parent), (*children, current), parent.location)
            found[current] = content

    visit(path, (), Location(str(path)))
    return found


def merge(files: list[Mapping]) -> Mapping:
    """An item replaces the inherited one of its name as a whole. The heading is that of the last file alone."""
    sections = {section: Mapping() for section in _INHERITED}
    for content in files:
        for key in content:
            if key not in VersionForm.model_fields:
                raise refusal(unknown_key(key, list(VersionForm.model_fields)), location_of(key))
        for section, names in _mapping(content.get("removes")).items():
            if section not in _REMOVABLE:
                raise refusal(unknown_key(section, list(_REMOVABLE)), location_of(section))
            for name in _words(names):
                if sections[section].pop(name, None) is None:
                    unknown = Text("no '{name}' is inherited to remove", "er is geen '{name}' geërfd om te verwijderen")
                    raise refusal(unknown.format(name=name) + suggestion(name, sections[section]), name.location)
        for section, items in sections.items():
            for key, item in _mapping(content.get(section)).items():
                # Taken out first, or the inherited key would stay, and with it the parent's line.
                items.pop(key, None)
                items[key] = item
    merged = Mapping({key: item for key, item in files[-1].items() if key not in ("extends", "removes")} | sections)
    merged.location = files[-1].location
    return merged
