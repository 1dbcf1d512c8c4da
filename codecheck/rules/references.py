"""The keys by which the parts of a ruleset refer to each other."""

import re
from collections.abc import Iterable, Iterator

from codecheck.language.tree import Aggregate, Apply, Call, Choice, Expression, Name, Node, walk

PLACEHOLDER = re.compile(r"\{([A-Za-z][A-Za-z0-9_.]*)\}")


def check_key(name: str) -> str:
    return f"check:{name}"


def limit_key(name: str) -> str:
    return f"limit:{name}"


def keys_in(tree: Node) -> Iterator[str]:
    """The keys of the inputs, tables, rules and checks that a resolved tree reads."""
    for node in walk(tree):
        match node:
            case Name(key, table, via):
                yield from (key, *via, *filter(None, [table]))
            case Apply(function):
                yield function
            case Aggregate(table=str(table)) | Call(table=str(table)):
                yield table
            case Call("passes", (Choice(name),)):
                yield check_key(name)


def keys_read(expressions: Iterable[Expression]) -> list[str]:
    return [key for expression in expressions for key in keys_in(expression.tree)]
