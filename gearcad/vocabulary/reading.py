"""The one place where a typed or passed value becomes a checked one."""

import math
import re
from collections.abc import Iterable
from itertools import pairwise
from numbers import Real
from typing import Any, SupportsFloat, TypeGuard

from gearcad.errors import GearError, did_you_mean, refuse
from gearcad.vocabulary.notations import (
    counts_in,
    fit_word,
    is_threads_per_inch,
    lengths_in,
    pitches_of,
    stub_pitch,
)
from gearcad.vocabulary.quantity import AUTO, Quantity
from gearcad.vocabulary.units import MM_PER_INCH, UnreadableError, convert, split_number, unit_symbol

_YES = ("true", "yes", "y", "on", "1", "x", "ja", "wahr")
_NO = ("false", "no", "n", "off", "0", "nein", "falsch")
_LONGEST_TEXT = 200
_PER_TURN = re.compile(r"(?<=\S) ?(?:/| per ) ?(?:turn|rev|revolution|U|r)$", re.IGNORECASE)
ALWAYS_METRIC = ("module", "transverse_module", "stepped_module")


def read_value(quantity: Quantity, raw: object, units: str = "mm") -> Any:
    """One value or a tuple of them, each in gearcad's units and within its limits, or `AUTO`.

    Beside `units="inch"` a length other than the module must carry its unit.
    """
    if quantity.name == "load_spectrum" and not (isinstance(raw, str) and raw == AUTO):
        from gearcad.vocabulary.spectra import read_spectrum

        return read_spectrum(raw)
    if quantity.values > 2 and isinstance(raw, str | list | tuple):
        items = [raw] if isinstance(raw, str) else raw
        split = lengths_in if quantity.unit == "mm" else counts_in
        raw = [word for item in items for word in (split(item) if isinstance(item, str) else [item])]
    if isinstance(raw, str | bytes | dict | set) or not isinstance(raw, Iterable):
        return _read_one(quantity, raw, units)
    typed = list(raw)
    _refuse_parted_unit(quantity, typed)
    values = tuple(_read_one(quantity, item, units) for item in typed)
    if not values:
        raise refuse(quantity.name, "[]", "needs a value")
    return values[0] if len(values) == 1 else values


def _refuse_parted_unit(quantity: Quantity, typed: list[object]) -> None:
    """On a command line, `1.5 kW` arrives as two values."""
    for number, word in pairwise(typed) if quantity.unit else ():
        if isinstance(number, str) and isinstance(word, str) and word.isalpha() and number[-1:].isdigit():
            try:
                _read_one(quantity, number + word, "mm")
            except GearError:
                continue
            raise refuse(quantity.name, typed, f"write the unit without a space: {number}{word}")


def _read_one(quantity: Quantity, raw: object, units: str) -> object:
    if quantity.type == "text":
        return AUTO if raw is None else _read_text(quantity, raw)
    word = raw.strip().lower() if isinstance(raw, str) else None
    if raw is None or word == AUTO:
        return AUTO
    if quantity.type == "switch":
        return _read_switch(quantity, raw)
    if word and quantity.name == "diametral_pitch" and (stub := _read_stub_pitch(quantity, word)):
        return stub
    if word and quantity.name == "fit":
        word = fit_word(word)
    if word and quantity.name == "quality_number":
        raw = word.removeprefix("q")
    for choice in quantity.words:
        if choice.lower() == word:
            return choice
    if quantity.type == "word":
        raise refuse(quantity.name, raw, _choices(quantity, word or ""))
    number = _read_number(quantity, raw, units)
    if quantity.type == "whole" and number != int(number):
        raise refuse(quantity.name, raw, f"must be a whole number, such as {math.ceil(number)}")
    if not quantity.allows(number):
        raise refuse(quantity.name, raw, f"must be {quantity.limits}")
    return int(number) if quantity.type == "whole" else number + 0.0  # adding 0.0 drops the sign of -0.0


def _read_stub_pitch(quantity: Quantity, text: str) -> str | None:
    try:
        stub = stub_pitch(text)
    except UnreadableError as error:
        raise refuse(quantity.name, text, str(error)) from None
    if stub and not quantity.allows(pitches_of(stub)[0]):
        raise refuse(quantity.name, text, f"must be {quantity.limits}")
    return stub


def _read_text(quantity: Quantity, raw: object) -> str:
    if not isinstance(raw, str) or len(raw) > _LONGEST_TEXT:
        raise refuse(quantity.name, raw, f"must be text of at most {_LONGEST_TEXT} characters")
    return raw


def _read_switch(quantity: Quantity, raw: object) -> bool:
    word = str(raw).strip().lower().removesuffix(".0")
    if word not in _YES + _NO:
        raise refuse(quantity.name, raw, "must be true or false")
    return word in _YES


def _read_number(quantity: Quantity, raw: object, units: str) -> float:
    typed_unit = ""
    try:
        if isinstance(raw, str):
            number, typed_unit = split_number(raw)
            if quantity.name == "lead":
                typed_unit = _PER_TURN.sub("", typed_unit)
            if is_threads_per_inch(quantity.name, typed_unit):
                number = MM_PER_INCH / number if number else math.inf
            else:
                _refuse_doubtful_fraction(quantity, raw, number, typed_unit)
                number = convert(number, typed_unit, quantity.unit)
        elif _is_number(raw):
            number = float(raw)
        else:
            raise UnreadableError("not a number")
    except UnreadableError as error:
        others = f", or one of {', '.join(quantity.words)}" if quantity.words else ""
        raise refuse(quantity.name, raw, f"{error}{others}") from None
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        raise refuse(quantity.name, raw, "must be a finite number")
    is_length = quantity.unit == "mm" and quantity.name not in ALWAYS_METRIC
    if units == "inch" and is_length and number and not typed_unit:
        cause = f"beside units = inch a length needs its unit; write {number:g}in or {number:g}mm"
        raise refuse(quantity.name, raw, cause)
    return number


def _refuse_doubtful_fraction(quantity: Quantity, text: str, number: float, typed_unit: str) -> None:
    """`20/18` is more likely two values than a quotient."""
    if (
        not re.search(r"\d/\d", text)
        or quantity.name == "ratio"
        or unit_symbol(typed_unit).lower().startswith(("in", "hp"))
        or (unit_symbol(typed_unit) == "deg" and re.search(r"\d[ -](1/2|[13]/4)(?!\d)", text))
    ):
        return
    if abs(number) >= 1 or quantity.name.endswith("diametral_pitch") or (quantity.unit and not typed_unit):
        raise UnreadableError(
            "could be a fraction or two values; write a decimal, or put a space between values"
        )


def _is_number(raw: object) -> TypeGuard[SupportsFloat]:
    return not isinstance(raw, bool) and (isinstance(raw, Real) or type(raw).__name__ == "Decimal")


def _choices(quantity: Quantity, word: str) -> str:
    if len(quantity.words) > 12:
        return f"must be one of {quantity.words[0]} to {quantity.words[-1]} ({quantity.help})"
    return f"must be one of {', '.join(quantity.words)}{did_you_mean(word, quantity.words)}"
