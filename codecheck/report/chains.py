"""From the trace's workings to what is printed: `name = formula = substituted = result`, with nothing said twice."""

from collections.abc import Iterator

from codecheck.engine.working import ABSENT, Working
from codecheck.language import tree
from codecheck.language.text import EMPTY, Text
from codecheck.language.tree import Node
from codecheck.report.document import Formula, Inline, Math, Notation
from codecheck.report.wording import listed


def settled(node: Node) -> Node:
    """A substitution without the parts that a plain true or false puts aside."""
    node = tree.map_children(node, settled)
    match node:
        case tree.Conditional(tree.Flag(holds), then, otherwise):
            return then if holds else otherwise
        case tree.Not(tree.Flag(holds)):
            return tree.Flag(not holds)
        case tree.Logic(operator, operands) if tree.Flag(operator == "or") in operands:
            known = tuple(operand for operand in operands if ABSENT not in tree.walk(operand))
            return known[0] if len(known) == 1 else tree.Logic(operator, known)
    return node


def _same(first: Node, second: Node) -> bool:
    if isinstance(first, tree.Number) and isinstance(second, tree.Number):
        return first.value == second.value and (first.unit.factor == second.unit.factor or not first.value)
    return first == second


def parts_of(working: Working, with_formula: bool = True) -> list[Node]:
    substituted = settled(working.substituted)
    parts = [working.formula] * with_formula
    for part in (substituted, working.result):
        if not (parts and (part == ABSENT or _same(parts[-1], part))):
            parts.append(part)
    # A bare 0 fits every unit; the result says which.
    is_zero = isinstance(parts[-1], tree.Number) and not parts[-1].value and _same(parts[-1], working.result)
    return [*parts[:-1], working.result] if is_zero else parts


def worked(head: Node | None, working: Working, notation: Notation, with_formula: bool = True) -> list[Formula]:
    """The chain, and under it those of the ruleset's functions that it calls."""
    chain = Formula([*filter(None, [head]), *parts_of(working, with_formula)], notation)
    return [chain, *calls_in([working], notation)]


def calls_in(workings: list[Working], notation: Notation) -> list[Formula]:
    def nested(working: Working) -> Iterator[tuple[tree.Apply, Working]]:
        for call, inner in working.calls:
            yield call, inner
            yield from nested(inner)

    calls = dict(call for working in workings for call in nested(working))
    return [Formula([call, *parts_of(inner, False)], notation) for call, inner in calls.items()]


def in_line(working: Working, notation: Notation) -> Inline:
    """`formula = result`, within a sentence."""
    parts = parts_of(working)
    if len(parts) == 1 or isinstance(parts[0], tree.Number):
        return Math(parts[0], notation)
    link = " ⇒ " if isinstance(parts[-1], tree.Flag) and not isinstance(parts[0], tree.Name) else " = "
    return Math(parts[0], notation), link, Math(parts[-1], notation)


def condition(working: Working, notation: Notation) -> Inline:
    """A condition, and what this design makes of it, unless that goes without saying."""
    formula, substituted = working.formula, settled(working.substituted)
    flag = formula.operand if isinstance(formula, tree.Not) else formula
    if isinstance(flag, tree.Name) and flag.key in notation.titles:
        opening = " (" if flag is formula else Text(" (not: ", " (niet: ")
        title = notation.titles[flag.key]
        meaning, said_already = opening + title + ")", notation.symbols.get(flag.key, EMPTY).nl == title.nl
        return Math(formula, notation), Text(meaning.en, "" if said_already else meaning.nl)
    here = _unmet(formula, working.substituted) or [substituted]
    if not _has_arithmetic(formula):
        # "clay" == "sand" says less than soil == "clay".
        here = list(dict.fromkeys(_facts(formula, working.substituted)))
        has_value = any(isinstance(fact, tree.Compare) for fact in here)
        said = formula.operands if isinstance(formula, tree.Logic) and formula.operator == "and" else (formula,)
        if (len(here) == 1 and not has_value) or set(here) <= set(said):
            here = []
    shown = [Math(fact, notation) for fact in here if fact not in (formula, ABSENT) and not isinstance(fact, tree.Flag)]
    return Math(formula, notation), (Text("; here ", "; hier "), listed(shown, ", ")) if shown else ""


def _unmet(formula: Node, substituted: Node) -> list[Node]:
    """Of an `and`: what is so instead of the parts that are plainly false."""
    if not (isinstance(formula, tree.Logic) and formula.operator == "and" and isinstance(substituted, tree.Logic)):
        return []
    pairs = zip(formula.operands, substituted.operands, strict=True)
    parts = (part for part, filled_in in pairs if settled(filled_in) == tree.Flag(False))
    return [part.operand if isinstance(part, tree.Not) else tree.Not(part) for part in parts]


def _has_arithmetic(node: Node) -> bool:
    """Whether a condition does more than ask which value a name has."""
    match node:
        case tree.Compare(("==" | "!=",), (tree.Name(), tree.Choice() | tree.Number())) | tree.Member(tree.Name()):
            return False
        case tree.Logic() | tree.Not():
            return any(map(_has_arithmetic, tree.children(node)))
    return isinstance(node, tree.Compare | tree.Member | tree.Aggregate | tree.Apply | tree.Conditional)


def _facts(formula: Node, substituted: Node) -> Iterator[Node]:
    match formula, substituted:
        case tree.Name(), tree.Choice() | tree.Number():
            yield tree.Compare(("==",), (formula, substituted))
        case tree.Name() | tree.Call(), tree.Flag(holds):
            yield formula if holds else tree.Not(formula)
        case _ if type(formula) is type(substituted):
            for pair in zip(tree.children(formula), tree.children(substituted), strict=False):
                yield from _facts(*pair)


def judged(working: Working, notation: Notation) -> Inline:
    verdicts: dict[Node, Text] = {
        tree.Flag(True): Text("Holds: ", "Geldt: "),
        tree.Flag(False): Text("Does not hold: ", "Geldt niet: "),
    }
    return verdicts.get(working.result, Text("Cannot be decided: ", "Niet te bepalen: ")), condition(working, notation)
