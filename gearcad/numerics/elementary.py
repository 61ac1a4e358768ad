"""Elementary functions of a number or an array, so that one formula serves both.

numpy's own take ten times as long on a single number, and return its scalar type in place of a float.
"""

import math
from collections.abc import Callable
from typing import Protocol, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Numbers = float | Reals
Real = TypeVar("Real", float, Numbers)
"""A float where every argument is one; otherwise an array. To mix the two, annotate the arrays `Numbers`."""


class Unary(Protocol):
    def __call__(self, value: Real, /) -> Real: ...


class Binary(Protocol):
    def __call__(self, first: Real, second: Real, /) -> Real: ...


def _unary(of_number: Callable[[float], float], of_array: np.ufunc) -> Unary:
    def function(value: float | Reals, /) -> float | Reals:
        if type(value) is float:  # the commonest, and the quickest to tell
            return of_number(value)
        return cast(Reals, of_array(value)) if isinstance(value, np.ndarray) else of_number(value)

    return cast(Unary, function)


def _binary(of_numbers: Callable[[float, float], float], of_arrays: np.ufunc) -> Binary:
    def function(first: float | Reals, second: float | Reals, /) -> float | Reals:
        if isinstance(first, np.ndarray) or isinstance(second, np.ndarray):
            return cast(Reals, of_arrays(first, second))
        return of_numbers(first, second)

    return cast(Binary, function)


sin, cos, tan = _unary(math.sin, np.sin), _unary(math.cos, np.cos), _unary(math.tan, np.tan)
asin, acos, atan = _unary(math.asin, np.arcsin), _unary(math.acos, np.arccos), _unary(math.atan, np.arctan)
sqrt, cbrt = _unary(math.sqrt, np.sqrt), _unary(math.cbrt, np.cbrt)
hypot, atan2 = _binary(math.hypot, np.hypot), _binary(math.atan2, np.arctan2)
minimum, maximum = _binary(min, np.minimum), _binary(max, np.maximum)


def where(condition: bool | NDArray[np.bool_], if_true: Real, if_false: Real) -> Real:
    """Both values are worked out first, so each must be safe to compute."""
    if isinstance(condition, np.ndarray):
        return np.where(condition, if_true, if_false)  # type: ignore[return-value]
    return if_true if condition else if_false


def largest(value: float | Reals) -> float:
    return float(value.max(initial=-math.inf)) if isinstance(value, np.ndarray) else value
