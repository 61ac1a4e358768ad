"""Functions that each kind of design fills in for itself."""

from collections.abc import Callable
from functools import cache, singledispatch, update_wrapper
from importlib import import_module
from importlib.util import find_spec
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar

from gearcad.design import Design

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Function = TypeVar("Function", bound=Callable[..., Any])


class PerKind(Generic[Arguments, Result]):
    """`singledispatch` on a design, after loading the module of its `family` that lies beside the function.

    So a new kind adds a module to each package and edits none, and no command pays for kinds it does not use.
    """

    def __init__(self, default: Callable[Concatenate[Design, Arguments], Result]) -> None:
        self._package = default.__module__.rpartition(".")[0]
        self._dispatcher = singledispatch(default)
        update_wrapper(self, default)

    def register(self, function: Function) -> Function:
        """Use a function for the types that its first argument is annotated with."""
        self._dispatcher.register(function)
        return function

    def __call__(self, design: Design, *arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
        _load(self._package, design.family)
        return self._dispatcher(design, *arguments, **keywords)


@cache
def _load(package: str, family: str) -> None:
    if family and find_spec(f"{package}.{family}"):
        import_module(f"{package}.{family}")
