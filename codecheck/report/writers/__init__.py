"""One writer a format. None of them decides content."""
