"""Where a design passes, for each version, and what governs at each boundary."""

from codecheck.analysis.samples import HIGHEST
from codecheck.analysis.size import Boundary, Sizes, Sizing
from codecheck.language.text import Text
from codecheck.report.document import Badge, Block, Column, Document, Inline, Muted, Paragraph, Row, Section, Table
from codecheck.report.plots import STATE_BADGES, curves, input_heading, input_symbol, position_text
from codecheck.report.sweep import VERSION, check_names, framed, reading_notes, remarks, span, stretch_table, titled
from codecheck.report.wording import utilisation
from codecheck.rules.references import check_key

_SIZING_OF = Text("Sizing of ", "Dimensionering van ")
_MOST_MEMBERS_LISTED = 40


def _limited_by(sizes: Sizes, boundary: Boundary | None, by_id: bool) -> Inline:
    if boundary is None:
        return Muted(Text("end of the range searched", "einde van het onderzochte bereik"))
    if boundary.check is None:
        return STATE_BADGES[boundary.beyond].label
    name = check_names(sizes.scan, [boundary.check], by_id)
    return name if boundary.beyond == "fail" else (name, Muted(" (" + STATE_BADGES[boundary.beyond].label + ")"))


def _answers(sizing: Sizing, by_id: bool) -> Table:
    rows = []
    for sizes in sizing.results:
        version = sizes.ruleset.version if by_id else sizes.ruleset.title
        for index, stretch in enumerate(sizes.passing):
            limits = (_limited_by(sizes, boundary, by_id) for boundary in sizes.bounds_of(stretch))
            rows.append(Row(["" if index else version, Badge(span(sizes.scan, stretch), "good"), *limits]))
        if not sizes.passing:
            judged = {stretch.state for stretch in sizes.scan.stretches} - {"bad-input"} == {"fail"}
            rows.append(
                Row(
                    [
                        version,
                        Badge(Text("nowhere in this range", "nergens in dit bereik"), "bad" if judged else "open"),
                        "",
                        "",
                    ]
                )
            )
    headings: list[Inline] = [
        VERSION,
        (Text("Passes for ", "Voldoet voor "), input_symbol(sizing.variation, sizing.results[0].ruleset, by_id)),
        Text("Governs below", "Maatgevend eronder"),
        Text("Governs above", "Maatgevend erboven"),
    ]
    return Table([Column(heading) for heading in headings], rows)


def _members(sizing: Sizing, by_id: bool) -> list[Block]:
    """Of a choice or a short list, each with its verdict and its highest utilisation."""
    variation, runs, grid = sizing.variation, sizing.sweep.results, sizing.sweep.grids[0]
    if variation.continuous or len(grid) > _MOST_MEMBERS_LISTED:
        return []

    def cell(index: int, point: int) -> Inline:
        samples, ruleset = runs[index].samples, runs[index].ruleset
        badge, highest = STATE_BADGES[samples.states[point]], float(samples.figures[HIGHEST][point])
        judged = (name for name in ruleset.checks if samples.statuses[name][point] == samples.states[point])
        name = next((name for name in judged if samples.figures[check_key(name)][point] == highest), None)
        if name is None or badge.tone == "open":
            return badge
        return badge, " ", utilisation(highest), " ", Muted(name if by_id else ruleset.checks[name].title)

    rows = [
        Row([position_text(variation, position, runs[0].ruleset, True), *(cell(i, point) for i in range(len(runs)))])
        for point, position in enumerate(grid)
    ]
    columns = [Column(run.ruleset.version if by_id else run.ruleset.title) for run in runs]
    return [Table([Column(input_heading(variation, runs[0].ruleset, by_id)), *columns], rows)]


def _method(sizing: Sizing) -> list[Block]:
    said = Text(
        "The range was scanned in {steps} steps, and refined wherever an outcome changed. Each end is rounded inward "
        "and checked again as printed. A stretch narrower than one step can be missed.",
        "Het bereik is in {steps} stappen doorzocht, en verfijnd waar een uitkomst veranderde. Elke grens is naar "
        "binnen afgerond en zoals afgedrukt opnieuw getoetst. Een gebied smaller dan één stap kan zijn gemist.",
    )
    return [Paragraph(said.format(steps=len(sizing.sweep.grids[0]) - 1), small=True)] * sizing.variation.continuous


def size_document(sizing: Sizing) -> Document:
    sweep = sizing.sweep
    whole = [*_members(sizing, False), stretch_table(sweep)]
    blocks = [
        _answers(sizing, False),
        *_method(sizing),
        *remarks(sweep),
        *curves(sweep),
        *reading_notes(sweep),
        Section(Text("The whole range", "Het hele bereik"), whole),
    ]
    return titled(sweep, _SIZING_OF, framed(sweep, blocks))


def size_summary(sizing: Sizing) -> Document:
    sweep = sizing.sweep
    blocks = [
        *_members(sizing, True),
        stretch_table(sweep, True),
        *remarks(sweep, by_id=True),
        *_method(sizing),
        _answers(sizing, True),
    ]
    return titled(sweep, _SIZING_OF, blocks, by_id=True)
