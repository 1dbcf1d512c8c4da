"""The inputs and quantities that a family and a version declare."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from codecheck.language.errors import InputError, Problems, refusal, suggestion
from codecheck.language.parser import is_name, parse_expression
from codecheck.language.text import Text
from codecheck.language.tree import Expression, Number
from codecheck.language.units import ONE
from codecheck.language.yaml_nodes import Scalar
from codecheck.rules.file_forms import ColumnForm, Declared, InputForm
from codecheck.rules.literals import read_literal
from codecheck.rules.model import Input, Kind, Quantity, Relation, SoundingUse
from codecheck.rules.names import Names, NotInThisVersion
from codecheck.rules.resolver import Resolver
from codecheck.rules.types import type_of


def require_name(name: Scalar) -> None:
    if not is_name(name):
        unusable = Text(
            "'{name}' cannot be a name: use letters, digits and _, and no word of the language",
            "'{name}' kan geen naam zijn: gebruik letters, cijfers en _, en geen woord van de regeltaal",
        )
        raise refusal(unusable.format(name=name), name.location)


def require_group(group: Scalar | None, groups: Mapping[Any, Text]) -> None:
    if group and group not in groups:
        unknown = Text("unknown group '{group}'", "onbekende groep '{group}'").format(group=group)
        raise refusal(unknown + suggestion(group, groups), group.location)


def symbols_of(form: Declared) -> Text:
    return Text(str(form.symbol.en or ""), str(form.symbol.nl or ""))


def declared_quantity(key: str, form: Declared, table: str | None = None, kind: Kind | None = None) -> Quantity:
    kind = form.type or kind or ("choice" if form.options else "number")
    if kind == "number" and form.unit is None:
        unitless = Text(
            "'{key}' needs a unit (\"-\" for none) or a type", "'{key}' mist een eenheid (of \"-\") of type"
        )
        raise refusal(unitless.format(key=key))
    if kind == "choice" and not form.options:
        raise refusal(Text("'{key}' needs options", "'{key}' mist keuzemogelijkheden").format(key=key))
    return Quantity(
        key=str(key),
        title=form.title or Text.verbatim(str(key)),
        symbols=symbols_of(form),
        group=str(form.group or ""),
        kind=kind,
        unit=form.unit or ONE,
        options={str(option): Text(str(option), str(dutch)) for option, dutch in form.options.items()},
        table=table and str(table),
    )


def declared_inputs(name: Scalar, form: InputForm) -> Iterator[tuple[Input, ColumnForm]]:
    """The input and its columns, still without defaults and bounds: those can name other things."""

    def plain(key: str, word: Scalar, part: ColumnForm, table: str | None, kind: Kind | None) -> Input:
        require_name(word)
        return Input(
            **vars(declared_quantity(key, part, table, kind)),
            required=not (part.optional or part.default),
            favourable=part.favourable,
            rare=part.rare,
            whole=part.whole,
            note=part.note,
            location=word.location,
        )

    declared = plain(name, name, form, None, "table" if form.columns else None)
    if form.sounding and not form.sounding.columns.keys() <= form.columns.keys():
        raise refusal(Text("sounding names a column that is not there", "sounding noemt een kolom die er niet is"))
    sounding = SoundingUse(**dict(form.sounding)) if form.sounding else None
    yield (
        replace(
            declared,
            required=declared.required and not form.replaces_rule and form.min_rows > 0,
            columns=tuple(f"{name}.{column}" for column in form.columns),
            min_rows=form.min_rows,
            max_rows=form.max_rows,
            sounding=sounding,
        ),
        form,
    )
    for column, part in form.columns.items():
        yield replace(plain(f"{name}.{column}", column, part, name, None), group=declared.group), part


def with_default_and_bounds(declared: Input, form: ColumnForm, names: Names, problems: Problems) -> Input:
    def read(word: Scalar) -> Expression:
        try:
            literal = read_literal(word, declared, unit=declared.unit)
        except InputError:
            resolver = Resolver(names).over(declared.table)
            return resolver.resolve(parse_expression(word, word.location), type_of(declared))
        text = f"{literal.digits} {literal.unit.suffix}".strip() if isinstance(literal, Number) else str(word)
        return Expression(text, literal, word.location, declared.unit)

    def if_available(word: Scalar | None) -> Expression | None:
        """What rests on a rule of another version does not hold in this one."""
        if word is not None:
            with problems.collecting(word.location):
                try:
                    return read(word)
                except NotInThisVersion:
                    pass
        return None

    written: dict[Relation, Scalar | None] = {">=": form.min, ">": form.above, "<=": form.max, "<": form.below}
    bounds = tuple((relation, bound) for relation, word in written.items() if (bound := if_available(word)))
    return replace(declared, default=if_available(form.default), bounds=bounds)
