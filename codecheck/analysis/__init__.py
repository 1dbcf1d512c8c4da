"""Questions put to the engine: compare, diff, sweep, size, audit, batch, verify and case files."""
