"""A small family with an old and a new version, written by the test that needs it."""

from support import own_family

INPUTS = """
a: {title: a, unit: "-", min: 0, max: 100}
b: {title: b, unit: "-", default: 3}
c: {title: c, unit: "-", optional: true}
L: {title: length, unit: m, default: 2}
n: {title: count, unit: "-", whole: true, default: 1}
kind: {title: kind, options: [x, y, z], default: x}
tested: {title: tested, type: flag, default: false}
rows: {title: rows, min_rows: 0, columns: {w: {title: w, unit: "-"}}}
"""


def rules(**formulas):
    """Each a formula, or the inside of a rule's mapping."""
    bodies = {name: text if ": " in text else f"formula: '{text}'" for name, text in formulas.items()}
    return "rules:\n" + "".join(f"  {name}: {{title: {name}, unit: '-', {body}}}\n" for name, body in bodies.items())


def check_of(demand, resistance="10", name="load"):
    return f"checks:\n  {name}: {{title: Load, demand: '{demand}', resistance: '{resistance}'}}\n"


def versions(folder, old, new=None):
    own_family(folder, new or old, INPUTS, "new")
    return own_family(folder, old, INPUTS, "old")


def design(**inputs):
    return {"ruleset": "demo@old", "inputs": {"a": 2} | inputs}
