"""Check, compare and audit designs against versioned design rules.

What this module exports is the public API. The modules below it may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from codecheck.language.errors import InputError
from codecheck.language.text import Text
from codecheck.version import __version__

if TYPE_CHECKING:
    from codecheck.analysis.audit import audit
    from codecheck.analysis.batch import check_many
    from codecheck.analysis.compare import compare
    from codecheck.analysis.diff import diff
    from codecheck.analysis.size import size
    from codecheck.analysis.sweep import sweep
    from codecheck.analysis.verify import verify
    from codecheck.engine.result import check
    from codecheck.hooks.interface import Hook, NoResult, Port
    from codecheck.rules.catalogue import load_ruleset, rulesets

__all__ = [
    "Hook",
    "InputError",
    "NoResult",
    "Port",
    "Text",
    "__version__",
    "audit",
    "check",
    "check_many",
    "compare",
    "diff",
    "load_ruleset",
    "rulesets",
    "size",
    "sweep",
    "verify",
]

# Imported on first use, so that a command pays only for what it runs.
_HOMES = {
    **{name: f"analysis.{name}" for name in ("audit", "compare", "diff", "size", "sweep", "verify")},
    **dict.fromkeys(("Hook", "NoResult", "Port"), "hooks.interface"),
    **dict.fromkeys(("load_ruleset", "rulesets"), "rules.catalogue"),
    "check": "engine.result",
    "check_many": "analysis.batch",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'codecheck' has no attribute '{name}'")
    return getattr(import_module(f"codecheck.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
