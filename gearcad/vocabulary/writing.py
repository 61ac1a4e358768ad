"""Inputs written back the way the command takes them."""

from collections.abc import Mapping

from gearcad.vocabulary import QUANTITIES


def typed(value: object, unit: str = "") -> str:
    """A value in the fewest digits that read back as the same number."""
    if isinstance(value, tuple | list):
        return " ".join(typed(item, unit) for item in value)
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value).removesuffix(".0") + unit if isinstance(value, float) else str(value)


def command_line(kind: str, inputs: Mapping[str, object]) -> str:
    """The command that makes a design from checked inputs, none of which needs quoting."""
    return f"gearcad {kind} {as_flags(inputs)}".rstrip()


def changes_as_flags(changes: Mapping[str, object], units: str = "mm") -> str:
    """A remedy's changes as the options to type, and those to take away."""
    dropped = " ".join(_flag(name) for name, value in changes.items() if value is None)
    flags = as_flags({name: value for name, value in changes.items() if value is not None}, units)
    return ", ".join(filter(None, [flags, dropped and f"without {dropped}"]))


def _flag(name: str) -> str:
    return QUANTITIES[name].short or QUANTITIES[name].flag


def as_flags(inputs: Mapping[str, object], units: str = "mm") -> str:
    words = []
    for name, value in inputs.items():
        flag = _flag(name)
        if value is not False:
            words += (
                [flag]
                if value is True
                else [flag, typed(value, "mm" if units == "inch" and QUANTITIES[name].unit == "mm" else "")]
            )
    return " ".join(words)
