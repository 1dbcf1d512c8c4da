"""The command line: a thin shell over the analyses and reports."""

from codecheck.cli.app import main

__all__ = ["main"]
