"""Evaluation on arrays, statuses, and the trace."""
