"""Every kind of design, by the name of its command. Front ends offer what is listed here."""

from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from gearcad.design import Design
from gearcad.errors import did_you_mean, refuse
from gearcad.vocabulary import read_inputs


@dataclass(frozen=True)
class Kind:
    name: str
    summary: str
    location: str
    """Module and class; it is imported when the kind is first used."""
    example: Mapping[str, Any]

    @property
    def design_class(self) -> type[Design]:
        module, _, name = self.location.rpartition(".")
        found: type[Design] = getattr(import_module(f"gearcad.{module}"), name)
        return found

    def make(self, raw: Mapping[str, object], units: str = "mm") -> Design:
        """The design that typed values describe. Beside `units="inch"`, lengths must carry a unit."""
        return self.design_class.from_inputs(read_inputs(raw, self.design_class.input_names, units))


_KINDS = (
    Kind("gear", "one spur, helical or herringbone gear, or a ring", "parts.gear.Gear",
         {"module": 2, "teeth": 20}),
    Kind("pair", "two gears on parallel axes, or a pinion in a ring", "meshes.pair.Pair",
         {"module": 2, "teeth": (17, 40), "center_distance": 58}),
    Kind("rack", "a pinion on a rack", "meshes.rack_and_pinion.RackAndPinion",
         {"module": 2, "teeth": 20, "shift": 0.3}),
    Kind("crossed", "two helical gears on crossed axes", "meshes.crossed.CrossedPair",
         {"module": 2, "teeth": (16, 20), "center_distance": 52}),
    Kind("planetary", "a sun, planets and a ring", "meshes.planetary.Planetary",
         {"module": 1, "teeth": (24, 24, 72), "planets": 3}),
)  # fmt: skip
KINDS = {kind.name: kind for kind in _KINDS}


def kind_named(name: object) -> Kind:
    word = str(name).strip().lower()
    if word not in KINDS:
        raise refuse("kind", name, f"must be one of {', '.join(KINDS)}{did_you_mean(word, KINDS)}")
    return KINDS[word]
