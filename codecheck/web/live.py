"""The answer that follows the typing."""

import re
from collections.abc import Sequence

from codecheck.engine.result import CheckOutcome, CheckResult, check
from codecheck.language.text import Language
from codecheck.report import citing, overview
from codecheck.report.check import first_page
from codecheck.report.document import Banner, Block, Paragraph, TitleBlock
from codecheck.report.listings import value_text
from codecheck.report.wording import STATUSES, utilisation
from codecheck.report.writers.html import fragment
from codecheck.rules.catalogue import Catalogue
from codecheck.web.calls import DesignCall
from codecheck.web.problems import at_their_fields


def markup(blocks: Sequence[Block], language: Language) -> str:
    """The page's policy forbids style attributes, so they travel under another name and its script applies them."""
    return re.sub(r'(<[^<>]*?\s)style="', r'\1data-style="', fragment(blocks, language))


def verdict(call: DesignCall, catalogue: Catalogue) -> dict[str, object]:
    file, language = call.file(), call.lang
    with at_their_fields(file, catalogue, language):
        result = check(file, rules=catalogue)
    blocks = [block for block in first_page(result) if not isinstance(block, TitleBlock | Banner)]
    notation = citing.notation_of(result.ruleset)
    return {
        "verdict": result.verdict,
        "banner": markup([overview.verdict_banner(result)], language),
        "html": markup(blocks, language),
        "values": {name: value_text(result.trace.shown(name), notation).in_(language) for name in result.values},
        "statuses": {name: markup([_in_brief(one)], language) for name, one in result.checks.items()},
        "defaults": _defaults_used(result, language),
        "files": _files_read(result, language),
    }


def _in_brief(outcome: CheckOutcome) -> Paragraph:
    judged = outcome.status in ("pass", "fail")
    figure = utilisation(outcome.utilisation) + " " if judged and outcome.utilisation is not None else ""
    return Paragraph((figure, STATUSES[outcome.status]))


def _defaults_used(result: CheckResult, language: Language) -> dict[str, str]:
    """By field, in the field's unit. The rows of a file have no fields."""
    notation, used = citing.notation_of(result.ruleset), {}
    for assumed in result.trace.assumptions:
        declared, table = assumed.input, result.design.tables.get(assumed.input.table or "")
        rows: Sequence[int | None] = () if table and table.files else assumed.rows or [None]
        for row in rows:
            at = declared.key if row is None else f"{declared.table}.{row + 1}.{declared.name}"
            value = value_text(result.trace.shown(declared.key, row), notation, declared.unit)
            used[f"inputs.{at}"] = value.in_(language)
    return used


def _files_read(result: CheckResult, language: Language) -> dict[str, object]:
    """By table: what its files gave."""
    return {
        name: {
            "rows": len(table.rows),
            "notes": [f"{file.name}: {note.in_(language)}" for file in table.files for note in file.notes],
        }
        for name, table in result.design.tables.items()
        if table.files
    }
