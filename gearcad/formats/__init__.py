"""A writer for each file type. Each loads its libraries when it is first used."""
