"""What `verify` found."""

from codecheck.analysis.verify import Verification
from codecheck.language.numbers import rounded
from codecheck.language.text import Text
from codecheck.report import citing
from codecheck.report.document import Banner, Block, Code, Column, Document, Facts, Inline, Paragraph, Row, Table
from codecheck.report.wording import STATUSES, written
from codecheck.version import __version__

MAX_DIFFERENCES_LISTED = 60


def verification_document(found: Verification) -> Document:
    ruleset, differences = found.result.ruleset, found.differences
    stored, now = Text("Stored", "Opgeslagen"), Text("Now", "Nu")
    digest = Text("Digest of the ruleset", "Controlegetal van de regelset")
    facts: list[tuple[Inline, Inline]] = [(digest, Code(ruleset.digest))]
    if not found.same_rules:
        facts.append((Text("Stored digest", "Opgeslagen controlegetal"), Code(found.stored_digest)))
    made_with = Text("; the result was made with ", "; het resultaat is gemaakt met ") + (found.stored_program or "?")
    facts.append(
        (
            Text("Program", "Programma"),
            (f"codecheck {__version__}", "" if found.stored_program == __version__ else made_with),
        )
    )
    facts.append((Text("Verdict of the design", "Oordeel over het ontwerp"), STATUSES[found.result.verdict]))
    blocks: list[Block] = [Facts(facts)]
    if differences:
        rows = [
            Row([Code(".".join(one.path)), _shown(one.stored), _shown(one.recomputed)])
            for one in differences[:MAX_DIFFERENCES_LISTED]
        ]
        blocks.append(Table([Column(Text("What differs", "Wat afwijkt")), Column(stored), Column(now)], rows))
    if (more := len(differences) - MAX_DIFFERENCES_LISTED) > 0:
        blocks.append(Paragraph(Text(f"And {more} more: see --format json.", f"En nog {more}: zie --format json.")))
    title = Text("Verification of a stored result", "Verificatie van een opgeslagen resultaat")
    return Document(title, [*blocks, _banner(found)], citing.subtitle(ruleset), ruleset.id)


def _banner(found: Verification) -> Banner:
    same = Text("The ruleset is the same. ", "De regelset is dezelfde. ")
    changed = Text("The ruleset has changed since. ", "De regelset is sindsdien gewijzigd. ")
    all_agree = Text("All {compared} stored items agree.", "Alle {compared} opgeslagen gegevens kloppen.")
    some_differ = Text("Items that differ: {count} of {compared}.", "Afwijkende gegevens: {count} van {compared}.")
    tally = (some_differ if found.differences else all_agree).format(
        compared=found.compared, count=len(found.differences)
    )
    detail = (same if found.same_rules else changed) + tally
    if found.stored_program != __version__:
        detail += Text(
            " The wording of warnings and reasons is not compared between releases.",
            " De tekst van waarschuwingen en redenen wordt tussen versies van het programma niet vergeleken.",
        )
    if found.verdict == "agrees":
        return Banner(Text("Agrees", "Klopt"), "good", detail)
    return Banner(Text("Deviates", "Wijkt af"), "bad", detail)


def _shown(item: object) -> Inline:
    match item:
        case None:
            return Text("absent", "afwezig")
        case bool():
            return Text("yes", "ja") if item else Text("no", "nee")
        case float():
            return written(rounded(item, 9))
        case {"value": value, "unit": str(unit)}:
            return _shown(value), "" if unit == "-" else f" {unit}"
        case {"status": status}:
            return _shown(status)
        case dict() | list():
            return Text("present", "aanwezig")
    return STATUSES.get(str(item)) or str(item)[:300]
