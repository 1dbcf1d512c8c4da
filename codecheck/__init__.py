"""Check, compare and audit designs against versioned design rules.

What this module exports is the public API. The modules below it may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from codecheck.language.errors import InputError
from codecheck.version import __version__

if TYPE_CHECKING:
    from codecheck.engine.result import check
    from codecheck.rules.catalogue import load_ruleset, rulesets

# Imported on first use, so that a command pays only for what it runs.
_HOMES = {
    "check": "engine.result",
    "load_ruleset": "rules.catalogue",
    "rulesets": "rules.catalogue",
    "compare": "analysis.compare",
    "diff": "analysis.diff",
    "sweep": "analysis.sweep",
    "size": "analysis.size",
    "audit": "analysis.audit",
    "check_many": "analysis.batch",
    "verify": "analysis.verify",
    "Hook": "hooks.interface",
    "Port": "hooks.interface",
    "NoResult": "hooks.interface",
    "Text": "language.text",
}

__all__ = ["InputError", "__version__", "check", "load_ruleset", "rulesets"]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'codecheck' has no attribute '{name}'")
    return getattr(import_module(f"codecheck.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
