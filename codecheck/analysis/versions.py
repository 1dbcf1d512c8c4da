"""What an analysis is asked for: its versions, and its other arguments as a program passes them."""

import os
from collections.abc import Iterable, Sequence
from typing import Any

from codecheck.designs.design_file import DesignFile
from codecheck.language.errors import Location, refusal
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import mismatch
from codecheck.rules.catalogue import Catalogue
from codecheck.rules.ruleset import Ruleset

Versions = str | Ruleset | Iterable[str | Ruleset] | None


def one_or_more(given: object) -> list[Any]:
    if isinstance(given, Iterable) and not isinstance(given, str):
        return list(given)
    return [] if given is None else [given]


def file_name(given: object, argument: str) -> str:
    if not isinstance(given, str | os.PathLike):
        expected = Text("the name of a file", "de naam van een bestand")
        raise refusal(mismatch(type(given).__name__, expected), Location(path=argument))
    return str(os.fspath(given))


def versions_for(file: DesignFile, catalogue: Catalogue, asked: Versions) -> list[Ruleset]:
    """In the order asked. Without any, the design's own."""
    rulesets = [file.ruleset(catalogue, reference) for reference in one_or_more(asked)] or [file.ruleset(catalogue)]
    require_one_family(rulesets)
    return rulesets


def require_one_family(rulesets: Sequence[Ruleset]) -> None:
    for other in rulesets:
        if other.family != rulesets[0].family:
            apart = Text(
                "{first} and {other} are of different families; expected versions of one family",
                "{first} en {other} horen bij verschillende families; verwacht: versies van één familie",
            )
            raise refusal(apart.format(first=rulesets[0].id, other=other.id))
