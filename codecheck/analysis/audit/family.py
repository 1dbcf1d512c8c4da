"""The version that is audited against, and the others of its family, which are loaded only when asked for."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from codecheck.designs.binding import bind
from codecheck.designs.design import Design
from codecheck.designs.design_file import DesignFile
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.faults import find_faults
from codecheck.language.errors import InputError, Problems
from codecheck.rules.catalogue import Catalogue
from codecheck.rules.ruleset import Ruleset


class Family:
    def __init__(self, own: Ruleset, design: Design, file: DesignFile, catalogue: Catalogue) -> None:
        self.own, self.design, self._file, self._catalogue = own, design, file, catalogue
        self._evaluations: dict[str, Evaluation | None] = {}

    @cached_property
    def others(self) -> list[Ruleset]:
        """A fault in the files of another version does not stop this audit."""
        family, loaded = self.own.family, []
        for version in self._catalogue.versions(family) if family in self._catalogue.paths else ():
            with suppress(InputError):
                loaded += [self._catalogue.load(f"{family}@{version}")] if version != self.own.version else []
        return loaded

    def all(self) -> Iterator[Ruleset]:
        yield self.own
        yield from self.others

    def under(self, other: Ruleset) -> Evaluation | None:
        """The design under another version, with nothing worked out yet. None if it is bad input there."""
        if other.id not in self._evaluations:
            unread = self._file.section("inputs", Problems()).keys() - self.own.inputs.keys()
            design = bind(self._file, other, self._catalogue) if unread else self.design
            evaluation = Evaluation(other, {key: data for key, data in design.arrays().items() if key in other.inputs})
            self._evaluations[other.id] = None if design.problems or find_faults(evaluation) else evaluation
        return self._evaluations[other.id]
