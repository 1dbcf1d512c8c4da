"""Starts a command, and turns whatever ends it into a message and an exit status."""

import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from itertools import pairwise
from typing import Annotated, Any, NoReturn

import typer

from codecheck.cli.options import BAD_INPUT, DUTCH_HELP, LANGUAGE_VARIABLE, help_text
from codecheck.language.errors import InputError
from codecheck.language.text import Language, Text
from codecheck.version import __version__

COMMANDS = (
    *("check", "compare", "diff", "sweep", "size", "audit", "batch", "verify", "import"),
    *("list", "show", "new", "examples", "schema", "lint", "test", "serve"),
)
"""Each is the function `command` of the module of its name, with `HELP` and `EXAMPLE` beside it."""

_MODULES = {"import": "import_wall", "list": "listing", "test": "cases"}
_HELP = Text(
    "Check, compare and audit designs against versioned design rules.\n\n"
    "Exit status: 0 pass (or agrees), 1 fail (or deviates), 2 bad input, 3 incomplete.",
    "Toets, vergelijk en controleer ontwerpen met ontwerpregels per versie.\n\n"
    "Afsluitcode: 0 voldoet (of klopt), 1 voldoet niet (of wijkt af), 2 foute invoer, 3 onvolledig.",
)
_EXAMPLE = "codecheck examples\ncodecheck check examples/dike-anchor.yaml -o report.html"


def _print_version(asked: bool) -> None:
    if asked:
        print(f"codecheck {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, help=help_text("Print the version.", "Toon het versienummer.")
        ),
    ] = False,
) -> None:
    pass


def _epilog(example: str, language: Language) -> str:
    lines = "".join(f"\n  {line}" for line in example.splitlines())
    return "\b\n" + Text("Example:", "Voorbeeld:").in_(language) + lines


def _application(names: Sequence[str], language: Language) -> Any:
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    app.callback(help=_HELP.in_(language), epilog=_epilog(_EXAMPLE, language))(_root)
    for name in names:
        module = import_module(f"codecheck.cli.{_MODULES.get(name, name)}")
        app.command(name, help=module.HELP.in_(language), epilog=_epilog(module.EXAMPLE, language))(module.command)
    group: Any = typer.main.get_command(app)
    if language == "nl":
        for command in (group, *group.commands.values()):
            for parameter in command.params:
                parameter.help = DUTCH_HELP.get(parameter.help, parameter.help)
    return group


def _command_first(arguments: list[str]) -> list[str]:
    """`codecheck --lang nl check ...` means what `codecheck check --lang nl ...` does."""
    start = 0
    while start < len(arguments) and arguments[start].partition("=")[0] in ("--lang", "--rules"):
        start += 1 if "=" in arguments[start] else 2
    return [*arguments[start : start + 1], *arguments[:start], *arguments[start + 1 :]]


def _language(arguments: list[str]) -> Language:
    words = [word for argument in arguments for word in argument.split("=", 1)]
    chosen = [following for word, following in pairwise(words) if word == "--lang"]
    return "nl" if (chosen or [os.environ.get(LANGUAGE_VARIABLE, "")])[-1] == "nl" else "en"


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    if arguments is None:
        # Importing sympy makes many objects and no garbage; the default threshold spends a tenth of a check on them.
        gc.set_threshold(200_000)
    given = _command_first(list(sys.argv[1:] if arguments is None else arguments))
    language = _language(given)
    try:
        application = _application(given[:1] if given and given[0] in COMMANDS else COMMANDS, language)
        application.main(given, prog_name="codecheck")
    except InputError as error:
        print(error.render(language), file=sys.stderr)
    except Exception as error:
        if os.environ.get("CODECHECK_DEBUG"):
            raise
        # Python's own exit status for this would be 1, which says that the design fails.
        internal = Text(
            "codecheck stopped on a fault of its own ({error}). Set CODECHECK_DEBUG=1 to see where.",
            "codecheck is gestopt door een eigen fout ({error}). Zet CODECHECK_DEBUG=1 om te zien waar.",
        )
        print(internal.format(error=repr(error)).in_(language), file=sys.stderr)
    sys.exit(BAD_INPUT)
