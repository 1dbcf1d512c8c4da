"""Check, compare and audit designs against versioned design rules."""
