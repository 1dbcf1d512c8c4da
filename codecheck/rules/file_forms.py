"""What may stand in `family.yaml` and in a version's file."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from codecheck.language.forms import Form, Prose, Source, UnitText, Word, Words
from codecheck.language.text import EMPTY
from codecheck.language.yaml_nodes import Scalar, Sequence
from codecheck.rules.model import Basis, Kind, Standing

MAX_SCAN_STEPS = 100_000


def _as_options(item: object) -> object:
    return {option: option for option in item if isinstance(option, Scalar)} if isinstance(item, Sequence) else item


Options = Annotated[dict[Word, Word], BeforeValidator(_as_options, json_schema_input_type=list[Word] | dict[str, Word])]
"""A list, or a mapping from each option to its Dutch word."""


class SymbolForm(Form):
    en: Word | None = None
    nl: Word | None = None


def _in_both_languages(item: object) -> object:
    return {"en": item, "nl": item} if isinstance(item, Scalar) else item


Symbols = Annotated[SymbolForm, BeforeValidator(_in_both_languages, json_schema_input_type=Word | SymbolForm)]
"""One symbol, or one a language. A language that is left out prints the name."""


class Declared(Form):
    title: Prose | None = None
    symbol: Symbols = SymbolForm()
    group: Word | None = None
    unit: UnitText | None = None
    type: Kind | None = None
    options: Options = {}


class QuantityForm(Declared):
    results: dict[Word, Declared] = {}
    """Of a hook: the titles and units in which its results are shown."""


class ColumnForm(Declared):
    default: Word | None = None
    optional: bool = False
    favourable: bool = False
    rare: bool = False
    whole: bool = False
    min: Word | None = None
    max: Word | None = None
    above: Word | None = None
    below: Word | None = None
    note: Prose | None = None


class SoundingForm(Form):
    columns: dict[Word, Literal["name", "depth", "level", "q_c"]]
    surface: Word | None = None
    drop_pre_excavated: bool = False


class InputForm(ColumnForm):
    replaces_rule: bool = False
    columns: dict[Word, ColumnForm] = {}
    min_rows: int = Field(1, ge=0)
    max_rows: int | None = Field(None, ge=1)
    sounding: SoundingForm | None = None


class CheckTitleForm(Form):
    title: Prose
    governs: bool = True
    unit: UnitText | None = None


class FamilyForm(Form):
    title: Prose
    summary: Prose = EMPTY
    citation_terms: dict[Word, Word] = {}
    groups: dict[Word, Prose] = {}
    key_results: Words = ()
    inputs: dict[Word, InputForm]
    quantities: dict[Word, QuantityForm] = {}
    checks: dict[Word, CheckTitleForm] = {}


class Cited(Form):
    clause: Prose | None = None
    quoted_in: Prose | None = None
    basis: Basis | None = None
    note: Prose | None = None


class MethodForm(Cited):
    formula: Source | None = None
    lookup: Source | None = None
    table: dict[Word, Word] = {}
    solve: Source | None = None
    between: tuple[Source, Source] | None = None
    steps: int | None = Field(None, ge=1, le=MAX_SCAN_STEPS)
    step: Source | None = None
    no_root: Prose | None = None
    hook: Word | None = None
    arguments: dict[Word, Words] = Field({}, alias="with")
    joins: dict[Word, Word] = {}


class CaseForm(MethodForm):
    condition: Source | None = Field(None, alias="if")


class RuleForm(MethodForm, QuantityForm):
    per: Word | None = None
    of: dict[Word, UnitText] = {}
    applies: Source | None = None
    cases: list[CaseForm] = []


class CheckForm(Cited):
    title: Prose | None = None
    unit: UnitText | None = None
    applies: Source | None = None
    demand: Source | None = None
    resistance: Source | None = None
    holds: Source | None = None
    needs: Words = ()
    otherwise: Literal["fail", "out-of-scope"] = "fail"
    if_not_met: Prose | None = None
    if_not_applicable: Prose | None = None


class LimitForm(Cited):
    title: Prose
    applies: Source | None = None
    holds: Source
    bounds: Words
    voids: bool = False
    outside: Prose | None = None


class RequirementForm(Form):
    applies: Source | None = None
    holds: Source
    per: Word | None = None
    at: Word
    text: Prose


class RemarkForm(Cited):
    applies: Source | None = None
    text: Prose


class AxisForm(Form):
    title: Prose
    unit: UnitText
    inverted: bool = False
    log: bool = False


class SeriesForm(Form):
    title: Prose = EMPTY
    at: Source
    value: Source
    by: Source | None = None
    style: Literal["line", "points", "steps"] = "line"


class PanelForm(AxisForm):
    series: list[SeriesForm]


class MarkForm(Form):
    title: Prose
    at: Source
    to: Source | None = None


class FigureForm(Form):
    title: Prose
    group: Word | None = None
    applies: Source | None = None
    axis: AxisForm
    vertical: bool = False
    panels: list[PanelForm]
    marks: list[MarkForm] = []


Section = Literal["rules", "checks", "limits", "requirements", "warnings", "notes", "not_covered", "figures"]


class VersionForm(Form):
    extends: Words = ()
    title: Prose | None = None
    document: Prose | None = None
    standing: Standing | None = None
    summary: Prose = EMPTY
    known_through: Prose | None = None
    removes: dict[Section, Words] = {}
    citation_terms: dict[Word, Word] = {}
    inputs: dict[Word, InputForm] = {}
    required: dict[Word, bool] = {}
    rules: dict[Word, RuleForm] = {}
    checks: dict[Word, CheckForm] = {}
    limits: dict[Word, LimitForm] = {}
    requirements: dict[Word, RequirementForm] = {}
    warnings: dict[Word, RemarkForm] = {}
    notes: dict[Word, RemarkForm] = {}
    not_covered: dict[Word, Prose] = {}
    figures: dict[Word, FigureForm] = {}
