"""One place where two parts of a mesh touch, in the terms of a report."""

from dataclasses import dataclass
from math import cos, degrees, pi, sin

from gearcad.meshes.engagement import Engagement
from gearcad.parts.toothed import Toothed


@dataclass(frozen=True)
class ContactRatio:
    transverse: float
    overlap: float
    total: float


@dataclass(frozen=True)
class Backlash:
    """Normal backlash in mm, over the tolerances of tooth thickness and centre distance."""

    min: float
    max: float


@dataclass(frozen=True)
class Contact:
    engagement: Engagement
    parts: tuple[Toothed, Toothed]
    distance_tolerance: float = 0.0

    @property
    def names(self) -> tuple[str, str]:
        return self.engagement.sides[0].name, self.engagement.sides[1].name

    @property
    def working_pressure_angle(self) -> float:
        return degrees(self.engagement.sides[0].alpha_w)

    @property
    def contact_ratio(self) -> ContactRatio:
        if self.engagement.shaft_angle:
            # Crossed gears touch in a point, so there is one path and nothing overlaps along the face.
            normal = self.engagement.normal_contact_ratio
            return ContactRatio(normal, 0.0, normal)
        part, transverse = self.parts[0], self.engagement.transverse_contact_ratio
        width = min(each.face_width - 2 * each.end_chamfer for each in self.parts)
        # The halves of a herringbone come into mesh together, so only one of them adds overlap.
        overlap = width / (2 if part.herringbone else 1) * sin(part.tooth.beta) / (pi * part.module)
        return ContactRatio(transverse, overlap, transverse + overlap if transverse else 0.0)

    @property
    def backlash(self) -> Backlash:
        tolerance = sum(part.upper_allowance - part.mean_allowance for part in self.parts)
        spread = tolerance * cos(self.parts[0].tooth.alpha_n) + self.distance_spread
        middle = self.engagement.backlash
        return Backlash(round(middle - spread, 9) + 0.0, round(middle + spread, 9) + 0.0)

    @property
    def distance_spread(self) -> float:
        """What the centre distance tolerance adds to the backlash, either way."""
        return self.distance_tolerance * self.engagement.backlash_per_distance
