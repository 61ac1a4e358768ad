"""Inputs written back the way the command takes them."""

from collections.abc import Mapping

from gearcad.vocabulary import QUANTITIES


def typed(value: object) -> str:
    """A value in the fewest digits that read back as the same number."""
    if isinstance(value, tuple | list):
        return " ".join(typed(item) for item in value)
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)


def command_line(kind: str, inputs: Mapping[str, object]) -> str:
    """The command that makes a design from checked inputs, none of which needs quoting."""
    words = ["gearcad", kind]
    for name, value in inputs.items():
        flag = QUANTITIES[name].short or QUANTITIES[name].flag
        if value is not False:
            words += [flag] if value is True else [flag, typed(value)]
    return " ".join(words)
