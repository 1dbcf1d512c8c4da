"""How a ruleset's names, sources and standing print, the same in every report."""

from collections.abc import Iterable

from codecheck.language.text import Text
from codecheck.language.tree import Name
from codecheck.report.document import Block, Callout, Code, Facts, Inline, Mark, Math, Notation, Paragraph
from codecheck.report.wording import unit_in_brackets
from codecheck.rules.model import STANDINGS, Basis, Provenance, Quantity, Standing
from codecheck.rules.ruleset import Ruleset
from codecheck.version import __version__

_CAUTIONS: dict[Standing, Text] = {
    "project-basis": Text(
        "These rules are the basis of one project, not a general code.",
        "Deze regels zijn het uitgangspunt van één project, geen algemene norm.",
    ),
    "proposal": Text(
        "These rules are a proposal: they are not in force.", "Deze regels zijn een voorstel: zij zijn niet van kracht."
    ),
    "superseded": Text("These rules have been superseded.", "Deze regels zijn vervallen."),
}
_NOT_SHIPPED = Text(
    "This is not a shipped ruleset: it comes from the user's own folder.",
    "Dit is geen meegeleverde regelset: hij komt uit een eigen map van de gebruiker.",
)
_SECOND_HAND = (
    Text("second-hand", "tweede hand"),
    Text(
        "The cited document was not seen; the rule is taken from where it is quoted.",
        "Het genoemde document is niet ingezien; de regel komt uit de bron die het aanhaalt.",
    ),
)
_BASES: dict[Basis, tuple[Text, Text]] = {
    "derived": (
        Text("derived", "afgeleid"),
        Text(
            "Not printed in the document: it follows from mechanics, geometry or the other rules.",
            "Staat niet in het document: volgt uit mechanica, meetkunde of de overige regels.",
        ),
    ),
    "convention": (
        Text("convention", "afspraak"),
        Text(
            "The document leaves this open; the ruleset makes a choice.",
            "Het document laat dit open; de regelset maakt een keuze.",
        ),
    ),
    "inferred": (
        Text("inferred", "herleid"),
        Text(
            "Not stated in the document: concluded from its text or its figures.",
            "Niet vermeld in het document: opgemaakt uit de tekst of de getallen.",
        ),
    ),
    "unverified": (
        Text("unverified", "niet geverifieerd"),
        Text("No source was at hand to hold it against.", "Er was geen bron om dit aan te toetsen."),
    ),
}
RULESET = Text("Ruleset", "Regelset")
CLAUSE = Text("Clause", "Artikel")
SYMBOL = Text("Symbol", "Symbool")
MEANING = Text("Meaning", "Betekenis")
NAME = Text("Name", "Naam")
VALUE = Text("Value", "Waarde")
NOT_COVERED = Text("Not covered by this ruleset", "Niet getoetst door deze regelset")


def notation_of(ruleset: Ruleset, prefix: str = "") -> Notation:
    """Each name links to the anchor `prefix + key`; a column or a hook's result to that of its table."""
    return Notation(
        symbols={key: quantity.symbols for key, quantity in ruleset.quantities.items() if quantity.symbols},
        anchors={key: prefix + (key if key in ruleset.rules else key.partition(".")[0]) for key in ruleset.quantities},
        words={**{name: check.title for name, check in ruleset.checks.items()}, **ruleset.option_titles},
        titles={key: quantity.title for key, quantity in ruleset.quantities.items()},
    )


def capitalised(text: Text) -> Text:
    """A title that starts with a name, such as `q_c at the tip`, stays as it is."""

    def first_up(words: str) -> str:
        first = words.partition(" ")[0].rstrip(",:")
        is_word = len(first) > 1 and first.replace("-", "").isalpha() and first.islower()
        return words[0].upper() + words[1:] if is_word or words.startswith("a ") else words

    return Text(first_up(text.en), first_up(text.nl))


def marks(provenance: Provenance) -> Inline:
    labels = [_SECOND_HAND[0]] * bool(provenance.quoted_in)
    labels += [_BASES[provenance.basis][0]] if provenance.basis else []
    return [part for label in labels for part in (" ", Mark(label))]


def cited(provenance: Provenance) -> Inline:
    """The clause, where it is quoted, and the marks."""
    quoted = Text("; quoted in ", "; aangehaald in ") + provenance.quoted_in if provenance.quoted_in else ""
    return (provenance.clause + quoted, marks(provenance)) if provenance.clause or marks(provenance) else ""


def notes_of(*provenances: Provenance) -> list[Block]:
    notes = dict.fromkeys(provenance.note for provenance in provenances)
    return [Paragraph(Text("Note: ", "Opmerking: ") + note, small=True) for note in notes if note]


def legend(provenances: Iterable[Provenance]) -> list[Block]:
    """What the marks on these mean."""
    found = list(provenances)
    meanings = [_SECOND_HAND] * any(provenance.quoted_in for provenance in found)
    meanings += [meaning for basis, meaning in _BASES.items() if any(one.basis == basis for one in found)]
    return [Facts([(Mark(label), meaning) for label, meaning in meanings])] if meanings else []


def provenances_of(ruleset: Ruleset) -> list[Provenance]:
    clauses = (*ruleset.checks.values(), *ruleset.limits.values(), *ruleset.warnings.values())
    cases = (case for rule in ruleset.rules.values() for case in rule.cases)
    return [*(clause.provenance for clause in clauses), *(case.provenance for case in cases)]


def column_heading(quantity: Quantity, notation: Notation) -> Inline:
    """`s_u [kPa]`."""
    return Math(Name(quantity.key), notation), unit_in_brackets(quantity.unit)


def subtitle(ruleset: Ruleset) -> Inline:
    return ruleset.title, " · ", STANDINGS[ruleset.standing], " · ", Code(ruleset.id)


def cautions(ruleset: Ruleset) -> list[Block]:
    """That a ruleset is a proposal, superseded or not shipped: for a report's first page."""
    said = [text + " " for text in (_CAUTIONS.get(ruleset.standing), not ruleset.shipped and _NOT_SHIPPED) if text]
    return [Callout("", [Paragraph(said)], "open")] if said else []


def sources(ruleset: Ruleset) -> list[tuple[Inline, Inline]]:
    facts: list[tuple[Inline, Inline]] = [
        (Text("Document", "Document"), ruleset.document),
        (Text("Standing", "Status"), STANDINGS[ruleset.standing]),
    ]
    if ruleset.known_through:
        unseen = Text("Not seen itself; known through: ", "Zelf niet ingezien; bekend uit: ")
        facts.append((Mark(_SECOND_HAND[0]), unseen + ruleset.known_through))
    return facts


def colophon(*rulesets: Ruleset) -> Facts:
    """What it takes to reproduce a report: the program's version and each ruleset's digest."""
    facts: list[tuple[Inline, Inline]] = [(Text("Program", "Programma"), f"codecheck {__version__}")]
    for ruleset in rulesets:
        own = "" if ruleset.shipped else Text(" (not a shipped ruleset)", " (geen meegeleverde regelset)")
        facts += [(RULESET, (Code(ruleset.id), own)), (Text("Digest", "Controlegetal"), Code(ruleset.digest))]
    return Facts(facts)
