"""One rule, check or limit of a result, worked out for a reader."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from codecheck.engine.evaluation import NOT_REACHED
from codecheck.engine.result import CheckOutcome, CheckResult
from codecheck.engine.trace import Called, LookedUp, Solved, Step
from codecheck.engine.wording import filled
from codecheck.engine.working import ABSENT, Working
from codecheck.language import tree
from codecheck.language.text import Text
from codecheck.report.chains import calls_in, condition, in_line, judged, parts_of, worked
from codecheck.report.citing import MEANING, SYMBOL, capitalised, cited, notation_of, notes_of
from codecheck.report.document import (
    Badge,
    Bar,
    Block,
    Code,
    Column,
    Entry,
    Formula,
    Inline,
    InRows,
    Label,
    Link,
    Math,
    Muted,
    Paragraph,
    Row,
    Table,
)
from codecheck.report.listings import listing, row_numbers, value_text
from codecheck.report.rulebook import hook_call, rule_entry, search_of
from codecheck.report.wording import STATUSES, listed
from codecheck.rules.model import HookCall, Rule, Solve
from codecheck.rules.references import check_key, keys_read, limit_key

MAX_ROWS_WORKED = 4
"""Of a longer table, one row of each branch is worked out."""
UTILISATION = Text("Utilisation", "Unity check")
ELSEWHERE = Text("Checked elsewhere, by the design's statement: ", "Elders getoetst, volgens opgave in het ontwerp: ")
_APPLIES = Text("Applies if ", "Van toepassing als ")


def bar_of(outcome: CheckOutcome) -> Inline:
    if outcome.utilisation is None:
        return ""
    return Bar(outcome.utilisation, STATUSES[outcome.status].tone, outcome.status == "out-of-scope")


def _distinct(steps: list[Step]) -> Iterator[tuple[Step, list[int]]]:
    """Of steps that print the same, the first, with the rows of them all."""
    prints = [(step.how, step.result, step.remark) for step in steps]
    for index, step in enumerate(steps):
        if prints.index(prints[index]) == index:
            yield step, [other.row or 0 for other, own in zip(steps, prints, strict=True) if own == prints[index]]


class Steps:
    """Each entry has the anchor `prefix + key`. Give a prefix where one document works out several results."""

    def __init__(self, result: CheckResult, prefix: str = "") -> None:
        self.result, self.trace, self.ruleset, self.prefix = result, result.trace, result.ruleset, prefix
        self.notation = notation_of(result.ruleset, prefix)
        self.listed_later: set[str] = set()
        """The tables of hooks whose rows the caller lists, beside the columns that rules add."""

    def symbol(self, key: str) -> Math:
        return Math(tree.Name(key), self.notation)

    def _branches(self, rule: Rule) -> dict[int, list[int]]:
        """The rows that stopped at each case."""
        stopped_at = self.trace.evaluation.stopped_at(rule.name)
        by_row = np.broadcast_to(stopped_at, (self.trace.rows(rule.per) if rule.per else 1, 1))[:, 0]
        return {case: np.flatnonzero(by_row == case).tolist() for case in dict.fromkeys(by_row.tolist())}

    def reads(self, key: str) -> list[str]:
        """What a rule, check, limit or default read for this design, leaving out the branches not taken."""
        rule = self.ruleset.rules.get(key)
        if key in self.result.design.inputs:
            return []
        if rule is None or rule.parameters:
            return list(self.ruleset.dependencies.get(key, ()))
        expressions = [rule.applies]
        for index in self._branches(rule).keys() - {NOT_REACHED}:
            expressions += [case.condition for case in rule.cases[: index + 1]]
            expressions += [part for case in rule.cases[index : index + 1] for part in case.method.expressions()]
        limits = (limit_key(name) for name, limit in self.ruleset.limits.items() if key in limit.rules)
        return [*keys_read(filter(None, expressions)), *limits]

    def path(self, keys: list[str]) -> set[str]:
        """`keys`, and all that they rest on for this design."""
        reached, waiting = set(), list(keys)
        while waiting:
            if (key := waiting.pop()) not in reached:
                reached.add(key)
                waiting += self.reads(key)
        return reached

    @cached_property
    def _called(self) -> set[str]:
        return self.path([key for key in self.ruleset.order if not self.ruleset.is_function(key)])

    def why_skipped(self, name: str) -> Inline:
        """For a rule with nothing to work out: it does not apply, or lacks an input. Empty for any other."""
        rule = self.ruleset.rules[name]
        if rule.parameters:
            return "" if name in self._called else Text("Not needed for this design.", "Niet nodig voor dit ontwerp.")
        if rule.per and not self.trace.rows(rule.per):
            return Text("No rows in ", "Geen rijen in "), self.symbol(rule.per), "."
        if not np.isnan(self.trace.evaluation.value(name).data).all():
            return ""
        step = self.trace.step(name, 0 if rule.per else None)
        if step.applies and step.applies.result == tree.Flag(False):
            return Text("Only if ", "Alleen als "), condition(step.applies, self.notation)
        own = any(cause.name == name and cause.kind != "missing" for cause in step.causes)
        return "" if own else step.remark

    def rule(self, name: str) -> Entry:
        """Formula, numbers and result; the branch taken and why; the clause and its marks."""
        rule, anchor = self.ruleset.rules[name], self.prefix + name
        if rule.parameters:
            return rule_entry(self.ruleset, name, self.notation, anchor, named=False)
        steps, blocks = self._per_row(rule) if rule.per else self._single(name)
        sources = list(dict.fromkeys(step.case.provenance for step in steps if step.case)) or [rule.provenance]
        reference = listed(map(cited, dict.fromkeys(replace(source, note=None) for source in sources)))
        title = capitalised(self.ruleset.quantities[name].title)
        # Alone, the title of a flag would read as a fact.
        if self.ruleset.quantities[name].kind == "flag":
            title += (
                "?"
                if rule.per or steps[0].result == ABSENT
                else "? " + capitalised(value_text(steps[0].result, self.notation))
            )
        return Entry(title, [*blocks, *notes_of(rule.provenance, *sources)], reference, anchor)

    def _single(self, name: str) -> tuple[list[Step], list[Block]]:
        step = self.trace.step(name)
        return [step], [*self._conditions([step], 1), *self._step(step)]

    def _per_row(self, rule: Rule) -> tuple[list[Step], list[Block]]:
        """Branch by branch."""
        branches = self._branches(rule)
        count = sum(map(len, branches.values()))
        worked_out: list[Step] = []
        blocks: list[Block] = []
        for rows in branches.values():
            # A row of zeros would show little.
            telling = next((row for row in rows if self.trace.number(rule.name, row)), rows[0])
            chosen = rows if count <= MAX_ROWS_WORKED else [telling]
            steps = [self.trace.step(rule.name, row) for row in chosen]
            worked_out += steps
            blocks += self._conditions(steps, count)
            for step, alike in _distinct(steps):
                blocks += self._step(step, step is steps[0], alike)
            if others := [row for row in rows if row not in chosen]:
                blocks.append(Paragraph(Text("Likewise ", "Evenzo ") + row_numbers(others) + ".", small=True))
        return worked_out, blocks

    def _conditions(self, steps: list[Step], count: int) -> Iterator[Block]:
        """Of rows that took one branch. What reads the same for several rows stands once."""
        tried = [[*filter(None, [step.applies]), *(working for _, working in step.tried)] for step in steps]
        for workings in zip(*tried, strict=False):
            lines = [self._judged(working, step) for working, step in zip(workings, steps, strict=True)]
            for index, line in enumerate(lines):
                if lines.index(line) == index:
                    rows = [step.row or 0 for step, other in zip(steps, lines, strict=True) if other == line]
                    label = capitalised(row_numbers(rows)) + ". " if len(rows) < count else ""
                    yield Paragraph((label, line), small=True)
            yield from calls_in(list(workings), self.notation)

    def _judged(self, working: Working, step: Step) -> Inline:
        if working is step.applies and working.result == tree.Flag(False):
            return Text("No value. Only if ", "Geen waarde. Alleen als "), condition(working, self.notation)
        return judged(working, self.notation)

    def _step(self, step: Step, with_formula: bool = True, rows: Sequence[int] = ()) -> Iterator[Block]:
        """`rows` are those that all come out as this step."""
        name, notation = step.rule.name, self.notation
        head = InRows(name, tuple(rows)) if rows else tree.Name(name)
        row = capitalised(row_numbers(rows)) + ". " if rows else ""
        if step.given:
            yield Formula([head, step.result], notation)
            replaced = Text(
                "Given in the design, in place of the rule.", "Opgegeven in het ontwerp, in plaats van de regel."
            )
            yield Paragraph((replaced, " ", step.given.origin or ""), small=True)
            return
        match step.how:
            case Working() if step.result == ABSENT and step.how.result != ABSENT:
                yield Formula([head, step.how.formula], notation)
            case Working():
                yield from worked(head, step.how, notation, with_formula)
            case LookedUp(key, entry):
                in_range = entry is not None and entry[0] != key.result
                found = (Text(", entry ", ", ingang "), Math(entry[0], notation)) if entry and in_range else ""
                table = Text("From the rule's table, for ", "Uit de tabel van de regel, voor ")
                yield Paragraph((row, table, in_line(key, notation), found), small=True)
                if entry and step.result != ABSENT:
                    yield Formula([head, *parts_of(Working(entry[1], entry[1], step.result))], notation)
            case Solved():
                yield from self._solved(step, step.how, head)
            case Called():
                yield from self._called_hook(step, step.how, head, with_formula)
        if step.applies and step.applies.result == tree.Flag(False):
            return
        if step.result == ABSENT:
            yield Paragraph((row, step.remark))
        elif any(cause.kind == "limit" for cause in step.causes):
            exceeded = (cause.name.rpartition(":")[2] for cause in step.causes if cause.kind == "limit")
            indicative = Text("Indicative only. Outside the limit: ", "Alleen indicatief. Buiten de grens: ")
            yield Paragraph((row, indicative, self._limit_links(list(exceeded))), small=True)

    def _limit_links(self, names: list[str]) -> Inline:
        links = (Link(self.ruleset.limits[name].title, self.prefix + limit_key(name)) for name in names)
        return listed(links), "."

    def _solved(self, step: Step, solved: Solved, head: tree.Node) -> Iterator[Block]:
        assert step.case and isinstance(step.case.method, Solve)
        notation, solve = self.notation, step.case.method
        bounds = [in_line(working, notation) for working in (solved.start, solved.end, solved.step) if working]
        yield Paragraph(search_of(solve, Math(head, notation), *bounds), small=True)
        yield Formula([solve.equation.tree], notation)
        if solved.left and solved.right and solved.residual and step.result != ABSENT:
            yield Formula([head, step.result], notation)
            residual = Text("Filled in, with a residual of ", "Ingevuld, met een residu van ")
            apart = Text("Filled in; left minus right is ", "Ingevuld; links min rechts is ")
            yield Paragraph(
                (apart if solved.step else residual, value_text(solved.residual, notation), ":"), small=True
            )
            for word, side in ((Text("left", "links"), solved.left), (Text("right", "rechts"), solved.right)):
                yield Formula([Label(word), *parts_of(side, with_formula=False)], notation)
            yield from calls_in([solved.left, solved.right], notation)

    def _called_hook(self, step: Step, called: Called, head: tree.Node, with_method: bool) -> Iterator[Block]:
        assert step.case and isinstance(step.case.method, HookCall)
        hook, notation, name = step.case.method.hook, self.notation, step.rule.name
        arguments = {
            argument: [in_line(p, notation) if isinstance(p, Working) else Math(p.tree, notation) for p in parts]
            for argument, parts in called.arguments.items()
        }
        yield from hook_call(hook, arguments)[0 if with_method else 1 :]
        if step.result == ABSENT:
            return
        if hook.gives_value:
            yield Formula([head, step.result], notation)
            return
        results = [self.ruleset.quantities[f"{name}.{result}"] for result in hook.results]
        singles = [
            Row([self.symbol(result.key), result.title, value_text(self.trace.shown(result.key), notation)])
            for result in results
            if not result.table
        ]
        if singles:
            yield Table(
                [Column(SYMBOL), Column(MEANING), Column(Text("Result", "Uitkomst"), "right")], singles, compact=True
            )
        if name in self.listed_later:
            yield Paragraph(
                Text("Its rows are listed further on.", "De rijen staan verderop in een tabel."), small=True
            )
        else:
            yield from listing(self.trace, name, [result for result in results if result.table], notation)

    def check(self, name: str) -> Entry:
        step, outcome, notation = self.trace.check(name), self.result.checks[name], self.notation
        blocks: list[Block] = []
        if step.applies:
            blocks.append(Paragraph((_APPLIES, condition(step.applies, notation)), small=True))
        if not (step.applies and step.applies.result == tree.Flag(False)):
            for side in (step.demand, step.resistance):
                if side and side.result != ABSENT and not isinstance(side.formula, tree.Name | tree.Number):
                    blocks += worked(None, side, notation)
            blocks += worked(None, step.holds, notation)
        ratio = (UTILISATION, " ", bar_of(outcome), "   ") if outcome.utilisation is not None else ""
        blocks.append(Paragraph((ratio, STATUSES[outcome.status], "   ", outcome.reason)))
        if outcome.elsewhere:
            blocks.append(Paragraph((ELSEWHERE, outcome.elsewhere)))
        own = [limit for limit in step.limits if not self.ruleset.limits[limit].bounds_version]
        if own and outcome.status != "not-applicable":
            blocks.append(Paragraph((Text("Limits: ", "Grenzen: "), self._limit_links(own)), small=True))
        blocks += notes_of(step.check.provenance)
        title = (step.check.title, "  ", Muted(Code(name)))
        return Entry(title, blocks, cited(step.check.provenance), self.prefix + check_key(name))

    def limit(self, name: str) -> Entry:
        step, notation = self.trace.limit(name), self.notation
        blocks: list[Block] = []
        if step.applies:
            blocks.append(Paragraph((_APPLIES, condition(step.applies, notation)), small=True))
        if step.applies and step.applies.result == tree.Flag(False):
            status = STATUSES["not-applicable"]
        else:
            blocks += worked(None, step.holds, notation)
            status = _WITHIN[step.within]
        if step.within is False and step.limit.outside:
            blocks.append(Paragraph(filled(step.limit.outside, self.trace.evaluation)))
        blocks += notes_of(step.limit.provenance)
        title = (capitalised(step.limit.title), "   ", status)
        return Entry(title, blocks, cited(step.limit.provenance), self.prefix + limit_key(name))

    def entry(self, key: str) -> Entry:
        """Of a rule by its name, or of a check or a limit by its `check_key` or `limit_key`."""
        kind, _, name = key.rpartition(":")
        return {"check": self.check, "limit": self.limit}.get(kind, self.rule)(name)


_WITHIN = {
    True: Badge(Text("within", "binnen de grens"), "good"),
    False: Badge(Text("outside", "buiten de grens"), "open"),
    None: Badge(Text("cannot be decided", "niet te bepalen"), "open"),
}
