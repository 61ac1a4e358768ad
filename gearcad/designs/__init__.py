"""The kinds of design, design files and tables, and batch runs."""
