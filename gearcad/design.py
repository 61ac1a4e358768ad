"""What every part and mesh has in common: it is frozen, and it remembers the inputs that made it."""

from collections.abc import Mapping
from dataclasses import FrozenInstanceError
from types import MappingProxyType
from typing import Any, ClassVar, Self

from gearcad.errors import GearError, show
from gearcad.vocabulary import AUTO, Inputs, read_part_inputs


class Design:
    """A part, a mesh or a train: an immutable value built from named inputs.

    Attributes hold values as used, defaults included. `given` holds only what the user gave, which is
    what a design file, a command line or a remedy needs.
    """

    kind: ClassVar[str]
    """The command that makes this kind of design."""
    input_names: ClassVar[tuple[str, ...]]
    given: Mapping[str, Any]
    _dropped_autos: tuple[str, ...] = ()
    """A single part keeps no `auto` among its given inputs."""

    @classmethod
    def from_inputs(cls, inputs: Mapping[str, Any]) -> Self:
        return cls(**inputs)

    def replace(self, **changes: Any) -> Self:
        """The same design with some inputs changed; `None` takes an input away."""
        inputs = {**self.given, **changes}
        return self.from_inputs({name: value for name, value in inputs.items() if value is not None})

    @property
    def left_to_auto(self) -> tuple[str, ...]:
        """The inputs that were given as `auto`, for every part or for one."""
        values = {name: value if isinstance(value, tuple) else (value,) for name, value in self.given.items()}
        return (*(name for name in values if AUTO in values[name]), *self._dropped_autos)

    def takes(self, name: str) -> bool:
        """Whether an input applies to this design."""
        return name in self.input_names

    def _read_keywords(self, keywords: Mapping[str, object]) -> Inputs:
        """A single part's keywords, checked."""
        inputs = read_part_inputs(keywords, self.input_names)
        self._dropped_autos = tuple(name for name, value in inputs.items() if value == AUTO)
        return {name: value for name, value in inputs.items() if value != AUTO}

    def _freeze(self, given: Inputs, *values: object) -> None:
        """End the making of a design: nothing can be set from here on, nor any table or list changed.

        Each field of `values` that is named like an input becomes an attribute of the design.
        """
        own, names = vars(self), frozenset(self.input_names)
        for value in values:
            own.update((name, held) for name, held in vars(value).items() if name in names)
        own["given"] = dict(given)
        for name, held in own.items():
            if isinstance(held, (dict, list)):
                own[name] = MappingProxyType(held) if isinstance(held, dict) else tuple(held)

    def __setattr__(self, name: str, value: object) -> None:
        if "given" in vars(self):
            raise FrozenInstanceError(f"a {type(self).__name__} cannot be changed; use replace({name}=...)")
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        raise FrozenInstanceError(f"a {type(self).__name__} cannot be changed")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Design) and type(other) is type(self) and other.given == self.given

    def __hash__(self) -> int:
        return hash((type(self), frozenset(self.given.items())))

    def __reduce__(self) -> tuple[Any, ...]:
        return self.from_inputs, (dict(self.given),)

    def __repr__(self) -> str:
        maker = type(self).__name__ + (".design" if hasattr(self, "design") else "")
        return f"{maker}({', '.join(f'{name}={value!r}' for name, value in self.given.items())})"

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        from gearcad.notebook import html_of

        return html_of(self)


def require_design(value: object, wanted_by: str) -> Design:
    if not isinstance(value, Design):
        raise GearError(f"{wanted_by} takes a part or a mesh, such as a Gear or a Pair, not {show(value)}")
    return value
