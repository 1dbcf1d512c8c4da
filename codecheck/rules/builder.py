"""From the forms of a family and a version to a checked Ruleset."""

import json
from collections.abc import Callable
from dataclasses import replace
from hashlib import sha256
from typing import TypeVar

from codecheck.language.errors import InputError, Problems, refusal, suggestion
from codecheck.language.forms import read_form
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import Mapping, Scalar
from codecheck.rules.citations import Citations
from codecheck.rules.clauses import ClauseReader
from codecheck.rules.declarations import (
    declared_inputs,
    declared_quantity,
    require_group,
    require_name,
    symbols_of,
    with_default_and_bounds,
)
from codecheck.rules.file_forms import ColumnForm, Declared, FamilyForm, QuantityForm, RuleForm, VersionForm
from codecheck.rules.inheritance import VersionFiles
from codecheck.rules.methods import hook_of, method_keys, read_hook_call, read_method
from codecheck.rules.model import Case, Formula, HookCall, Input, Quantity, Rule
from codecheck.rules.names import Names
from codecheck.rules.resolver import Resolver
from codecheck.rules.ruleset import Ruleset
from codecheck.rules.types import Type, require

AnyForm = TypeVar("AnyForm")
Built = TypeVar("Built")


def build_ruleset(files: VersionFiles) -> Ruleset:
    problems = Problems()
    with problems.collecting():
        family = read_form(FamilyForm, files.family_file)
    with problems.collecting():
        version = read_form(VersionForm, files.merged)
    problems.raise_if_any()
    return _Builder(family, version, problems).build(files)


class _Builder:
    def __init__(self, family: FamilyForm, version: VersionForm, problems: Problems) -> None:
        self.family, self.version, self.problems = family, version, problems
        self.citations = Citations({**family.citation_terms, **version.citation_terms})  # type: ignore[dict-item]
        self.names = Names(self.hook_result, checks=set(map(str, version.checks)))
        self.inputs: dict[str, Input] = {}
        self.input_forms: dict[str, ColumnForm] = {}
        self.table_hooks: dict[str, tuple[RuleForm, QuantityForm]] = {}
        self.hook_calls: dict[str, HookCall | None] = {}

    def each(self, forms: dict[Scalar, AnyForm], read: Callable[[Scalar, AnyForm], Built]) -> dict[str, Built]:
        built = {}
        for name, form in forms.items():
            with self.problems.collecting(name.location):
                built[str(name)] = read(name, form)
        return built

    def build(self, files: VersionFiles) -> Ruleset:
        family, version = self.family, self.version
        self.declare_inputs()
        self.names.of_other_versions = set(map(str, family.quantities.keys() - version.rules.keys()))
        self.each(version.rules, self.declare_rule)
        self.each(version.rules, self.declare_row_rule)
        if version.standing is None or version.title is None:
            lacking = Text("a version needs a title and a standing", "een versie heeft title en standing nodig")
            self.problems.add(lacking, files.merged.location)
        self.problems.raise_if_any()
        assert version.standing and version.title

        boundable = frozenset(map(str, version.rules.keys() - self.names.functions.keys()))
        clauses = ClauseReader(Resolver(self.names), self.citations, family.checks, self.inputs, boundable)
        rules = self.each(version.rules, lambda name, form: self.rule(name, form, clauses))
        inputs = {
            key: with_default_and_bounds(declared, self.input_forms[key], self.names, self.problems)
            for key, declared in self.inputs.items()
        }
        for name in family.key_results:
            if name not in self.names.of_other_versions:
                with self.problems.collecting(name.location):
                    self.names.find(name, ())
        for figure in version.figures.values():
            with self.problems.collecting():
                require_group(figure.group, family.groups)
        declared_order = [str(name) for name in (*family.quantities, *family.inputs, *rules) if name in rules]
        check_order = [str(name) for name in dict.fromkeys((*family.checks, *version.checks))]
        checks = self.each(version.checks, clauses.check)
        ruleset = Ruleset(
            family=files.family,
            version=files.version,
            family_title=family.title,
            family_summary=family.summary,
            title=self.citations.bilingual(version.title),
            document=self.citations.bilingual(version.document or version.title),
            standing=version.standing,
            summary=version.summary,
            known_through=version.known_through and self.citations.bilingual(version.known_through),
            parents=files.parents,
            shipped=files.shipped,
            digest="",
            groups={str(name): title for name, title in family.groups.items()},
            inputs=inputs,
            quantities=self.names.quantities | inputs,
            rules={name: rules[name] for name in declared_order},
            checks={name: checks[name] for name in check_order if name in checks},
            limits=self.each(version.limits, clauses.limit),
            requirements=self.each(version.requirements, clauses.requirement),
            warnings=self.each(version.warnings, clauses.remark),
            notes=self.each(version.notes, clauses.remark),
            not_covered={str(name): text for name, text in version.not_covered.items()},
            figures=self.each(version.figures, clauses.figure),
            family_checks=tuple(check_order),
            key_results=tuple(str(name) for name in family.key_results if name in rules),
        )
        self.problems.raise_if_any()
        # Set in place: a copy would work out its dependencies again.
        object.__setattr__(ruleset, "digest", _digest(ruleset, files))
        return ruleset

    def declare_inputs(self) -> None:
        for name, form in (*self.family.inputs.items(), *self.version.inputs.items()):
            with self.problems.collecting(name.location):
                if name in self.inputs or name in self.family.quantities:
                    raise refusal(Text("'{name}' is declared twice", "'{name}' is twee keer benoemd").format(name=name))
                require_group(form.group, self.family.groups)
                for declared, part in declared_inputs(name, form):
                    self.inputs[declared.key], self.input_forms[declared.key] = declared, part
                if form.columns:
                    self.names.tables[str(name)] = {str(column): f"{name}.{column}" for column in form.columns}
        for name, required in self.version.required.items():
            if name in self.inputs:
                self.inputs[str(name)] = replace(self.inputs[name], required=required)
            else:
                unknown = Text("unknown input '{name}'", "onbekende invoer '{name}'").format(name=name)
                self.problems.add(unknown + suggestion(name, self.inputs), name.location)
        self.names.quantities.update(self.inputs)

    def declare_rule(self, name: Scalar, form: RuleForm) -> None:
        require_name(name)
        if name in self.inputs:
            if not getattr(self.input_forms[name], "replaces_rule", False) or form.per or form.of:
                taken = Text(
                    "'{name}' is an input; to let it replace this rule, give the input 'replaces_rule: true'",
                    "'{name}' is invoer; geef die 'replaces_rule: true' om haar deze regel te laten vervangen",
                )
                raise refusal(taken.format(name=name))
            return
        declared = self.family.quantities.get(name, form)
        if declared is not form and form.model_fields_set & QuantityForm.model_fields.keys():
            twice = Text("family.yaml declares '{name}' already", "family.yaml benoemt '{name}' al")
            raise refusal(twice.format(name=name))
        require_group(declared.group, self.family.groups)
        hook = hook_of(form)
        gives_table = hook is not None and not hook.gives_value
        try:
            quantity = declared_quantity(name, declared, form.per, "table" if gives_table else None)
        except InputError as error:
            hint = suggestion(name, self.family.quantities) if declared is form else ""
            raise refusal(error.problems[0].message + hint) from None
        self.names.quantities[str(name)] = quantity
        if form.of:
            self.names.functions[str(name)] = {str(parameter): unit for parameter, unit in form.of.items()}
        if hook and gives_table:
            self.table_hooks[str(name)] = (form, declared)
            columns = {result: f"{name}.{result}" for result, port in hook.results.items() if port.column}
            self.names.hook_scalars |= {f"{name}.{result}" for result in hook.results.keys() - columns.keys()}
            self.names.tables[str(name)] = columns
            self.names.joins[str(name)] = {str(table): f"{name}.{pointer}" for table, pointer in form.joins.items()}

    def declare_row_rule(self, name: Scalar, form: RuleForm) -> None:
        if form.per:
            self.names.require_table(form.per)
            if name in self.names.tables[form.per]:
                taken = Text("{table} has a column '{name}' already", "{table} heeft al een kolom '{name}'")
                raise refusal(taken.format(table=form.per, name=name))
            self.names.tables[form.per][str(name)] = str(name)

    def hook_result(self, key: str) -> Quantity:
        self.hook_call(key.partition(".")[0])
        return self.names.quantities[key]

    def hook_call(self, name: str) -> HookCall:
        """Resolves the call of a hook that gives a table, and declares its results."""
        if call := self.hook_calls.get(name):
            return call
        if name in self.hook_calls:
            raise refusal(Text("'{name}' depends on itself", "'{name}' hangt van zichzelf af").format(name=name))
        form, declared = self.table_hooks[name]
        self.hook_calls[name] = None
        try:
            call, types = read_hook_call(form, Resolver(self.names))
        finally:
            del self.hook_calls[name]
        shown = {str(result): part for result, part in declared.results.items()}
        if stray := sorted(shown.keys() - types.keys()):
            unknown = Text("the hook gives no '{name}'", "de rekenroutine geeft geen '{name}'").format(name=stray[0])
            raise refusal(unknown + suggestion(stray[0], types))
        for result, port in call.hook.results.items():
            found, part = types[result], shown.get(result, Declared())
            if part.unit:
                require(found, Type("number", part.unit))
            self.names.quantities[f"{name}.{result}"] = Quantity(
                key=f"{name}.{result}",
                title=part.title or port.title or Text.verbatim(result),
                symbols=symbols_of(part),
                group=self.names.quantities[name].group,
                kind="text" if found.kind == "choice" else "flag" if found.kind == "flag" else "number",
                unit=part.unit or found.shown_in,
                table=name if port.column else None,
            )
        self.hook_calls[name] = call
        return call

    def rule(self, name: Scalar, form: RuleForm, clauses: ClauseReader) -> Rule:
        quantity = self.names.quantities[name]
        parameters = self.names.functions.get(name, {})
        resolver = Resolver(self.names, parameters=parameters).over(form.per)
        common = clauses.common(name, form, resolver)
        provenance = replace(common["provenance"], note=None)
        if form.cases and method_keys(form):
            raise refusal(Text("with cases, the formula belongs in a case", "met cases hoort de formule in een geval"))
        if any(case.condition is None for case in form.cases[:-1]):
            raise refusal(Text("only the last case may lack an 'if'", "alleen het laatste geval mag 'if' missen"))
        if name in self.table_hooks:
            if form.per or form.of or set(method_keys(form)) - {"hook", "arguments", "joins"}:
                raise refusal(Text("a hook that gives a table stands alone", "een routine met een tabel staat alleen"))
            cases = [Case(None, self.hook_call(str(name)), provenance)]
        else:
            cases = [
                Case(
                    resolver.optional(case.condition),
                    read_method(case, quantity, resolver),
                    self.citations.provenance(case, provenance),
                )
                for case in form.cases
            ] or [Case(None, read_method(form, quantity, resolver), provenance)]
        if parameters and (form.per or form.applies or form.cases or not isinstance(cases[0].method, Formula)):
            raise refusal(Text("a function is one formula", "een functie is één formule"))
        return Rule(**common, cases=tuple(cases), per=form.per and str(form.per), parameters=parameters)


def _digest(ruleset: Ruleset, files: VersionFiles) -> str:
    """Of all that this version says. Comments, layout, and what the family holds for other versions do not count."""
    in_use = {*ruleset.order, *ruleset.checks}
    declared = {
        section: {name: part for name, part in items.items() if name in in_use}
        for section in ("inputs", "quantities", "checks")
        if isinstance(items := files.family_file.get(section), Mapping)
    }
    return sha256(json.dumps([ruleset.id, declared, files.merged], sort_keys=True).encode()).hexdigest()
