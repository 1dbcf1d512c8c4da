"""The four ways in which a rule gets its value: a formula, a look-up table, an equation, a hook."""

from dataclasses import replace

from codecheck.hooks.interface import Hook, Port
from codecheck.hooks.registry import find_hook
from codecheck.language.errors import Problems, refusal, suggestion
from codecheck.language.parser import parse_expression
from codecheck.language.text import Text
from codecheck.language.tree import Compare, Expression, Node, Parameter, walk
from codecheck.language.units import parse_unit
from codecheck.language.yaml_nodes import Scalar
from codecheck.rules.file_forms import MethodForm
from codecheck.rules.literals import literal_value, read_literal
from codecheck.rules.model import Argument, Formula, HookCall, Lookup, Method, Quantity, Solve
from codecheck.rules.names import Names
from codecheck.rules.resolver import Resolver
from codecheck.rules.types import ANY_NUMBER, FLAG, Type, common, require, type_of

_COMPANIONS = {
    "formula": (),
    "lookup": ("table",),
    "solve": ("between", "steps", "step", "no_root"),
    "hook": ("arguments", "joins"),
}


def method_keys(form: MethodForm) -> list[str]:
    return [key for main, others in _COMPANIONS.items() for key in (main, *others) if getattr(form, key)]


def read_method(form: MethodForm, quantity: Quantity, resolver: Resolver) -> Method:
    used = set(method_keys(form))
    if not any(main in used and used <= {main, *others} for main, others in _COMPANIONS.items()):
        raise refusal(
            Text(
                "expected exactly one of: formula; cases; lookup and table; solve and between; hook and with",
                "verwacht wordt precies een van: formula; cases; lookup en table; solve en between; hook en with",
            )
        )
    if form.formula:
        return Formula(resolver.resolve(form.formula, type_of(quantity)))
    if form.lookup:
        return _lookup(form.lookup, form.table, quantity, resolver)
    if form.solve:
        return _solve(form.solve, form, quantity, resolver)
    call, results = read_hook_call(form, resolver)
    if not call.hook.gives_value:
        alone = Text(
            "the hook '{name}' gives several results, so it cannot stand in a case",
            "de rekenroutine '{name}' geeft meer resultaten en kan dus niet in een geval staan",
        )
        raise refusal(alone.format(name=call.hook.name))
    require(results["value"], type_of(quantity))
    return call


def _lookup(source: Expression, table: dict[Scalar, Scalar], quantity: Quantity, resolver: Resolver) -> Lookup:
    key, found = resolver.typed(source)
    options = {option: Text.verbatim(option) for option in sorted(found.options or ())}
    if not table or not (found.kind == "number" or options):
        raise refusal(
            Text("lookup needs a choice or a number, and a table", "lookup vraagt een keuze of getal, en table")
        )
    keyed = Quantity(
        key="", title=quantity.title, kind="choice" if options else "number", unit=key.unit, options=options
    )
    problems = Problems()
    entries: list[tuple[Node, Node]] = []
    seen: list[float] = []
    for word, value in table.items():
        with problems.collecting(word.location):
            literal = read_literal(word, keyed)
            if literal_value(literal) in seen or (not options and seen and literal_value(literal) < seen[-1]):
                raise refusal(
                    Text("keys must differ, and numbers rise", "sleutels moeten verschillen, getallen stijgen")
                )
            seen.append(literal_value(literal))
            entries.append((literal, read_literal(value, quantity, unit=quantity.unit)))
    problems.raise_if_any()
    return Lookup(key, tuple(entries))


def _solve(source: Expression, form: MethodForm, quantity: Quantity, resolver: Resolver) -> Solve:
    equation = replace(resolver, parameters={quantity.key: quantity.unit}).resolve(source, FLAG)
    senses = [("<=",), (">=",)] if form.steps or form.step else [("==",)]
    well_formed = (
        isinstance(equation.tree, Compare)
        and equation.tree.operators in senses
        and any(isinstance(node, Parameter) for node in walk(equation.tree))
        and quantity.kind == "number"
        and not (form.steps and form.step)
    )
    if not well_formed or form.between is None or not isinstance(source.tree, Compare):
        expected = Text(
            "expected 'a == b' in {name}, with between; or 'a <= b', with between and either steps or step",
            "verwacht wordt 'a == b' in {name}, met between; of 'a <= b', met between en ofwel steps ofwel step",
        )
        raise refusal(expected.format(name=quantity.key), source.location)
    side = replace(source, tree=source.tree.operands[0])
    unit = replace(resolver, parameters={quantity.key: quantity.unit}).resolve(side, ANY_NUMBER).unit
    start, end = (resolver.resolve(bound, type_of(quantity)) for bound in form.between)
    step = resolver.optional(form.step, type_of(quantity))
    return Solve(replace(equation, unit=unit), start, end, form.steps, step, form.no_root)


def hook_of(form: MethodForm) -> Hook | None:
    return find_hook(form.hook, form.hook.location) if form.hook else None


def read_hook_call(form: MethodForm, resolver: Resolver) -> tuple[HookCall, dict[str, Type]]:
    """The call, and the type of each of the hook's results."""
    hook = hook_of(form)
    assert hook
    for key in form.arguments:
        if key not in hook.arguments:
            unknown = Text("unknown argument '{name}'", "onbekend argument '{name}'").format(name=key)
            raise refusal(unknown + suggestion(key, hook.arguments), key.location)
    written = {str(name): words for name, words in form.arguments.items()}
    arguments: dict[str, tuple[Argument, ...]] = {}
    types: dict[str, Type] = {}
    for name, port in hook.arguments.items():
        words = written.get(name, ())
        if len(words) != 1 and not (port.column and words):
            lacking = Text("the hook '{hook}' needs one '{name}'", "de rekenroutine '{hook}' vraagt één '{name}'")
            raise refusal(lacking.format(hook=hook.name, name=name))
        types[name] = expected = _port_type(port, types)
        for word in words:
            source = parse_expression(word, word.location)
            table = resolver.table_in(source.tree) if port.column else None
            expression, found = resolver.over(table).typed(source, types[name] if types[name].unit else expected)
            types[name] = common(found, types[name])
            arguments[name] = (*arguments.get(name, ()), Argument(expression, table))
    for table, pointer in form.joins.items():
        resolver.names.require_table(table)
        if pointer not in hook.results or not hook.results[pointer].column:
            raise refusal(
                Text("the hook gives no such column", "de rekenroutine geeft deze kolom niet"), pointer.location
            )
    call = HookCall(hook, arguments, {str(table): str(pointer) for table, pointer in form.joins.items()})
    return call, {name: _port_type(port, types) for name, port in hook.results.items()}


def _port_type(port: Port, arguments: dict[str, Type]) -> Type:
    if port.like in arguments:
        return arguments[port.like]
    if port.kind != "number":
        return FLAG if port.kind == "flag" else Type("choice")
    if port.like:
        units = {name: found.shown_in for name, found in arguments.items()}
        return Resolver(Names(_no_results), parameters=units).typed(parse_expression(port.like))[1]
    return Type("number", parse_unit(port.unit)) if port.unit else ANY_NUMBER


def _no_results(key: str) -> Quantity:
    raise KeyError(key)
