"""Starts a command, and turns whatever ends it into a message and an exit status."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from itertools import pairwise
from typing import Annotated, Any, NoReturn

import typer

from codecheck.cli.dutch import in_dutch, translate_help
from codecheck.cli.options import BAD_INPUT, LANGUAGE_VARIABLE, help_text
from codecheck.language.errors import InputError, Location, excerpt, refusal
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
        text = module.HELP.in_(language)
        app.command(name, help=text, short_help=text, epilog=_epilog(module.EXAMPLE, language))(module.command)
    group: Any = typer.main.get_command(app)
    if language == "nl":
        for command in (group, *group.commands.values()):
            translate_help(command)
    return group


def _command_first(arguments: list[str]) -> list[str]:
    """`codecheck --lang nl check ...` means what `codecheck check --lang nl ...` does."""
    start = 0
    while start < len(arguments) and arguments[start].partition("=")[0] in ("--lang", "--rules"):
        start += 1 if "=" in arguments[start] else 2
    if arguments[start : start + 1] in ([], ["-h"], ["--help"]):
        return arguments[start:]
    return [arguments[start], *arguments[:start], *arguments[start + 1 :]]


def _values_of(option: str, arguments: list[str]) -> list[str]:
    words = [word for one in arguments for word in (one.split("=", 1) if one.startswith("--") else [one])]
    return [following for word, following in pairwise(words) if word == option]


def _language(arguments: list[str]) -> Language:
    return "nl" if (_values_of("--lang", arguments) or [os.environ.get(LANGUAGE_VARIABLE, "")])[-1] == "nl" else "en"


def _require_once(command: Any, arguments: list[str]) -> None:
    """The parser keeps the last of two values in silence, so `--ruleset A --ruleset B` would pass on B alone."""
    for parameter in command.params:
        if parameter.param_type_name != "option" or parameter.multiple or parameter.is_flag or parameter.name == "lang":
            continue
        values = list(dict.fromkeys(value for name in parameter.opts for value in _values_of(name, arguments)))
        if len(values) > 1:
            twice = Text(
                "found {first} and {second}; 'codecheck {command}' takes one",
                "gevonden: {first} en {second}; 'codecheck {command}' neemt er één",
            ).format(first=excerpt(values[0]), second=excerpt(values[1]), command=command.name)
            raise refusal(twice, Location(parameter.opts[0]))


def _told(error: Exception, language: Language) -> str:
    if isinstance(error, InputError):
        return error.render(language)
    # The class of the parser's errors has moved between its releases.
    if hasattr(error, "format_message") and hasattr(error, "show"):
        error.show(usage := io.StringIO())
        return (in_dutch(usage.getvalue()) if language == "nl" else usage.getvalue()).rstrip()
    if os.environ.get("CODECHECK_DEBUG"):
        raise error
    internal = Text(
        "codecheck stopped on a fault of its own ({error}). Set CODECHECK_DEBUG=1 to see where.",
        "codecheck is gestopt door een eigen fout ({error}). Zet CODECHECK_DEBUG=1 om te zien waar.",
    )
    return internal.format(error=repr(error)).in_(language)


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    if arguments is None:
        # Importing sympy makes many objects and no garbage; the default threshold spends a tenth of a check on them.
        gc.set_threshold(200_000)
        # Nor is there anything to gain from searching them for cycles at exit, which takes another fifth.
        atexit.register(gc.freeze)
    typed = list(sys.argv[1:] if arguments is None else arguments)
    given, language = _command_first(typed), _language(typed)
    try:
        named = [name for name in given[:1] if name in COMMANDS]
        application = _application(named or COMMANDS, language)
        for name in named:
            _require_once(application.commands[name], given)
        sys.exit(application.main(given, prog_name="codecheck", standalone_mode=False) or 0)
    except Exception as error:
        print(_told(error, language), file=sys.stderr)
    # Python's own exit status after an exception would be 1, which says that the design fails.
    sys.exit(BAD_INPUT)
