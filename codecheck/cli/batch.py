import codecs
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, TYPE_CHECKING, Annotated, Literal

import typer

from codecheck.cli import options
from codecheck.cli.options import BAD_INPUT, EXIT_STATUS, help_text
from codecheck.cli.output import announce, destinations
from codecheck.language.errors import InputError, Location, excerpt, refusal, suggestion
from codecheck.language.files import read_bytes, replacing
from codecheck.language.text import Language, Text
from codecheck.report.render import ENDINGS, render

if TYPE_CHECKING:
    from codecheck.analysis.batch.run import Batch
    from codecheck.analysis.batch.summary import Summary

HELP = Text(
    "Check a design once for each row of a CSV or xlsx table. A column replaces an input; an empty cell keeps it. "
    "With several versions it counts the verdicts that turn.",
    "Toets een ontwerp voor elke rij van een CSV- of xlsx-tabel. Een kolom vervangt invoer; een lege cel niet. "
    "Bij meer versies telt het de oordelen die omslaan.",
)
EXAMPLE = """codecheck batch dike.yaml anchors.xlsx -o results.xlsx -o report.pdf
codecheck batch dike.yaml anchors.csv --ruleset cur166-2012 --ruleset povm-2021"""

BY_ROW = ("csv", "xlsx", "json")

TablePath = Annotated[
    str,
    typer.Argument(
        metavar="TABLE",
        help=help_text(
            "CSV or xlsx, with headings such as 'L [m]' and 'layers.1.s_u [kPa]'. FILE.xlsx#NAME picks a worksheet.",
            "CSV of xlsx, met kolomkoppen als 'L [m]' en 'layers.1.s_u [kPa]'. BESTAND.xlsx#NAAM kiest een werkblad.",
        ),
    ),
]
Format = Annotated[
    Literal["text", "json", "csv", "xlsx", "html", "pdf", "docx", "md"] | None,
    typer.Option("--format", help=help_text("The format of standard output.", "Het formaat van de standaarduitvoer.")),
]
Values = Annotated[
    list[str] | None,
    typer.Option(
        "--value",
        metavar="NAME",
        help=help_text(
            "Write only this result to CSV and xlsx, not all. May be repeated.",
            "Schrijf alleen deze uitkomst naar CSV en xlsx, niet alle. Mag vaker voorkomen.",
        ),
    ),
]


def command(
    design: options.DesignPath,
    table: TablePath,
    ruleset: options.ChosenRulesets = None,
    output: options.Outputs = None,
    format: Format = None,
    value: Values = None,
    detail: options.Detail = "full",
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.report.batch import batch_document, batch_summary

    formats, shown = destinations(output, format, BY_ROW)
    batch = _open(design, table, ruleset or [], rules or [], value or [])

    with TemporaryFile() as printed:
        with ExitStack() as stack:
            files: list[tuple[str, IO[bytes]]] = [] if shown == "text" else [(shown, printed)]
            for path, name in formats.items():
                file = stack.enter_context(stack.enter_context(replacing(path, batch.paths)).open("wb"))
                # Without this mark Excel reads a CSV file in the Windows code page.
                file.write(codecs.BOM_UTF8 if name == "csv" else b"")
                files.append((name, file))
            summary = _run(batch, files, lang, value or [])
            if reports := [(name, stream) for name, stream in files if name not in BY_ROW]:
                document = batch_document(summary, detail)
                for name, stream in reports:
                    stream.write(render(document, ENDINGS.get(f".{name}", "text"), lang))
        if shown == "text":
            from codecheck.report.terminal import print_document

            print_document(batch_summary(summary), lang)
        sys.stdout.flush()
        printed.seek(0)
        shutil.copyfileobj(printed, sys.stdout.buffer)
        sys.stdout.buffer.flush()
    _tell_bad_rows(summary, lang)
    announce(formats, lang)
    raise typer.Exit(BAD_INPUT if summary.bad_rows else EXIT_STATUS[summary.verdict])


def _open(design: Path, table: str, rulesets: list[str], rules: list[Path], values: list[str]) -> "Batch":
    from codecheck.analysis.batch.run import Batch
    from codecheck.designs.attachments import Attachment
    from codecheck.designs.sheets import MAX_SHEET_BYTES, split_worksheet

    name, worksheet = split_worksheet(table)
    attachment = Attachment(name, read_bytes(Path(name), MAX_SHEET_BYTES), Path(name), worksheet)
    batch = Batch(design, attachment, rulesets, rules)
    known = [result for ruleset in batch.rulesets for result in ruleset.results]
    for value in values:
        if value not in known:
            unknown = Text("there is no result ", "er is geen uitkomst ") + excerpt(value)
            raise refusal(unknown + suggestion(value, known), Location("--value"))
    return batch


def _run(batch: "Batch", files: list[tuple[str, IO[bytes]]], language: Language, values: list[str]) -> "Summary":
    from codecheck.analysis.batch.summary import Summary
    from codecheck.report.batch import ROWS_IN_REPORT, ROWS_IN_TERMINAL
    from codecheck.report.batch_files import CsvWriter, JsonWriter
    from codecheck.report.batch_workbook import WorkbookWriter

    kinds = {"csv": CsvWriter, "xlsx": WorkbookWriter, "json": JsonWriter}
    writers = [kinds[name](file, batch, language, values) for name, file in files if name in kinds]
    summary = Summary(batch, ROWS_IN_REPORT if len(writers) < len(files) else ROWS_IN_TERMINAL)
    with _progress(batch.source.most_rows, language) as advance:
        for parts in batch.parts():
            summary.add(parts)
            for writer in writers:
                writer.add(parts)
            advance(summary.rows)
        for writer in writers:
            writer.finish(summary)
    return summary


@contextmanager
def _progress(total: int, language: Language) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal, which goes away when the work is done."""
    if not sys.stderr.isatty():
        yield lambda done: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(Text("Checking rows", "Rijen toetsen").in_(language), total=total)
        yield lambda done: bar.update(task, completed=done)


def _tell_bad_rows(summary: "Summary", language: Language) -> None:
    lines = [InputError(error.as_problem()).render(language) for error in summary.errors]
    if more := summary.bad_rows - len({error.row for error in summary.errors}):
        lines.append(Text(f"... and {more} more bad rows", f"... en nog {more} foute rijen").in_(language))
    for line in lines:
        print(line, file=sys.stderr)
