"""Each command's document, for the page or as a file."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field

from starlette.responses import Response

from codecheck.analysis.audit import audit
from codecheck.analysis.compare import compare
from codecheck.analysis.diff import diff
from codecheck.analysis.size import size
from codecheck.analysis.sweep import sweep
from codecheck.designs.design_file import DesignFile
from codecheck.engine.result import check
from codecheck.language.errors import refusal
from codecheck.language.text import Text
from codecheck.report.audit import audit_document
from codecheck.report.audit_findings import FINDINGS
from codecheck.report.check import check_document, explain_document
from codecheck.report.compare import compare_document
from codecheck.report.diff import diff_document
from codecheck.report.document import Document, Paragraph, TitleBlock
from codecheck.report.render import ENDINGS, render
from codecheck.report.rulebook import rulebook_document
from codecheck.report.size import size_document
from codecheck.report.sweep import sweep_csv, sweep_document
from codecheck.rules.catalogue import Catalogue
from codecheck.web.calls import ReportCall
from codecheck.web.live import markup
from codecheck.web.problems import at_their_fields

_MEDIA_TYPES = {
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "html": "text/html",
    "md": "text/markdown",
    "txt": "text/plain",
    "json": "application/json",
    "csv": "text/csv",
}


@dataclass(frozen=True)
class _Made:
    data: Callable[[], object]
    document: Callable[[], Document]
    table: Callable[[], bytes] | None = None
    beside: dict[str, object] = field(default_factory=dict)
    """What the page shows beside the fields."""


def _check(call: ReportCall, file: DesignFile, catalogue: Catalogue) -> _Made:
    result, name = check(file, rules=catalogue), call.explain
    return _Made(
        result.to_dict, lambda: explain_document(result, name) if name else check_document(result, call.detail)
    )


def _compare(call: ReportCall, file: DesignFile, catalogue: Catalogue) -> _Made:
    result = compare(file, call.rulesets, rules=catalogue)
    return _Made(result.to_dict, lambda: compare_document(result, call.explain, call.detail))


def _sweep(call: ReportCall, file: DesignFile, catalogue: Catalogue) -> _Made:
    result = sweep(file, call.vary, call.rulesets, show=call.show, rules=catalogue)
    return _Made(result.to_dict, lambda: sweep_document(result), lambda: sweep_csv(result, call.lang))


def _size(call: ReportCall, file: DesignFile, catalogue: Catalogue) -> _Made:
    result = size(file, call.vary, call.rulesets, rules=catalogue)
    return _Made(result.to_dict, lambda: size_document(result))


def _audit(call: ReportCall, file: DesignFile, catalogue: Catalogue) -> _Made:
    result = audit(file, tolerance=call.tolerance, rules=catalogue)
    badges = {name: markup([Paragraph(FINDINGS[one.status])], call.lang) for name, one in result.findings.items()}
    return _Made(result.to_dict, lambda: audit_document(result, call.detail), beside={"findings": badges})


def _show(call: ReportCall, file: DesignFile, catalogue: Catalogue) -> _Made:
    ruleset = file.ruleset(catalogue)
    return _Made(ruleset.to_dict, lambda: rulebook_document(ruleset))


def _diff(call: ReportCall, file: DesignFile, catalogue: Catalogue) -> _Made:
    if len(call.rulesets) != 2:
        raise refusal(Text("expected two versions", "verwacht: twee versies"))
    result = diff(call.rulesets[0], call.rulesets[1], rules=catalogue)
    return _Made(result.to_dict, lambda: diff_document(result))


_KINDS = {
    "check": _check,
    "compare": _compare,
    "sweep": _sweep,
    "size": _size,
    "audit": _audit,
    "show": _show,
    "diff": _diff,
}


def attachment(content: bytes, media_type: str) -> Response:
    """The page gives it its name."""
    return Response(content, media_type=media_type, headers={"Content-Disposition": "attachment"})


def report(call: ReportCall, catalogue: Catalogue) -> dict[str, object] | Response:
    file = call.file()
    with at_their_fields(file, catalogue, call.lang):
        made = _KINDS[call.kind](call, file, catalogue)
    if call.format == "page":
        blocks = [block for block in made.document().blocks if not isinstance(block, TitleBlock)]
        return {"html": markup(blocks, call.lang), **made.beside}
    if call.format == "json":
        content = (json.dumps(made.data(), indent=2, allow_nan=False) + "\n").encode()
    elif call.format != "csv":
        content = render(made.document(), ENDINGS[f".{call.format}"], call.lang)
    elif made.table:
        content = made.table()
    else:
        raise refusal(Text("only a sweep can be written as CSV", "alleen een variatie is als CSV te schrijven"))
    return attachment(content, _MEDIA_TYPES[call.format])
