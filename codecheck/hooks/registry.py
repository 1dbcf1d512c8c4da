"""Where hooks come from: the modules of this package, and installed packages through an entry point."""

import pkgutil
from collections.abc import Mapping
from functools import cache
from importlib import import_module

from codecheck import hooks
from codecheck.hooks.interface import Hook
from codecheck.language.errors import NOWHERE, Location, refusal, suggestion
from codecheck.language.text import Text

ENTRY_POINT_GROUP = "codecheck.hooks"


@cache
def shipped_hooks() -> Mapping[str, Hook]:
    """Every Hook at the top level of a module here. Such a module imports scipy inside its functions."""
    modules = (import_module(f"{hooks.__name__}.{module.name}") for module in pkgutil.iter_modules(hooks.__path__))
    return {item.name: item for module in modules for item in vars(module).values() if isinstance(item, Hook)}


def find_hook(name: str, location: Location = NOWHERE) -> Hook:
    """A ruleset only names a hook. What the name stands for is decided by what is installed."""
    if name in shipped_hooks():
        return shipped_hooks()[name]
    from importlib.metadata import entry_points

    installed = entry_points(group=ENTRY_POINT_GROUP)
    if name not in installed.names:
        unknown = Text("unknown hook '{name}'", "onbekende rekenroutine '{name}'").format(name=name)
        raise refusal(unknown + suggestion(name, [*shipped_hooks(), *installed.names]), location)
    broken = Text("the installed hook '{name}' does not load", "de geïnstalleerde rekenroutine '{name}' laadt niet")
    try:
        hook = installed[name].load()
    except Exception as error:
        raise refusal(broken.format(name=name) + f": {error!r}", location) from error
    if not isinstance(hook, Hook):
        raise refusal(broken.format(name=name) + Text(": it is no Hook", ": het is geen Hook"), location)
    return hook
