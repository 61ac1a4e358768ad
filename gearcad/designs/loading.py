"""The designs in a file, whatever its type."""

import os

from gearcad.design import Design
from gearcad.designs.decoding import decode, read_bytes
from gearcad.designs.design_files import entries_of_document
from gearcad.designs.documents import parse_text
from gearcad.designs.entries import Entry, with_checked_names
from gearcad.errors import GearError, show


def load(path: str | os.PathLike[str]) -> dict[str, Design]:
    """Every design in a TOML, JSON, CSV, TSV or XLSX file, by name.

    Raises `GearError` at the first one that cannot be made; `build` carries on past it.
    """
    return load_bytes(read_bytes(path), os.fspath(path))


def load_bytes(data: bytes, file_name: str = "the file") -> dict[str, Design]:
    """The same from a file's bytes. Its name is for messages; without a known suffix the content decides."""
    designs = {}
    for entry in read_entries(data, file_name):
        try:
            designs[entry.name] = entry.make()
        except GearError as error:
            raise GearError(f"{show(file_name)}: {entry.explain(error)['message']}", error.quantity) from None
    return designs


def read_entries(data: bytes, file_name: str, units: str = "mm") -> list[Entry]:
    source = show(file_name)
    return list(with_checked_names(entries_of_document(parse_text(decode(data, source), file_name), source)))
