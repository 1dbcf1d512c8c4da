"""A sweep as a document and as CSV."""

import math
from collections import Counter
from collections.abc import Iterable

import numpy as np

from codecheck.analysis.attribution import plain_name
from codecheck.analysis.samples import HIGHEST, STATES
from codecheck.analysis.scan import Scan, Stretch
from codecheck.analysis.sweep import Run, Sweep
from codecheck.language.numbers import localised, rounded
from codecheck.language.text import Language, Text, join
from codecheck.report import versions
from codecheck.report.check import title_blocks
from codecheck.report.citing import capitalised
from codecheck.report.csv_fields import as_field
from codecheck.report.document import (
    Block,
    Code,
    Column,
    Document,
    Folded,
    Inline,
    Items,
    Muted,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
)
from codecheck.report.plots import (
    STATE_BADGES,
    curves,
    figure_title,
    input_heading,
    input_symbol,
    input_title,
    position_text,
    verdict_map,
)
from codecheck.report.wording import SIGNS, listed, utilisation, written

VERSION = Text("Version", "Versie")
_VERDICT = Text("Verdict", "Oordeel")
_ROWS_IN_TERMINAL = 20
_ROWS_ON_PAPER = 25
_MOST_JUMPS_LISTED = 6
_MOST_MEMBERS_NAMED = 6
_MAP_IN_TERMINAL = (20, 50)
_MAP_SIGNS = dict(zip(STATES, "+x?!.", strict=True))
_BRACKETS = Text(
    "A figure in brackets, or a dotted line, is indicative only: it is out of scope.",
    "Een getal tussen haakjes, of een stippellijn, is alleen indicatief: het valt buiten het toepassingsgebied.",
)
_HIGHEST = Text(
    "The highest utilisation is that of the checks that are judged.",
    "De hoogste unity check is die van de toetsen die zijn uitgevoerd.",
)


def titled(sweep: Sweep, lead: Text, blocks: list[Block], by_id: bool = False) -> Document:
    rulesets = [run.ruleset for run in sweep.results]
    names = join((one.name if by_id else input_title(one) for one in sweep.variations), Text(" and ", " en "))
    title = lead + names + ": " + rulesets[0].family_title
    return Document(title, blocks, versions.subtitle(rulesets), versions.running_header(rulesets))


def framed(sweep: Sweep, blocks: list[Block]) -> list[Block]:
    """With the title block before it, and the inputs and the versions after it."""
    varied = [variation.declared.key for variation in sweep.variations]
    in_table = Text(
        ". Under Inputs, a varied cell of a table shows one of the values tried.",
        ". Bij de invoer toont een gevarieerde cel van een tabel één van de onderzochte waarden.",
    )
    named = (
        (input_symbol(one, sweep.results[0].ruleset), ", ", input_title(one), " ", Muted(Code(one.name)))
        for one in sweep.variations
    )
    return [
        *title_blocks(sweep.specimens[0]),
        Paragraph(
            (Text("Varied: ", "Gevarieerd: "), listed(named), in_table if any("." in key for key in varied) else "")
        ),
        *blocks,
        *versions.inputs_section(sweep.specimens, varied),
        *versions.closing_sections([run.ruleset for run in sweep.results]),
    ]


def remarks(sweep: Sweep, by_id: bool = False) -> list[Block]:
    """What qualifies every figure of it."""
    lines: list[Inline] = []
    for run in sweep.results:
        ruleset = run.ruleset
        if ruleset.standing in ("proposal", "superseded", "project-basis") or not ruleset.shipped:
            lines.append((Strong(ruleset.title), ": ", versions.standing(ruleset), "."))
        for variation in sweep.variations:
            if variation.declared.key not in ruleset.inputs_read:
                unread = input_symbol(variation, ruleset, by_id)
                lines.append((Strong(ruleset.title), Text(" does not read ", " gebruikt geen "), unread, "."))
    titles = {name: check.title for run in sweep.results for name, check in run.ruleset.checks.items()}
    for name, reason in sweep.results[0].sampler.design.elsewhere.items():
        stated = Text(" is checked elsewhere, by the design's statement: ", " is volgens het ontwerp elders getoetst: ")
        lines.append((name if by_id else titles.get(name, Code(name)), stated, "“", reason, "”."))
    assumed = (one.input for result in sweep.specimens for one in result.trace.assumptions if one.input.favourable)
    if favourable := dict.fromkeys(declared.key if by_id else declared.title for declared in assumed):
        lead = Text(
            "Not given, with a default that favours the design: ", "Niet opgegeven, met een gunstige standaardwaarde: "
        )
        lines.append(lead + join(favourable, ", " if by_id else "; ") + ".")
    warned = Text(
        "Warnings depend on the value: check the design with the one you choose.",
        "Waarschuwingen hangen af van de waarde: toets het ontwerp met de gekozen waarde.",
    )
    return [Items([*lines, warned])]


def span(scan: Scan, stretch: Stretch) -> Text:
    """Of a choice or a list, the members themselves: what lies between them is not checked."""
    variation, start, end = scan.variation, stretch.first.position, stretch.last.position
    positions = (
        sorted({start, end}) if variation.continuous else [at for at in variation.positions if start <= at <= end]
    )
    texts = [position_text(variation, at, scan.ruleset, bare=at != end) for at in positions]
    if variation.continuous:
        return join(texts, Text(" to ", " t/m "))
    if len(texts) > _MOST_MEMBERS_NAMED and not variation.members:
        texts[2:-1] = [Text.verbatim("…")]
    return join(texts, ", " if variation.members else "; ")


def check_names(scan: Scan, names: list[str], by_id: bool) -> Text:
    if len(names) == len(scan.ruleset.checks) > 1:
        return Text("All checks", "Alle toetsen")
    return join(names) if by_id else join((scan.ruleset.checks[name].title for name in names), "; ")


def _because(scan: Scan, stretch: Stretch, by_id: bool) -> Inline:
    names = check_names(scan, list(stretch.checks), by_id)
    if stretch.state in ("pass", "fail"):
        return names
    return names + ". " if names else "", Muted(stretch.reason)


def stretch_table(sweep: Sweep, by_id: bool = False) -> Table:
    rows = []
    for scan in (run.scan for run in sweep.results if run.scan):
        for index, stretch in enumerate(scan.stretches):
            version = "" if index else scan.ruleset.version if by_id else scan.ruleset.title
            rows.append(
                Row([version, span(scan, stretch), STATE_BADGES[stretch.state], _because(scan, stretch, by_id)])
            )
    because = Text("Because of", "Vanwege")
    along = sweep.variations[0]
    return Table(
        [
            Column(VERSION),
            Column(input_symbol(along, sweep.results[0].ruleset, by_id), "right" if along.continuous else "left"),
            Column(_VERDICT),
            Column(because),
        ],
        rows,
    )


def _figure(key: str, value: float) -> Text:
    return written(rounded(value)) if key == plain_name(key) else utilisation(value)


def _jumps(sweep: Sweep, by_id: bool = False) -> list[Block]:
    lines: list[Inline] = []
    said = Text("at {at} from {before} to {after}", "bij {at} van {before} naar {after}")
    for key in sweep.shown:
        for scan in (run.scan for run in sweep.results if run.scan and key in run.samples.figures):
            jumps = [
                said.format(
                    at=position_text(scan.variation, jump.position, scan.ruleset),
                    before=written(rounded(jump.before)),
                    after=written(rounded(jump.after)),
                )
                for jump in scan.jumps(key)
            ]
            if jumps:
                named = join([*jumps[:_MOST_JUMPS_LISTED], *["…"] * (len(jumps) > _MOST_JUMPS_LISTED)], "; ")
                title = figure_title(sweep, key, by_id)
                lines.append((Strong(scan.ruleset.title), ": ", title, Text(" jumps ", " springt "), named, "."))
    return [Items(lines)] if lines else []


def _value_table(sweep: Sweep, key: str, most: int, by_id: bool = False) -> Table:
    variation, grid = sweep.variations[0], sweep.grids[0]
    stride = math.ceil((len(grid) - 1) / most) or 1
    runs = [run for run in sweep.results if key in run.samples.figures]

    def cell(run: Run, point: int) -> Inline:
        value, badge = float(run.samples.figures[key][point]), STATE_BADGES[run.samples.states[point]]
        text = Text.verbatim("–") if math.isnan(value) else _figure(key, value)
        shown = "(" + text + ")" if run.samples.indicative[key][point] and not math.isnan(value) else text
        return shown, "" if badge.tone == "neutral" else f" {SIGNS[badge.tone]}"

    rows = [
        Row([position_text(variation, grid[point], runs[0].ruleset, True), *(cell(run, point) for run in runs)])
        for point in dict.fromkeys((*range(0, len(grid), stride), len(grid) - 1))
    ]
    columns = [Column(run.ruleset.version if by_id else run.ruleset.title, "right") for run in runs]
    heading = input_heading(variation, runs[0].ruleset, by_id)
    typed = f" ({plain_name(key)})" if by_id and key != HIGHEST else ""
    return Table([Column(heading, "right"), *columns], rows, capitalised(figure_title(sweep, key)) + typed)


def reading_notes(sweep: Sweep) -> list[Block]:
    marks = (run.samples.indicative.get(key) for run in sweep.results for key in sweep.shown)
    notes = [_HIGHEST] * (HIGHEST in sweep.shown) + [_BRACKETS] * any(m is not None and m.any() for m in marks)
    return [Paragraph(join(notes, " "), small=True)] if notes else []


def _signs() -> Paragraph:
    signs = Text(
        "The sign is the verdict: ✓ pass, ✗ fail, ! incomplete or out of scope.",
        "Het teken is het oordeel: ✓ voldoet, ✗ voldoet niet, ! onvolledig of buiten het toepassingsgebied.",
    )
    return Paragraph(signs, small=True)


def _measured(sweep: Sweep) -> list[Block]:
    if sweep.measured is None:
        return []
    counts = Counter(point.credit for point in sweep.measured.points)
    said = Text("Measured points from {file}: {count}", "Meetpunten uit {file}: {count}")
    credits = join((f"{credit}: {count}" for credit, count in counts.items() if credit), "; ")
    left_out = Text(
        " Rows without a value or outside the range: {count}.", " Rijen zonder waarde of buiten het bereik: {count}."
    )
    text = said.format(file=sweep.measured.path.name, count=counts.total())
    text += (Text(". By ", ". Van ") + credits if credits else "") + Text.verbatim(".")
    return [Paragraph(text + (left_out.format(count=sweep.measured.left_out) if sweep.measured.left_out else ""))]


def _shares(sweep: Sweep) -> list[Block]:
    counts = [Counter(run.states) for run in sweep.results]
    states = [state for state in STATES if any(count[state] for count in counts)]
    rows = [
        Row([run.ruleset.title, *(str(count[state]) for state in states)])
        for run, count in zip(sweep.results, counts, strict=True)
    ]
    caption = Text("Points of {across} × {upward}", "Punten van {across} × {upward}")
    table = Table(
        [Column(VERSION), *(Column(STATE_BADGES[state], "right") for state in states)],
        rows,
        caption.format(across=len(sweep.grids[0]), upward=len(sweep.grids[1])),
    )
    coarse = Text(
        "Only these points are checked: an edge on the map is as accurate as the distance between them.",
        "Alleen deze punten zijn getoetst: een grens op de kaart is zo nauwkeurig als hun onderlinge afstand.",
    )
    return [table, Paragraph(coarse, small=True)]


def _map_in_letters(sweep: Sweep, run: Run) -> Table:
    across, upward = sweep.variations
    states = run.samples.states.reshape(len(sweep.grids[1]), len(sweep.grids[0]))
    down, along = (
        math.ceil((count - 1) / most) or 1 for count, most in zip(states.shape, _MAP_IN_TERMINAL, strict=True)
    )
    rows = [
        Row([position_text(upward, position, run.ruleset, True), "".join(_MAP_SIGNS[state] for state in line[::along])])
        for position, line in zip(sweep.grids[1][::down], states[::down], strict=True)
    ]
    ends = (position_text(across, position, run.ruleset) for position in sweep.grids[0][::along][[0, -1]])
    heading = across.name + ": " + join(ends, " → ")
    return Table(
        [Column(input_heading(upward, run.ruleset, by_id=True), "right"), Column(heading)],
        rows[::-1],
        run.ruleset.version,
    )


_SWEEP_OF = Text("Sweep of ", "Variatie van ")


def sweep_document(sweep: Sweep) -> Document:
    if len(sweep.variations) == 2:
        return titled(sweep, _SWEEP_OF, framed(sweep, [verdict_map(sweep), *_shares(sweep), *remarks(sweep)]))
    tables = [_value_table(sweep, key, _ROWS_ON_PAPER) for key in sweep.shown]
    blocks = [
        *curves(sweep),
        *reading_notes(sweep),
        *_measured(sweep),
        *_jumps(sweep),
        Section(_VERDICT, [stretch_table(sweep), *remarks(sweep)]),
        Section(Text("Values", "Waarden"), [Folded(Text("As a table", "Als tabel"), [*tables, _signs()])]),
    ]
    return titled(sweep, _SWEEP_OF, framed(sweep, blocks))


def sweep_summary(sweep: Sweep) -> Document:
    if len(sweep.variations) == 2:
        legend = Paragraph(join((f"{_MAP_SIGNS[state]} " + STATE_BADGES[state].label for state in STATES), "   "))
        maps = [_map_in_letters(sweep, run) for run in sweep.results]
        return titled(sweep, _SWEEP_OF, [*maps, legend, *_shares(sweep), *remarks(sweep, by_id=True)], by_id=True)
    blocks = [
        *(_value_table(sweep, key, _ROWS_IN_TERMINAL, by_id=True) for key in sweep.shown),
        _signs(),
        *reading_notes(sweep),
        *_measured(sweep),
        *_jumps(sweep, by_id=True),
        stretch_table(sweep, by_id=True),
        *remarks(sweep, by_id=True),
    ]
    return titled(sweep, _SWEEP_OF, blocks, by_id=True)


def sweep_csv(sweep: Sweep, language: Language = "en") -> bytes:
    """A row for each version and point. In Dutch it has semicolons and decimal commas, as a Dutch Excel expects."""
    keys = list(dict.fromkeys(key for run in sweep.results for key in sweep.keys_listed(run.ruleset)))
    units = {name: one.unit.text for run in sweep.results for name, one in run.ruleset.results.items()}
    checks = [plain_name(key) for key in keys if key not in units]

    def cell(value: float | bool | str | None) -> str:
        if isinstance(value, float):
            return localised(f"{value:.12g}", language)
        return "" if value is None else str(value).lower() if isinstance(value, bool) else as_field(value)

    rows: list[Iterable[float | bool | str | None]] = []
    varied = [f"{one.name} [{one.unit.text}]" if one.unit.suffix else one.name for one in sweep.variations]
    figures = [f"{key} [{units[key]}]" if key in units else f"{plain_name(key)} utilisation" for key in keys]
    rows.append([*varied, "ruleset", "state", *figures, *(f"{name} status" for name in checks), "indicative"])
    for run in sweep.results:
        samples, blank = run.samples, [None] * len(run.states)
        own = [key for key in keys if key in samples.figures]
        marked = {plain_name(key): samples.indicative[key] & np.isfinite(samples.figures[key]) for key in own}
        columns = [
            *sweep.points.values(),
            [run.ruleset.id] * len(blank),
            run.states,
            *(run.plain(key) if key in own else blank for key in keys),
            *(samples.statuses[name].tolist() if name in samples.statuses else blank for name in checks),
            [" ".join(name for name, mask in marked.items() if mask[point]) for point in range(len(blank))],
        ]
        rows += zip(*columns, strict=True)
    delimiter = ";" if language == "nl" else ","
    return "".join(delimiter.join(map(cell, row)) + "\r\n" for row in rows).encode()
