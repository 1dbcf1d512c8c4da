"""The table of a batch: a row for each design, and a column for each input or table cell that differs."""
