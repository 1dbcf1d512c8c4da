"""One document model, formula layout, and one writer a format."""
