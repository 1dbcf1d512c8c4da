"""Dutch for the help, and for what the argument parser says in its own words."""

import re
from typing import Any

from codecheck.cli.options import DUTCH_HELP

# A phrase that another release of the parser words differently stays English.
_PHRASES = {
    r"^Usage:": "Gebruik:",
    r"\[OPTIONS\]": "[OPTIES]",
    r"^Arguments:": "Argumenten:",
    r"^Options:": "Opties:",
    r"^Commands:": "Opdrachten:",
    r"Show\s+this\s+message\s+and\s+exit": "Toon deze uitleg",
    r"\[required\]": "[verplicht]",
    r"\bdefault:": "standaard:",
    r"\[env(\s+)var:": r"[uit\1variabele:",
    r"^Try (.*) for help": r"Zie \1 voor uitleg",
    r"^Error:": "Fout:",
    r"Missing (argument|option) (\S+)\.": r"\2 ontbreekt.",
    r"No such option": "onbekende optie",
    r"No such command": "onbekende opdracht",
    r"Possible options:|Did you mean": "Bedoelt u",
    r"Got unexpected extra argument\S*": "te veel argumenten",
    r"Option (\S+) requires an argument": r"\1 vraagt een waarde",
    r"Invalid value for": "ongeldige waarde voor",
    r"(Value error, )?(\S+) is not one of": r"\2 is niet een van",
    r"Input should be a valid integer.*": "verwacht wordt een geheel getal",
}


def in_dutch(text: str) -> str:
    for english, dutch in _PHRASES.items():
        text = re.sub(english, dutch, text, flags=re.MULTILINE)
    return text


def translate_help(command: Any) -> None:
    for parameter in command.params:
        parameter.help = DUTCH_HELP.get(parameter.help, parameter.help)
    english = command.get_help
    command.get_help = lambda context: in_dutch(english(context))
