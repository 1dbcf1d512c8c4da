"""A citation is written once, in English; its Dutch form follows term by term."""

import re
from collections.abc import Mapping
from dataclasses import replace

from codecheck.language.text import Text
from codecheck.rules.file_forms import Cited
from codecheck.rules.model import Provenance

COMMON_TERMS = {
    "and": "en",
    "to": "t/m",
    "with": "met",
    "part": "deel",
    "chapter": "hoofdstuk",
    "section": "paragraaf",
    "annex": "bijlage",
    "appendix": "bijlage",
    "eq.": "vgl.",
    "Table": "tabel",
    "Tables": "tabellen",
    "Figure": "figuur",
    "item": "punt",
    "note": "noot",
    "option": "optie",
    "thesis": "scriptie",
}


class Citations:
    def __init__(self, terms: Mapping[str, str]) -> None:
        self.terms = {**COMMON_TERMS, **terms}
        longest_first = sorted(self.terms, key=len, reverse=True)
        self.pattern = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, longest_first))})(?!\w)")

    def bilingual(self, citation: Text) -> Text:
        if citation.en != citation.nl:
            return citation
        return Text(citation.en, self.pattern.sub(lambda match: self.terms[match[0]], citation.en))

    def provenance(self, form: Cited, inherited: Provenance | None = None) -> Provenance:
        """A case with a clause of its own does not take over the marks of its rule's clause."""
        base = Provenance(clause=self.bilingual(form.clause)) if form.clause else inherited or Provenance()
        quoted_in = self.bilingual(form.quoted_in) if form.quoted_in else base.quoted_in
        return replace(base, quoted_in=quoted_in, basis=form.basis or base.basis, note=form.note)
