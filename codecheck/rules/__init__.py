"""Ruleset models, loading, inheritance and static checks."""
