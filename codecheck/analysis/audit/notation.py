"""A part of a formula as one would type it, for the explanations in JSON."""

from codecheck.language import tree
from codecheck.language.tree import Node

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3}


def as_written(node: Node) -> str:
    match node:
        case tree.Name(name) | tree.Parameter(name) | tree.Constant(name):
            return name
        case tree.Number(digits, unit):
            return f"{digits}[{unit.text}]" if unit.suffix else digits
        case tree.Flag(holds):
            return str(holds).lower()
        case tree.Choice(option):
            return f'"{option}"'
        case tree.Negate(operand):
            return "-" + _operand(operand, 3)
        case tree.Binary(operator, left, right):
            binding = _BINDING[operator]
            return f"{_operand(left, binding + (operator == '**'))} {operator} {_operand(right, binding + 1)}"
        case tree.Compare(operators, (first, *others)):
            rest = (f" {operator} {_operand(other, 1)}" for operator, other in zip(operators, others, strict=True))
            return _operand(first, 1) + "".join(rest)
        case tree.Member(operand, options, negated):
            return f"{_operand(operand, 1)} {'not in' if negated else 'in'} [{', '.join(map(as_written, options))}]"
        case tree.Not(operand):
            return "not " + _operand(operand, 0)
        case tree.Logic(operator, operands):
            return f" {operator} ".join(_operand(operand, 0) for operand in operands)
        case tree.Conditional(condition, then, otherwise):
            return f"{_operand(then, 0)} if {as_written(condition)} else {as_written(otherwise)}"
        case tree.Call(function, arguments) | tree.Apply(function, arguments):
            return f"{function}({', '.join(map(as_written, arguments))})"
        case tree.Aggregate(function, table, term, where):
            parts = [as_written(term) if term else "", f"over={table}", f"where={as_written(where)}" if where else ""]
            return f"{function}({', '.join(filter(None, parts))})"
    raise TypeError(node)


def _operand(node: Node, needed: int) -> str:
    loose = {tree.Logic: -1, tree.Conditional: -1, tree.Not: 0, tree.Compare: 0, tree.Member: 0, tree.Negate: 1}
    binding = _BINDING[node.operator] if isinstance(node, tree.Binary) else loose.get(type(node), 4)
    return as_written(node) if binding >= needed else f"({as_written(node)})"
