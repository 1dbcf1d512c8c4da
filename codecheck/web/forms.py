"""What the page builds its start screen and its form from."""

from pathlib import Path

from codecheck.analysis.audit.findings import DEFAULT_TOLERANCE
from codecheck.designs.design_file import open_design
from codecheck.designs.table_files import SHEET_ENDINGS, SOUNDING_ENDINGS
from codecheck.language.errors import InputError, Problems
from codecheck.language.numbers import localised
from codecheck.language.text import EMPTY, LANGUAGES, Language, Text, join
from codecheck.language.tree import Choice, Flag, Number
from codecheck.report.citing import capitalised
from codecheck.report.document import Notation
from codecheck.report.formulas.symbols import is_italic, symbol_of
from codecheck.report.listings import value_text
from codecheck.report.versions import standing
from codecheck.report.wording import unit_label
from codecheck.rules.catalogue import SHIPPED_EXAMPLES, Catalogue
from codecheck.rules.input_help import allowed, as_written
from codecheck.rules.model import STANDINGS, Input, Quantity
from codecheck.rules.ruleset import Ruleset
from codecheck.web.calls import MAX_UPLOAD_BYTES
from codecheck.web.problems import placed

Data = dict[str, object]
_OTHER_GROUP = Text("Other inputs", "Overige invoer")


def examples() -> dict[str, Path]:
    return {path.name: path for path in sorted(SHIPPED_EXAMPLES.glob("*.yaml"), key=lambda path: path.stem)}


def offer(catalogue: Catalogue, language: Language) -> Data:
    """A ruleset that does not load is named with its faults, and leaves the others in use."""
    problems = Problems()
    families: dict[str, list[Ruleset]] = {}
    for name in catalogue.ids():
        with problems.collecting():
            ruleset = catalogue.load(name)
            families.setdefault(ruleset.family, []).append(ruleset)
    shipped = [example for path in examples().values() if (example := _example(path, catalogue))]
    return {
        "families": [
            {
                "id": family,
                "title": versions[0].family_title.in_(language),
                "summary": versions[0].family_summary.in_(language),
                "versions": [_version(version, language) for version in versions],
                "usual": _usual(versions, [own for own, _ in shipped]).id,
                "examples": [example for own, example in shipped if own.family == family],
            }
            for family, versions in families.items()
        ],
        "problems": placed(dict.fromkeys(problems.found), language),
        "upload_limit": MAX_UPLOAD_BYTES,
    }


def _usual(versions: list[Ruleset], of_examples: list[Ruleset]) -> Ruleset:
    """Of those with the firmest standing, the one that an example takes, or else the latest."""
    ranks = list(STANDINGS)
    return min(reversed(versions), key=lambda version: (ranks.index(version.standing), version not in of_examples))


def _example(path: Path, catalogue: Catalogue) -> tuple[Ruleset, Data] | None:
    try:
        file = open_design(path)
        ruleset = file.ruleset(catalogue)
    except InputError:
        return None
    title = file.section("project", Problems()).get("name") or file.part("title") or path.stem
    return ruleset, {"name": path.name, "title": str(title)}


def _version(ruleset: Ruleset, language: Language) -> Data:
    return {"id": ruleset.id, "title": ruleset.title.in_(language), "standing": standing(ruleset).in_(language)}


def form_of(ruleset: Ruleset, language: Language) -> Data:
    inputs = [declared for declared in ruleset.inputs.values() if declared.table is None]
    used = {one.group for one in ruleset.quantities.values()} - ruleset.groups.keys()
    groups = {**ruleset.groups, **dict.fromkeys(sorted(used), _OTHER_GROUP)}
    return {
        "id": ruleset.id,
        "family": ruleset.family,
        "groups": [{"id": group, "title": title.in_(language)} for group, title in groups.items()],
        "inputs": [_input(declared, ruleset, language) for declared in inputs],
        "results": [_quantity(result, language) for result in ruleset.results.values()],
        "checks": [{"name": name, "title": check.title.in_(language)} for name, check in ruleset.checks.items()],
        "tolerance": localised(f"{100 * DEFAULT_TOLERANCE:g}", language),
        "sheet_endings": SHEET_ENDINGS,
    }


def _options(options: dict[str, Text], language: Language) -> list[Data]:
    return [
        {"value": value, "title": title.in_(language), "words": [title.en, title.nl]}
        for value, title in options.items()
    ]


def _quantity(quantity: Quantity, language: Language) -> Data:
    base, subscript = symbol_of(quantity.key, quantity.symbols.in_(language))
    symbols = ("".join(symbol_of(quantity.key, quantity.symbols.in_(one))) for one in LANGUAGES)
    flags = {str(flag).lower(): value_text(Flag(flag), Notation()) for flag in (True, False)}
    return {
        "name": quantity.name,
        "title": capitalised(quantity.title).in_(language),
        "words": [quantity.title.en, quantity.title.nl, *symbols],
        "symbol": {"base": base, "subscript": subscript, "italic": is_italic(base)},
        "group": quantity.group,
        "kind": quantity.kind,
        "unit": quantity.unit.suffix,
        "unit_label": unit_label(quantity.unit).in_(language),
        "options": _options(flags if quantity.kind == "flag" else dict(quantity.options), language),
    }


def _input(declared: Input, ruleset: Ruleset, language: Language) -> Data:
    default = declared.default
    literal = default.tree if default and isinstance(default.tree, Number | Flag | Choice) else None
    notation = Notation(words=declared.options)
    whole = value_text(literal, notation) if literal else as_written(default) if default else EMPTY
    facts = [
        allowed(declared) if declared.kind == "number" else EMPTY,
        Text("default: ", "standaard: ") + whole if default else EMPTY,
        Text("the default favours the design", "de standaardwaarde is gunstig") if declared.favourable else EMPTY,
    ]
    return _quantity(declared, language) | {
        "read": declared.key in ruleset.inputs_read,
        "required": declared.required and (declared.kind != "table" or declared.min_rows > 0),
        "rare": declared.rare,
        "whole": declared.whole,
        "default": (value_text(literal, notation, declared.unit) if literal else whole).in_(language),
        "default_is_formula": bool(default and not literal),
        "facts": join(filter(None, facts), " · ").in_(language),
        "note": (declared.note or EMPTY).in_(language),
        "columns": [_input(ruleset.inputs[key], ruleset, language) for key in declared.columns],
        "sounding_endings": SOUNDING_ENDINGS if declared.sounding else (),
        "several_files": bool(declared.sounding and "name" in declared.sounding.columns.values()),
    }
