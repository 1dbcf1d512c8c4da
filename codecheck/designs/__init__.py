"""Design files, tables, CPT files and wall-program files."""
