"""Writes the pages that follow from the rulesets, their cases and the hooks. With --check, fails if one is outdated."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from codecheck.analysis.cases import case_files
from codecheck.hooks.interface import Port
from codecheck.hooks.registry import shipped_hooks
from codecheck.language.numbers import parse_number
from codecheck.rules.catalogue import catalogue_of
from codecheck.rules.input_help import allowed, if_left_out
from codecheck.rules.model import STANDINGS, Provenance
from codecheck.rules.ruleset import Ruleset

DOCS = Path(__file__).resolve().parent
GENERATED = "<!-- Written by docs/generate.py; change its sources instead. -->"


def table(headings: list[str], rows: Iterable[Iterable[object]]) -> str:
    def line(cells: Iterable[object]) -> str:
        return "| " + " | ".join(str(cell).replace("|", "\\|").replace("*", "\\*") for cell in cells) + " |"

    body = [line(row) for row in rows]
    return "\n".join([line(headings), "|" + "---|" * len(headings), *body]) if body else "None."


def by_versions(versions: list[Ruleset], rows_of) -> Iterator[tuple[str, ...]]:
    """Each distinct row once, with the versions that have it."""
    holders: dict[tuple[str, ...], dict[str, None]] = {}
    for ruleset in versions:
        for row in rows_of(ruleset):
            holders.setdefault(row, {})[ruleset.version] = None
    for row, names in holders.items():
        yield (*row, "all" if len(names) == len(versions) else ", ".join(names))


def provenances(ruleset: Ruleset) -> Iterator[tuple[str, Provenance]]:
    for clause in (*ruleset.rules.values(), *ruleset.checks.values(), *ruleset.limits.values()):
        yield clause.name, clause.provenance
        yield from ((clause.name, case.provenance) for case in getattr(clause, "cases", ()))


def second_hand(ruleset: Ruleset) -> Iterator[tuple[str, ...]]:
    names: dict[str, dict[str, None]] = {}
    for name, provenance in provenances(ruleset):
        if provenance.quoted_in:
            names.setdefault(provenance.quoted_in.en.split(",")[0], {})[f"`{name}`"] = None
    return ((source, ", ".join(rules)) for source, rules in names.items())


def readings(ruleset: Ruleset) -> Iterator[tuple[str, ...]]:
    noted = {name for name, provenance in provenances(ruleset) if provenance.note}
    for name, provenance in provenances(ruleset):
        if provenance.note or (provenance.basis not in (None, "derived") and name not in noted):
            yield f"`{name}`", provenance.basis or "", provenance.note.en if provenance.note else ""


def published_figures(family: str) -> tuple[list[tuple[str, ...]], list[tuple[str, ...]]]:
    """Those that the cases reproduce, by source; and each one from which they differ."""
    reproduced: dict[str, list[str]] = {}
    differing = []
    for case in case_files(DOCS.parent / "cases"):
        content = case.content
        if not content["ruleset"].startswith(f"{family}@"):
            continue
        for name, value in content["expect"].get("values", {}).items():
            if isinstance(value, dict) and "printed" in value:
                printed, found = parse_number(value["printed"]), float(value["value"])
                if abs(found - printed.magnitude) > printed.last_digit / 2:
                    unit = "" if value.get("unit", "-") == "-" else f" {value['unit']}"
                    share = f"{found / printed.magnitude - 1:+.1%}" if printed.magnitude else ""
                    figures = (
                        f"{printed.digits}{unit}",
                        f"{found:.4g}{unit}" if abs(found) < 1e4 else f"{found:.0f}{unit}",
                    )
                    differing.append((content["source"], content["title"], f"`{name}`", *figures, share))
                    continue
            if isinstance(value, dict) and (value.get("origin") == "printed" or "printed" in value):
                reproduced.setdefault(content["source"], []).append(f"`{name}`")
    return [
        (source, str(len(names)), ", ".join(dict.fromkeys(names))) for source, names in reproduced.items()
    ], differing


def family_page(versions: list[Ruleset]) -> str:
    first = versions[0]
    reproduced, differing = published_figures(first.family)

    def section(title: str, headings: list[str], rows_of, introduction: str = "") -> list[str]:
        return [
            f"## {title}",
            *filter(None, [introduction]),
            table([*headings, "Versions"], by_versions(versions, rows_of)),
        ]

    def inputs(ruleset: Ruleset) -> Iterator[tuple[str, ...]]:
        for key, declared in ruleset.inputs_read.items():
            unit = declared.unit.text if declared.kind == "number" else declared.kind
            yield f"`{key}`", declared.title.en, unit, allowed(declared).en, if_left_out(declared).en or "required"

    parts = [
        GENERATED,
        f"# {first.family_title.en}: `{first.family}`",
        first.family_summary.en,
        "A language model encoded these rules from the publications, and no engineer has verified them. "
        f"`codecheck show {versions[-1].id}` prints every formula of a version with its clause.",
        "## Versions",
        table(
            ["Version", "Document", "Standing", "Known through", "In short"],
            (
                (
                    f"`{r.version}`",
                    r.document,
                    STANDINGS[r.standing],
                    r.known_through or "the document itself",
                    r.summary,
                )
                for r in versions
            ),
        ),
        *section(
            "What is checked",
            ["Check", "Title", "Clause"],
            lambda r: ((f"`{name}`", check.title.en, check.provenance.clause.en) for name, check in r.checks.items()),
        ),
        *section(
            "Limits",
            ["In scope only if", "Clause"],
            lambda r: ((limit.title.en, limit.provenance.clause.en) for limit in r.limits.values()),
        ),
        *section("What is not covered", ["Subject"], lambda r: ((text.en,) for text in r.not_covered.values())),
        *section("Inputs", ["Name", "Meaning", "Unit", "Allowed", "If left out"], inputs),
        *section(
            "Rules known second-hand",
            ["Read in", "Rules, checks and limits"],
            second_hand,
            "The document that holds these was not seen. Hold them against a copy of it before you rely on them.",
        ),
        *section("Readings adopted", ["Rule", "Basis", "Reading"], readings),
        "## Published figures",
        "These are reproduced, within the tolerance that each case in `cases/` states.",
        table(["Source", "Figures", "Results"], reproduced),
        "These differ from the print by more than its rounding. The case says why, where that is known.",
        table(["Source", "Case", "Result", "Printed", "Computed", "Difference"], differing),
    ]
    return "\n\n".join(parts) + "\n"


def hooks_page() -> str:
    def row(role: str, name: str, port: Port) -> tuple[str, ...]:
        unit = port.unit or (f"as {port.like}" if port.like else "any" if port.kind == "number" else port.kind)
        form = ("column" if port.column else "value") + (", may be absent" if port.optional else "")
        return role, f"`{name}`", form, unit, port.title.en if port.title else ""

    parts = [
        GENERATED,
        "# Hooks",
        "The numerical routines that a rule can [call](rule-language.md#hooks). "
        "[Writing rules](writing-rules.md#a-hook-of-your-own) says how to add one.",
    ]
    for name, hook in sorted(shipped_hooks().items()):
        ports = [
            row(role, *item) for role, of in (("takes", hook.arguments), ("gives", hook.results)) for item in of.items()
        ]
        parts += [f"## `{name}`", hook.method.en, table(["", "Name", "Form", "Unit", "Meaning"], ports)]
    return "\n\n".join(parts) + "\n"


def pages() -> dict[Path, str]:
    catalogue = catalogue_of()
    families = {
        DOCS / "families" / f"{family}.md": family_page(
            [catalogue.load(name, family) for name in catalogue.versions(family)]
        )
        for family in catalogue.paths
    }
    return {**families, DOCS / "hooks.md": hooks_page()}


def main() -> int:
    outdated = {path: text for path, text in pages().items() if not path.exists() or path.read_text("utf-8") != text}
    for path, text in outdated.items():
        if "--check" in sys.argv:
            print(f"{path} is out of date; run: python docs/generate.py")
        else:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, "utf-8")
    return 1 if outdated and "--check" in sys.argv else 0


if __name__ == "__main__":
    sys.exit(main())
