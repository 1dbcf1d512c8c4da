"""Static checks for the author of a ruleset, beyond those without which it does not load."""

import re
from collections.abc import Iterator
from pathlib import Path

from codecheck.language.errors import Location, Problem, Problems, refusal
from codecheck.language.text import LANGUAGES, Text
from codecheck.language.yaml_nodes import Item, Mapping, Scalar, Sequence, location_of
from codecheck.rules.catalogue import FAMILY_FILE, Catalogue
from codecheck.rules.citations import Citations
from codecheck.rules.inheritance import VersionFiles
from codecheck.rules.model import Check, Clause, Limit, Rule
from codecheck.rules.references import keys_read
from codecheck.rules.ruleset import Ruleset

_PROSE = ("title", "summary", "note", "text", "outside", "no_root", "if_not_met", "if_not_applicable")
_CITATIONS = ("clause", "quoted_in")
_NAMED = (
    "inputs",
    "columns",
    "quantities",
    "results",
    "rules",
    "checks",
    "limits",
    "requirements",
    "warnings",
    "notes",
    "figures",
)
_NO_PROSE = ("citation_terms", "options", "table", "with", "of", "joins", "removes", "required", "sounding")


def lint(path: Path, folders: list[Path]) -> list[Problem]:
    """`path` is a folder of families, one family's folder, or one file. Only faults in its own files are given."""
    if not path.exists():
        raise refusal(
            Text("there is no such file or folder", "dit bestand of deze map bestaat niet"), Location(str(path))
        )
    catalogue = Catalogue([*folders, path if path.is_dir() else path.parent])
    root = path.resolve()

    def is_own(file: str | Path) -> bool:
        return Path(file).resolve().is_relative_to(root)

    families = [family for family, files in catalogue.paths.items() if any(map(is_own, files.values()))]
    if not families:
        none = Text(
            "there are no rulesets here; expected FAMILY/VERSION.yaml",
            "hier staan geen regelsets; verwacht wordt FAMILIE/VERSIE.yaml",
        )
        raise refusal(none, Location(str(path)))
    unloadable, found = Problems(), []
    for family in families:
        loaded: list[tuple[Ruleset, VersionFiles]] = []
        names = [f"{family}@{version}" for version in catalogue.versions(family)]
        for name in names:
            with unloadable.collecting():
                loaded.append((catalogue.load(name), catalogue.files(name)))
        for ruleset, files in loaded:
            found += [*_clause_faults(ruleset), *_untranslated_in(files)]
        if loaded and len(loaded) == len(names):
            found += _unused([ruleset for ruleset, _ in loaded], loaded[0][1].family_file)
        elif not names:
            lonely = Text("the family has no version", "de familie heeft geen versie")
            found.append(Problem(lonely, Location(str(catalogue.paths[family][FAMILY_FILE]))))
    problems = dict.fromkeys((*unloadable.found, *(problem for problem in found if is_own(problem.location.file))))
    return sorted(problems, key=lambda problem: (problem.location.file, problem.location.line))


def _clause_faults(ruleset: Ruleset) -> Iterator[Problem]:
    clauses: list[Rule | Check | Limit] = [*ruleset.rules.values(), *ruleset.checks.values(), *ruleset.limits.values()]
    for clause in clauses:
        cited = [case.provenance for case in clause.cases] if isinstance(clause, Rule) else [clause.provenance]
        if not all(provenance.clause for provenance in cited):
            yield _at(clause, Text("'{name}' names no clause", "'{name}' noemt geen artikel (clause)"))
        title = ruleset.quantities[clause.name].title if isinstance(clause, Rule) else clause.title
        if title == Text.verbatim(clause.name):
            yield _at(clause, Text("'{name}' has no title", "'{name}' heeft geen titel"))
        if isinstance(clause, Rule) and clause.cases[-1].condition:
            open_ended = Text(
                "the cases of '{name}' have no fallback; end with one without 'if', if need be 'formula: absent'",
                "de gevallen van '{name}' hebben geen restgeval; eindig zonder 'if', desnoods met 'formula: absent'",
            )
            yield _at(clause, open_ended)


def _at(clause: Clause, message: Text) -> Problem:
    return Problem(message.format(name=clause.name), clause.location)


def _unused(versions: list[Ruleset], family_file: Mapping) -> Iterator[Problem]:
    unused = Text("no version uses '{name}'", "geen enkele versie gebruikt '{name}'")
    read = {key for ruleset in versions for key in ruleset.inputs_read}
    read |= {key for ruleset in versions for demand in ruleset.requirements.values() for key in demand.reads}
    for ruleset in versions:
        for key, declared in ruleset.inputs.items():
            if key not in read:
                yield Problem(unused.format(name=key), declared.location)
    defined = {name for ruleset in versions for name in (*ruleset.rules, *ruleset.checks)}
    for section in ("quantities", "checks"):
        declared_there = family_file.get(section)
        for name in declared_there if isinstance(declared_there, Mapping) else ():
            if name not in defined:
                yield Problem(unused.format(name=name), location_of(name))
    reached = {key for ruleset in versions for key in _read_by_anything(ruleset)}
    for ruleset in versions:
        for name, rule in ruleset.rules.items():
            if rule.parameters and name not in reached:
                yield _at(rule, unused)


def _read_by_anything(ruleset: Ruleset) -> Iterator[str]:
    for reads in ruleset.dependencies.values():
        yield from reads
    for clause in (*ruleset.requirements.values(), *ruleset.warnings.values(), *ruleset.notes.values()):
        yield from clause.reads
    for figure in ruleset.figures.values():
        yield from keys_read(figure.expressions())


def _untranslated_in(files: VersionFiles) -> Iterator[Problem]:
    parts = [
        part for file in (files.family_file, files.merged) if isinstance(part := file.get("citation_terms"), Mapping)
    ]
    citations = Citations({term: str(dutch) for part in parts for term, dutch in part.items()})
    yield from _untranslated(files.family_file, citations)
    # A version's title is often a document's name, which reads the same in both languages.
    yield from _untranslated(Mapping({key: item for key, item in files.merged.items() if key != "title"}), citations)


def _untranslated(form: Item, citations: Citations) -> Iterator[Problem]:
    if isinstance(form, Sequence):
        for part in form:
            yield from _untranslated(part, citations)
    for key, item in form.items() if isinstance(form, Mapping) else ():
        items = list(item.values()) if isinstance(item, Mapping) else []
        if key in _PROSE or (key in _CITATIONS and isinstance(item, Mapping)):
            yield from _one_language(item)
        elif key in ("groups", "not_covered"):
            yield from (problem for text in items for problem in _one_language(text))
        elif key in _CITATIONS and isinstance(item, Scalar):
            for word in re.findall(r"(?<![\w-])[a-z]{3,}(?![\w-])", citations.pattern.sub(" ", item)):
                unknown = Text(
                    "'{word}' in this citation has no Dutch form; add it to citation_terms",
                    "'{word}' in deze verwijzing heeft geen Nederlandse vorm; voeg het toe aan citation_terms",
                )
                yield Problem(unknown.format(word=word), item.location)
        elif key not in _NO_PROSE:
            for part in items if key in _NAMED else [item]:
                yield from _untranslated(part, citations)


def _one_language(text: Item) -> Iterator[Problem]:
    is_symbol = isinstance(text, Scalar) and not re.search(r"(?<![\w-])[A-Za-z][a-z]{3,}(?!\w)", text)
    if not is_symbol and not (isinstance(text, Mapping) and all(text.get(language) for language in LANGUAGES)):
        missing = Text("a translation is missing; expected en and nl", "een vertaling ontbreekt; verwacht: en en nl")
        yield Problem(missing, text.location)
