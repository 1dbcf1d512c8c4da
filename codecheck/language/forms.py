"""pydantic models over YAML nodes, with every error at its place and in both languages."""

from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, PlainValidator, ValidationError, ValidationInfo, WithJsonSchema
from pydantic import model_validator as validator

from codecheck.language.errors import InputError, Location, Problems, excerpt, refusal, suggestion
from codecheck.language.parser import parse_expression
from codecheck.language.text import Text
from codecheck.language.tree import Expression
from codecheck.language.units import Unit, parse_unit
from codecheck.language.yaml_nodes import Item, Mapping, Scalar, Sequence, is_null, location_of, mismatch

_SCALAR_SCHEMA = {"type": ["string", "number", "boolean"]}
_EXPECTED = {
    "bool": Text("true or false", "true of false"),
    "int": Text("a whole number", "een geheel getal"),
    "float": Text("a number", "een getal"),
    "finite": Text("a number", "een getal"),
    "list": Text("a list", "een lijst"),
    "tuple": Text("a list", "een lijst"),
    "dict": Text("'name: value' lines", "regels 'naam: waarde'"),
    "model": Text("'name: value' lines", "regels 'naam: waarde'"),
}


def word(item: object) -> Scalar:
    if not isinstance(item, Scalar) or item.is_null:
        raise refusal(mismatch(item, Text("a text or a number", "een tekst of getal")), location_of(item))
    return item


def _text(item: object) -> Text:
    if not isinstance(item, Mapping):
        return Text.verbatim(word(item).strip())
    for key in item:
        if key not in ("en", "nl"):
            stray = Text(
                "found the key {key}; expected en and nl (inside {{...}}, a text with a comma needs quotes)",
                "gevonden: de sleutel {key}; verwacht: en en nl (binnen {{...}} hoort een tekst met een komma "
                "tussen aanhalingstekens)",
            )
            raise refusal(stray.format(key=excerpt(key)), location_of(key))
    texts = {language: word(part).strip() for language, part in item.items()} or {"en": ""}
    either = next(iter(texts.values()))
    return Text(texts.get("en", either), texts.get("nl", either))


def _words(item: object) -> tuple[Scalar, ...]:
    return tuple(word(part) for part in (item if isinstance(item, Sequence) else [item]))


Word = Annotated[Scalar, PlainValidator(word), WithJsonSchema(_SCALAR_SCHEMA)]
Words = Annotated[
    tuple[Scalar, ...],
    PlainValidator(_words),
    WithJsonSchema({"anyOf": [_SCALAR_SCHEMA, {"type": "array", "items": _SCALAR_SCHEMA}]}),
]
"""One word, or a list of them."""
Prose = Annotated[
    Text,
    PlainValidator(_text),
    WithJsonSchema(
        {
            "type": ["string", "number", "object"],
            "properties": {"en": {"type": "string"}, "nl": {"type": "string"}},
            "additionalProperties": False,
        }
    ),
]
"""`{en: ..., nl: ...}`, or one text for both."""
Source = Annotated[
    Expression,
    PlainValidator(lambda item: parse_expression(word(item), location_of(item))),
    WithJsonSchema(_SCALAR_SCHEMA),
]
UnitText = Annotated[Unit, PlainValidator(lambda item: parse_unit(word(item))), WithJsonSchema({"type": "string"})]


class Form(BaseModel):
    """A mapping with fixed keys. An unknown key is an error; a key with nothing after it counts as left out."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any, info: ValidationInfo) -> Any:
        if not isinstance(data, Mapping) or not isinstance(info.context, Problems):
            return data
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in data:
            if key not in known:
                info.context.add(unknown_key(key, known), location_of(key))
        return {key: value for key, value in data.items() if key in known and not is_null(value)}


def unknown_key(key: str, known: list[str]) -> Text:
    return Text("unknown key ", "onbekende sleutel ") + excerpt(key) + suggestion(key, known)


AnyForm = TypeVar("AnyForm", bound=Form)


def read_form(form: type[AnyForm], item: Item) -> AnyForm:
    problems = Problems()
    try:
        filled = form.model_validate(item, context=problems)
    except ValidationError as invalid:
        for error in invalid.errors():
            with problems.collecting(_locate(item, error["loc"])):
                raise _translated(dict(error)) from None
    problems.raise_if_any()
    return filled


def _locate(item: Item, path: tuple[int | str, ...]) -> Location:
    """The item at `path`; if it is not there, the key of the mapping that lacks it."""
    owner = item.location
    for step in path:
        if isinstance(item, Mapping) and isinstance(step, str) and step in item:
            owner = item.key_location(step)
            item = item[step]
        elif isinstance(item, Sequence) and isinstance(step, int) and step < len(item):
            item = item[step]
            owner = item.location
        else:
            return owner
    return item.location if isinstance(item, Scalar) else owner


def _translated(error: dict[str, Any]) -> InputError:
    context = error.get("ctx", {})
    if isinstance(context.get("error"), InputError):
        return InputError(*context["error"].problems)
    if error["type"] == "missing":
        return refusal(Text("the key '{key}' is missing", "de sleutel '{key}' ontbreekt").format(key=error["loc"][-1]))
    if error["type"] == "literal_error":
        expected = Text(context["expected"], context["expected"].replace(" or ", " of "))
    else:
        bounds = ", ".join(f"{name} {bound}" for name, bound in context.items())
        expected = _EXPECTED.get(error["type"].split("_")[0], Text(error["msg"].lower(), f"een waarde met {bounds}"))
    return refusal(mismatch(error["input"], expected))
