"""A ruleset without what a question does not need, for trials in which the rest may not fit."""

from collections.abc import Iterable
from dataclasses import replace

from codecheck.rules.references import check_key, limit_key
from codecheck.rules.ruleset import Ruleset


def only_for(ruleset: Ruleset, keys: Iterable[str]) -> Ruleset:
    needed = ruleset.upstream(keys)
    return replace(
        ruleset,
        rules={name: rule for name, rule in ruleset.rules.items() if name in needed},
        checks={name: check for name, check in ruleset.checks.items() if check_key(name) in needed},
        limits={name: limit for name, limit in ruleset.limits.items() if limit_key(name) in needed},
        warnings={},
        notes={},
        figures={},
    )
