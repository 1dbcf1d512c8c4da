"""JSON Schemas, with which an editor completes and validates designs and rulesets."""

from typing import Any

from codecheck.language.forms import Form
from codecheck.language.text import Language
from codecheck.rules.file_forms import FamilyForm, VersionForm
from codecheck.rules.input_help import description
from codecheck.rules.model import Input
from codecheck.rules.ruleset import Ruleset

Schema = dict[str, Any]

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_TEXT = {"type": ["string", "number", "null"]}
_NUMBER = r"^\s*[-+−]?[0-9.,]"
_NUMBER_AND_UNIT = _NUMBER + r".*[A-Za-z°%‰]"

RULE_FILE_FORMS: dict[str, type[Form]] = {"ruleset": VersionForm, "family": FamilyForm}


def rule_file_schema(kind: str) -> Schema:
    return _DIALECT | RULE_FILE_FORMS[kind].model_json_schema()


def design_schema(ruleset: Ruleset, language: Language = "en") -> Schema:
    """It knows names, options and what is required. Dimensions and ranges are left to `codecheck check`."""

    def mapping(inputs: list[Input], closed: bool) -> Schema:
        return {
            "type": "object",
            "properties": {declared.name: with_origin(declared) for declared in inputs},
            "required": [declared.name for declared in inputs if is_required(declared)],
            "additionalProperties": not closed,
        }

    def is_required(declared: Input) -> bool:
        return declared.required and declared.key in ruleset.inputs_read

    def forms(declared: Input) -> list[Schema]:
        if declared.kind == "table":
            row = mapping([ruleset.inputs[key] for key in declared.columns], closed=False)
            return [{"type": "array", "items": {"anyOf": [row, {"type": "string"}]}}, {"type": "string"}]
        if declared.kind == "flag":
            return [{"type": "boolean"}]
        if declared.kind == "choice":
            numbers = [float(option) for option in declared.options if option.replace(".", "", 1).isdigit()]
            words = dict.fromkeys((*declared.options, *(title.nl for title in declared.options.values())))
            return [{"enum": [*words, *numbers]}]
        if declared.kind == "text":
            return [_TEXT]
        if declared.unit.suffix:
            return [{"type": "string", "pattern": _NUMBER_AND_UNIT}]
        return [{"type": "number"}, {"type": "string", "pattern": _NUMBER}]

    def with_origin(declared: Input) -> Schema:
        plain = forms(declared) + ([] if is_required(declared) else [{"type": "null"}])
        traced = {
            "type": "object",
            "properties": {"value": {"anyOf": [*plain, {"type": "number"}]}, "unit": _TEXT, "from": _TEXT},
            "required": ["value"],
            "additionalProperties": False,
        }
        return {"description": description(declared).in_(language), "anyOf": [*plain, traced]}

    return _DIALECT | {
        "title": ruleset.id,
        "type": "object",
        "properties": {
            "$schema": {"type": "string"},
            "ruleset": {"type": "string", "default": ruleset.id},
            "project": {"type": ["object", "null"], "properties": dict.fromkeys(("name", "author", "date"), _TEXT)},
            "inputs": mapping([declared for declared in ruleset.inputs.values() if not declared.table], closed=True),
            "elsewhere": {
                "type": ["object", "null"],
                "properties": dict.fromkeys(ruleset.family_checks, _TEXT),
                "additionalProperties": False,
            },
            "claims": {"type": ["object", "string", "null"]},
            "title": _TEXT,
            "source": _TEXT,
            "expect": {"type": "object"},
        },
        "required": ["inputs"],
        "additionalProperties": False,
    }
