"""The designs in `cases/`, by ruleset, and ways into the documents made of them."""

from functools import cache

from support import CASES

from codecheck import InputError, check, rulesets
from codecheck.designs.design_file import DesignFile
from codecheck.language.tree import Node
from codecheck.language.yaml_nodes import read_documents
from codecheck.report import document as model
from codecheck.report.check import check_document
from codecheck.report.rulebook import rulebook_document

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


def without_origins(item):
    if isinstance(item, list):
        return [without_origins(part) for part in item]
    if isinstance(item, dict):
        return {key: without_origins(part) for key, part in item.items() if key != "from"}
    return item


@cache
def example_for(ruleset):
    """Without the user's own words, which are in one language."""
    result = next(filter(None, (checked(file, ruleset) for file in designs_for(ruleset))))
    return check({"inputs": without_origins(result.design.inputs_data())}, ruleset)


@cache
def documents_for(ruleset):
    result = example_for(ruleset)
    return check_document(result), rulebook_document(result.ruleset)


def without_figures(document):
    def kept(blocks):
        others = (block for block in blocks if not isinstance(block, model.Figure))
        return [model.Section(b.title, kept(b.blocks)) if isinstance(b, model.Section) else b for b in others]

    return model.Document(document.title, kept(document.blocks))


def parts_in(part):
    """A document and all within it, down to its texts and its formulas' trees."""
    waiting = [part]
    while waiting:
        yield (part := waiting.pop())
        if isinstance(part, list | tuple):
            waiting += reversed(part)
        elif type(part).__module__ == model.__name__ and not isinstance(part, Node | model.Notation):
            waiting += reversed(vars(part).values())
