"""The command line: a thin shell over the analyses and reports."""
