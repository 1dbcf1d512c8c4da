"""A design as YAML. Changes are written into the text that it was opened from, so its comments stay."""

import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import yaml

from codecheck.language.errors import InputError
from codecheck.language.yaml_nodes import Item, Mapping, Scalar, only_document, parse_documents

_NEEDS_NO_QUOTES = re.compile(r"(-?\w|[(.]\w)([\w .()/%°+*·^@'-]*[\w.)%°'])?")
_COMMENT = re.compile(r"(?:^|(?<=\s))#.*", re.MULTILINE)

Edit = tuple[int, int, str]
"""From, up to, and the text that comes instead."""


def plain(item: Item) -> Any:
    """Texts, lists and mappings; None for a key with nothing after it."""
    if isinstance(item, Scalar):
        return None if item.is_null else str(item)
    if isinstance(item, Mapping):
        return {str(key): plain(part) for key, part in item.items()}
    return [plain(part) for part in item]


def design_text(design: dict[str, Any], source: str = "") -> str:
    """Reads back as `design`. A comment whose place is gone moves to the end."""
    text = _amended(source, design) or "\n".join(_entry(key, part, 0) + "\n" for key, part in design.items())
    kept = set(_COMMENT.findall(text))
    lost = [line for line in _COMMENT.findall(source) if line not in kept and line.expandtabs().isprintable()]
    return text + "".join(f"\n{line}" for line in lost) + "\n" * bool(lost)


def _read(text: str) -> Any:
    document = only_document(parse_documents(text, ""), "")
    return None if document.problems else plain(document.root)


def _amended(source: str, design: dict[str, Any]) -> str | None:
    """None where the layout defeats it, as with an alias: the result counts only if it reads back as the design."""
    text = source if source.endswith("\n") else source + "\n"
    with suppress(InputError, yaml.YAMLError, KeyError):
        old = _read(text)
        if old == design:
            return text
        root = yaml.compose(text, yaml.BaseLoader)
        if isinstance(old, dict) and _is_block(root):
            edits = sorted(_mapping_edits(text, root, old, design), key=lambda edit: edit[:2])
            for start, end, new in reversed(edits):
                text = text[:start] + new + text[end:]
            return text if _read(text) == design else None
    return None


def _inline(data: Any) -> str:
    if isinstance(data, dict):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(part)}" for key, part in data.items()) + "}"
    if isinstance(data, list):
        return "[" + ", ".join(map(_inline, data)) + "]"
    if data is None:
        return "null"
    if _NEEDS_NO_QUOTES.fullmatch(data) and data.lower() != "null":
        return str(data)
    return yaml.dump(data, default_style='"', allow_unicode=True, width=sys.maxsize).strip()


def _after_colon(data: Any, indent: int) -> str:
    below = " " * (indent + 2)
    if isinstance(data, list) and any(isinstance(row, dict) for row in data):
        return "".join(f"\n{below}- {_inline(row)}" for row in data)
    if isinstance(data, dict) and data and (indent == 0 or any(isinstance(part, list) for part in data.values())):
        return "".join("\n" + _entry(key, part, indent + 2) for key, part in data.items())
    return "" if data is None else f" {_inline(data)}"


def _entry(key: str, data: Any, indent: int) -> str:
    return f"{' ' * indent}{_inline(key)}:{_after_colon(data, indent)}"


def _is_block(node: Any) -> bool:
    return isinstance(node, yaml.CollectionNode) and not node.flow_style


def _end(text: str, node: Any) -> int:
    """Of its last value: the node of a block runs on over the comments below it."""
    if not _is_block(node):
        return len(text[: node.end_mark.index].rstrip("\n"))
    return _end(text, node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])


def _next_line(text: str, index: int) -> int:
    return text.index("\n", index) + 1


def _removal(text: str, start: int, end: int) -> Edit:
    line, following = text.rfind("\n", 0, start) + 1, _next_line(text, end)
    if (text[line:start] + text[end:following]).strip():
        return start, end, ""
    return line, following, ""


def _edits(text: str, node: Any, old: Any, new: Any) -> Iterator[Edit] | None:
    """None if the node has to be written anew."""
    if not (_is_block(node) and new and type(old) is type(new)):
        return None
    return _mapping_edits(text, node, old, new) if isinstance(new, dict) else _list_edits(text, node, old, new)


def _mapping_edits(text: str, node: Any, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Edit]:
    indent = node.value[0][0].start_mark.column
    for key, value in node.value:
        if key.value not in new:
            yield _removal(text, key.start_mark.index, _end(text, value))
        elif old[key.value] != new[key.value]:
            anew = (key.end_mark.index, _end(text, value), ":" + _after_colon(new[key.value], indent))
            yield from _edits(text, value, old[key.value], new[key.value]) or [anew]
    below, gap = _next_line(text, _end(text, node)), "" if indent else "\n"
    yield below, below, "".join(f"{gap}{_entry(key, part, indent)}\n" for key, part in new.items() if key not in old)


def _list_edits(text: str, node: Any, old: list[Any], new: list[Any]) -> Iterator[Edit]:
    """Rows that are the same at the end keep their comments when one comes or goes above them."""
    old, new = list(old), list(new)
    while old and new and old[-1] == new[-1]:
        del old[-1], new[-1]
    for row, before, after in zip(node.value, old, new, strict=False):
        if before != after:
            yield from _edits(text, row, before, after) or [(row.start_mark.index, _end(text, row), _inline(after))]
    for row in node.value[len(new) : len(old)]:
        yield _removal(text, text.rindex("-", 0, row.start_mark.index), _end(text, row))
    dash = text.rindex("-", 0, node.value[0].start_mark.index)
    first_line = text.rfind("\n", 0, dash) + 1
    below = _next_line(text, _end(text, node.value[len(old) - 1])) if old else first_line
    yield below, below, "".join(f"{' ' * (dash - first_line)}- {_inline(row)}\n" for row in new[len(old) :])
