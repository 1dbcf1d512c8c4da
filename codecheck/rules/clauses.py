"""Checks, limits, requirements, remarks and figures, from their forms."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from codecheck.language.errors import refusal, suggestion
from codecheck.language.parser import parse_expression
from codecheck.language.text import Text
from codecheck.language.tree import Name
from codecheck.language.yaml_nodes import Scalar
from codecheck.rules import file_forms as forms
from codecheck.rules.citations import Citations
from codecheck.rules.model import Axis, Check, Figure, Input, Limit, Mark, Remark, Requirement, Series
from codecheck.rules.references import PLACEHOLDER
from codecheck.rules.resolver import Resolver
from codecheck.rules.types import ANY_NUMBER, FLAG, Type


@dataclass(frozen=True)
class ClauseReader:
    resolver: Resolver
    citations: Citations
    check_titles: Mapping[Scalar, forms.CheckTitleForm]
    inputs: Mapping[str, Input]
    boundable: frozenset[str]
    """The rules that a limit can bound."""

    def common(self, name: Scalar, form: Any, resolver: Resolver | None = None) -> dict[str, Any]:
        cited = {"provenance": self.citations.provenance(form)} if isinstance(form, forms.Cited) else {}
        return cited | {
            "name": str(name),
            "location": name.location,
            "applies": (resolver or self.resolver).optional(form.applies),
        }

    def check(self, name: Scalar, form: forms.CheckForm) -> Check:
        if bool(form.demand) != bool(form.resistance) or bool(form.demand) == bool(form.holds):
            raise refusal(Text("expected demand and resistance, or holds", "verwacht: demand en resistance, of holds"))
        declared = self.check_titles.get(name)
        unit = form.unit or (declared.unit if declared else None)
        demand, found = self.resolver.typed(form.demand, Type("number", unit)) if form.demand else (None, ANY_NUMBER)
        resistance = self.resolver.optional(form.resistance, Type("number", unit or found.unit))
        return Check(
            **self.common(name, form),
            title=form.title or (declared.title if declared else Text.verbatim(str(name))),
            demand=demand,
            resistance=resistance,
            holds=self.resolver.optional(form.holds),
            needs=tuple(self.resolver.typed(parse_expression(word, word.location))[0] for word in form.needs),
            otherwise=form.otherwise,
            governs=declared.governs if declared else True,
            unit=resistance.unit if resistance else found.shown_in,
            if_not_met=self.with_values(form.if_not_met),
            if_not_applicable=self.with_values(form.if_not_applicable),
        )

    def limit(self, name: Scalar, form: forms.LimitForm) -> Limit:
        checks = self.resolver.names.checks
        bounded = () if form.bounds == ("version",) else form.bounds
        for word in bounded:
            if word not in checks and word not in self.boundable:
                unknown = Text(
                    "'{name}' is no rule or check to bound", "'{name}' is geen regel of toets om te begrenzen"
                )
                raise refusal(unknown.format(name=word) + suggestion(word, [*checks, *self.boundable]), word.location)
        if not form.bounds:
            raise refusal(Text("bounds is empty", "bounds is leeg"))
        return Limit(
            **self.common(name, form),
            title=form.title,
            holds=self.resolver.resolve(form.holds, FLAG),
            rules=tuple(str(word) for word in bounded if word in self.boundable),
            checks=tuple(str(word) for word in bounded if word in checks),
            voids=form.voids,
            outside=self.with_values(form.outside),
        )

    def requirement(self, name: Scalar, form: forms.RequirementForm) -> Requirement:
        resolver = self.resolver.over(form.per)
        at = f"{form.per}.{form.at}" if f"{form.per}.{form.at}" in self.inputs else str(form.at)
        if at not in self.inputs:
            unknown = Text("unknown input '{name}'", "onbekende invoer '{name}'").format(name=at)
            raise refusal(unknown + suggestion(at, self.inputs), form.at.location)
        self.with_values(form.text)
        return Requirement(
            **self.common(name, form, resolver),
            holds=resolver.resolve(form.holds, FLAG),
            text=form.text,
            at=at,
            per=form.per and str(form.per),
        )

    def remark(self, name: Scalar, form: forms.RemarkForm) -> Remark:
        self.with_values(form.text)
        return Remark(**self.common(name, form), text=form.text)

    def with_values(self, text: Text | None) -> Text | None:
        """Checks that each `{name}` in a text is a single value."""
        for name in PLACEHOLDER.findall(f"{text.en} {text.nl}" if text else ""):
            self.resolver.node(Name(name))
        return text

    def figure(self, name: Scalar, form: forms.FigureForm) -> Figure:
        along = Type("number", form.axis.unit)

        def axis(part: forms.AxisForm) -> Axis:
            return Axis(title=part.title, unit=part.unit, inverted=part.inverted, log=part.log)

        def series(part: forms.SeriesForm, panel: forms.PanelForm) -> Series:
            table = self.resolver.table_in(part.at.tree) or self.resolver.table_in(part.value.tree)
            if table is None:
                raise refusal(Text("expected a column, as table.name", "verwacht: tabel.kolom"), part.at.location)
            resolver = self.resolver.over(table)
            return Series(
                title=part.title,
                table=table,
                at=resolver.resolve(part.at, along),
                value=resolver.resolve(part.value, Type("number", panel.unit)),
                by=resolver.optional(part.by, Type("choice")),
                style=part.style,
            )

        def mark(part: forms.MarkForm) -> Mark:
            at, to = self.resolver.resolve(part.at, along), self.resolver.optional(part.to, along)
            return Mark(title=part.title, at=at, to=to)

        return Figure(
            name=str(name),
            title=form.title,
            group=str(form.group or ""),
            applies=self.resolver.optional(form.applies),
            axis=axis(form.axis),
            vertical=form.vertical,
            panels=tuple((axis(panel), tuple(series(part, panel) for part in panel.series)) for panel in form.panels),
            marks=tuple(map(mark, form.marks)),
        )
