"""The path of contact, with its zones and lettered points, as two pictures show it."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from math import ceil, cos, floor

from gearcad.formats.pictures.chart import BLUE, GREEN, INK, ORANGE, PURPLE, RED, SIZE
from gearcad.formats.scene.items import (
    Item,
    Text,
)
from gearcad.meshes.contact import Contact
from gearcad.meshes.engagement import Engagement
from gearcad.parts.gear import Gear

HEIGHT = 140.0
COLOURS = (ORANGE, BLUE)
_ZONE_COLOURS = (RED, GREEN, PURPLE)
_ZONE_NAMES = {1: "Single contact", 2: "Double contact", 3: "Triple contact"}


@dataclass(frozen=True)
class ContactPath:
    """Places on the line of action in the transverse section: mm from the pitch point to the first tip."""

    start: float
    end: float
    base_pitch: float

    @classmethod
    def of(cls, engagement: Engagement) -> "ContactPath":
        tooth = engagement.sides[0].tooth
        lean, (recess, approach) = cos(tooth.beta_b), engagement.reaches
        return cls(-approach * lean, recess * lean, tooth.normal_base_pitch / lean)

    def pairs_at(self, place: float) -> int:
        return 1 + floor((place - self.start) / self.base_pitch) + floor((self.end - place) / self.base_pitch)

    @property
    def zones(self) -> list[tuple[float, float, int]]:
        """From where to where how many pairs of teeth touch."""
        steps = [self.base_pitch * n for n in range(ceil((self.end - self.start) / self.base_pitch))]
        ends = sorted({*(self.start + step for step in steps), *(self.end - step for step in steps)})
        return [(low, high, self.pairs_at((low + high) / 2)) for low, high in pairwise(ends)]

    @property
    def points(self) -> dict[str, float]:
        """By their letters in ISO 21771. B and D bound single contact, where there is any."""
        points = {"A": self.start, "E": self.end} | ({"C": 0.0} if self.start < 0 < self.end else {})
        if 1 < (self.end - self.start) / self.base_pitch < 2:
            points |= {"B": self.end - self.base_pitch, "D": self.start + self.base_pitch}
        return dict(sorted(points.items(), key=lambda each: each[1]))


def zone_colour(pairs: int) -> str:
    return _ZONE_COLOURS[min(pairs, 3) - 1]


def zone_key(path: ContactPath, mark: Callable[[str], list[Item]]) -> list[tuple[list[Item], str]]:
    counts = sorted({pairs for *_, pairs in path.zones})
    return [(mark(zone_colour(n)), _ZONE_NAMES.get(n, f"{n} pairs in contact")) for n in counts]


def part_names(contact: Contact) -> list[str]:
    return [
        name.capitalize() + (f", {part.teeth} teeth" if isinstance(part, Gear) else "")
        for name, part in zip(contact.names, contact.parts, strict=True)
    ]


def letters(path: ContactPath, place: Callable[[float], complex], least_gap: float) -> list[Item]:
    """Points that would crowd each other share one label."""
    groups: list[tuple[str, list[float]]] = []
    for letter, at in path.points.items():
        if groups and at - groups[-1][1][-1] < least_gap * (1 + len(groups[-1][1])) / 2:
            groups[-1] = (f"{groups[-1][0]} {letter}", [*groups[-1][1], at])
        else:
            groups.append((letter, [at]))
    return [
        Text(name, place(sum(at) / len(at)), SIZE, "middle", bold=True, colour=INK) for name, at in groups
    ]


def reading_aid(contact: Contact) -> str:
    if not contact.contact_ratio.transverse:
        return "The flanks never touch."
    section = " The transverse section is shown." if contact.parts[0].helix_angle else ""
    return f"With the {contact.names[0]} driving, contact runs from A to E. C is the pitch point.{section}"
