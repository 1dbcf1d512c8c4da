"""Questions that take several evaluations: compare, diff, audit, sweep, size and batch."""
