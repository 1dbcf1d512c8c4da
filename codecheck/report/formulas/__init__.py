"""Formulas for print: one layout, and a thin writer for each notation."""
