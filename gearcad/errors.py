"""The one error family, and the one warning."""

from collections.abc import Iterable


class GearError(ValueError):
    """Bad input: the message names the value, the cause and what would work.

    `quantity` is the input most to blame, where there is one, so that a form can mark its field.
    """

    def __init__(self, message: str, quantity: str | None = None) -> None:
        super().__init__(message)
        self.quantity = quantity


class GearWarning(UserWarning):
    """A file was written, but differs from the exact part in a way its user should know."""


def refuse(quantity: str, value: object, cause: str) -> GearError:
    """The error for one input, in the usual form `name = value: cause`."""
    return GearError(f"{quantity} = {show(value)}: {cause}", quantity)


def show(value: object) -> str:
    """A value as a user would have typed it, cut short if it is long."""
    if isinstance(value, tuple | list):
        text = " ".join(show(item) for item in value[:12])
    elif isinstance(value, float):
        text = f"{value:.10g}"
    elif isinstance(value, int) and abs(value) > 10**30:
        text = "a number of over 30 digits"
    else:
        text = str(value) if str(value).isprintable() and str(value).strip() else repr(value)
    return text if len(text) <= 80 else text[:77] + "..."


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """`; did you mean X?` for a near miss, otherwise nothing."""
    from difflib import get_close_matches

    near = get_close_matches(word[:80], list(known), n=1, cutoff=0.7)
    return f"; did you mean {near[0]}?" if near else ""
