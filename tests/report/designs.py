"""The designs in `cases/`, by ruleset, and ways into the documents made of them."""

from dataclasses import fields, is_dataclass
from functools import cache

from support import CASES

from codecheck import InputError, check, rulesets
from codecheck.designs.design_file import DesignFile
from codecheck.language.tree import Node
from codecheck.language.yaml_nodes import read_documents
from codecheck.report import document as model

IDS = [ruleset.id for ruleset in rulesets()]


@cache
def _files():
    """The examples come first."""
    paths = sorted(CASES.rglob("*.yaml"), key=lambda path: ("examples" not in path.parts, path))
    found = ((document, path) for path in paths for document in read_documents(path))
    return [DesignFile.of(document, path) for document, path in found if "inputs" in document.root]


@cache
def designs_for(ruleset):
    """Those that name it, or else all of its family."""
    family = [file for file in _files() if str(file.part("ruleset")).startswith(ruleset.partition("@")[0] + "@")]
    own = [file for file in family if file.part("ruleset") == ruleset or "examples" in file.path.parts]
    return own if len(own) > 1 else family


def checked(design, ruleset):
    try:
        return check(design, ruleset)
    except InputError:
        return None


@cache
def example_for(ruleset):
    return next(filter(None, (checked(file, ruleset) for file in designs_for(ruleset))))


def parts_in(part):
    """A document and all within it, down to its texts and its formulas' trees."""
    yield part
    if isinstance(part, list | tuple):
        for item in part:
            yield from parts_in(item)
    elif is_dataclass(part) and not isinstance(part, Node | model.Notation):
        for field in fields(part):
            yield from parts_in(getattr(part, field.name))
