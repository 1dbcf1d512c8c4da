"""Numerical routines on plain arrays. They hold no coefficient of any code."""
