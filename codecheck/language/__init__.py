"""Expressions, units, numbers as people type them, and YAML with positions."""
