"""Finds rulesets by their id: the shipped ones, and those in a user's folders."""

import os
import re
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path

from codecheck.language.errors import NOWHERE, InputError, Location, excerpt, nearest, refusal, suggestion
from codecheck.language.text import Text, join
from codecheck.language.yaml_nodes import Mapping, Scalar, location_of, mismatch
from codecheck.rules.builder import build_ruleset
from codecheck.rules.inheritance import VersionFiles, lineage, merge, read_mapping
from codecheck.rules.ruleset import Ruleset

_PACKAGE = Path(__file__).resolve().parent.parent


def _shipped(in_wheel: str, in_checkout: str) -> Path:
    return _PACKAGE / in_wheel if (_PACKAGE / in_wheel).is_dir() else _PACKAGE.parent / in_checkout


SHIPPED_RULESETS = _shipped("shipped_rulesets", "rulesets")
SHIPPED_EXAMPLES = _shipped("shipped_examples", "cases/examples")

FAMILY_FILE = "family"
RuleFolders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None


class Catalogue:
    """A folder holds `FAMILY/VERSION.yaml`, and `FAMILY/family.yaml` for a family of its own."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self.folders = tuple(folders)
        self._loaded: dict[str, Ruleset] = {}

    @cached_property
    def paths(self) -> dict[str, dict[str, Path]]:
        """For each family, its files by their stem."""
        found: dict[str, dict[str, Path]] = {}
        for folder in dict.fromkeys((SHIPPED_RULESETS, *self.folders)):
            if folder.is_file():
                a_file = Text("this is a file; expected its folder", "dit is een bestand; verwacht: de map ervan")
                raise refusal(a_file, Location(str(folder)))
            if not folder.is_dir():
                raise refusal(Text("there is no such folder", "deze map bestaat niet"), Location(str(folder)))
            own = [path for pattern in ("*.y*ml", "*/*.y*ml") for path in sorted(folder.glob(pattern))]
            for path in own:
                if family := _family_of(path, found):
                    _add(found.setdefault(family, {}), family, path)
        return found

    def versions(self, family: str) -> list[str]:
        """Oldest first, going by the year that ends the name."""
        names = [name for name in self.paths[family] if name != FAMILY_FILE and not name.startswith(("_", "."))]
        return sorted(names, key=lambda name: (int(year[0]) if (year := re.search(r"\d{4}$", name)) else 9999, name))

    def ids(self) -> list[str]:
        return [f"{family}@{version}" for family in sorted(self.paths) for version in self.versions(family)]

    def identify(self, reference: str, family: str | None = None) -> str:
        """The full id. A bare version is looked up in `family`, or else in the one family that has it."""
        wanted = reference.strip().casefold()
        ids = self.ids()
        at_home = [name for name in ids if name.startswith(f"{family}@")]
        among = at_home if at_home and "@" not in wanted else ids
        matches = [name for name in among if wanted in (name.casefold(), name.casefold().partition("@")[2])]
        if len(matches) == 1:
            return matches[0]
        matches = matches or [name for name in ids if name.casefold().startswith(f"{wanted}@")]
        if matches:
            unclear = Text("{name} is not one ruleset; choose from: ", "{name} is niet één regelset; kies uit: ")
            raise refusal(unclear.format(name=excerpt(reference)) + join(matches), location_of(reference))
        known = among if "@" in wanted else list(dict.fromkeys(name.partition("@")[2] for name in among))
        unknown = Text("unknown ruleset {name}", "onbekende regelset {name}").format(name=excerpt(reference))
        listing = Text(
            " ('codecheck list' shows them all; your own need --rules DIR)",
            " ('codecheck list' toont ze alle; voor eigen regelsets is --rules MAP nodig)",
        )
        raise refusal(unknown + listing + suggestion(reference, known), location_of(reference))

    def load(self, reference: str | Ruleset, family: str | None = None) -> Ruleset:
        if isinstance(reference, Ruleset):
            return reference
        if not isinstance(reference, str):
            raise refusal(mismatch(repr(reference), Text("family@version", "familie@versie")), NOWHERE)
        name = self.identify(reference, family)
        if name not in self._loaded:
            self._loaded[name] = build_ruleset(self.files(name))
        return self._loaded[name]

    def files(self, name: str) -> VersionFiles:
        family, _, version = name.partition("@")
        paths = self.paths[family]

        def find_parent(parent: Scalar) -> Path:
            stem = parent.removeprefix(f"{family}@")
            if stem not in paths or stem == FAMILY_FILE:
                unknown = Text("{family} has no version '{name}'", "{family} heeft geen versie '{name}'")
                hint = suggestion(stem, self.versions(family))
                raise refusal(unknown.format(family=family, name=parent) + hint, parent.location)
            return paths[stem]

        files = lineage(paths[version], find_parent)
        return VersionFiles(
            family=family,
            version=version,
            family_file=read_mapping(paths[FAMILY_FILE]),
            merged=merge(list(files.values())),
            parents=tuple(path.stem for path in reversed(files) if not path.stem.startswith("_"))[1:],
            paths=(paths[FAMILY_FILE], *files),
            shipped=paths[version].is_relative_to(SHIPPED_RULESETS),
        )

    def names_of_other_versions(self, family: str, section: str) -> set[str]:
        """The inputs or checks that any file of the family adds. A design may name them under every version."""
        names: set[str] = set()
        for path in self.paths.get(family, {}).values():
            try:
                items = read_mapping(path).get(section)
            except InputError:
                continue
            names.update(items if isinstance(items, Mapping) else ())
        return names


def _family_of(path: Path, known: dict[str, dict[str, Path]]) -> str | None:
    """That of its folder; for a loose file that of the version it extends. None for what is no ruleset."""
    folder = path.parent.resolve()
    if path.name.startswith(".") or folder.name.startswith("."):
        return None
    if folder.name in known or (folder / f"{FAMILY_FILE}.yaml").is_file():
        return folder.name
    try:
        content = read_mapping(path)
    except InputError:
        return None
    if "standing" not in content and "extends" not in content:
        return None
    parent_family, _, parent = str(content.get("extends")).rpartition("@")
    families = [name for name, files in known.items() if parent in files and parent_family in ("", name)]
    if len(families) == 1 and not nearest(folder.name, known, cutoff=0.9):
        return families[0]
    homeless = Text(
        "cannot tell its family; put it in a folder with the family's name, or beside a family.yaml",
        "de familie is onbekend; zet het bestand in een map met de naam van de familie, of naast een family.yaml",
    )
    raise refusal(homeless + suggestion(folder.name, known), Location(str(path)))


def _add(files: dict[str, Path], family: str, path: Path) -> None:
    same = next((known for stem, known in files.items() if stem.casefold() == path.stem.casefold()), None)
    if same is None:
        files[path.stem] = path
    elif same.read_bytes() != path.read_bytes():
        taken = Text(
            "{family}@{version} exists already; give this file another name",
            "{family}@{version} bestaat al; geef dit bestand een andere naam",
        )
        raise refusal(taken.format(family=family, version=path.stem), Location(str(path)))


@cache
def _shipped_catalogue() -> Catalogue:
    return Catalogue()


def catalogue_of(rules: RuleFolders | Catalogue = ()) -> Catalogue:
    """The shipped rulesets are loaded once. A user's folders are read anew, since their files may have changed."""
    if isinstance(rules, Catalogue):
        return rules
    folders = [Path(rules)] if isinstance(rules, str | os.PathLike) else [Path(folder) for folder in rules or ()]
    return Catalogue(folders) if folders else _shipped_catalogue()


def load_ruleset(ruleset: str, *, rules: RuleFolders = ()) -> Ruleset:
    """The ruleset `family@version`. `rules` adds folders with your own."""
    return catalogue_of(rules).load(ruleset)


def rulesets(*, rules: RuleFolders = ()) -> list[Ruleset]:
    """Every ruleset, by family and then by year."""
    catalogue = catalogue_of(rules)
    return [catalogue.load(name) for name in catalogue.ids()]
