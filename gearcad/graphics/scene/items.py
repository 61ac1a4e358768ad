"""What a page is made of. A point is a complex number in millimetres of paper, with y up."""

import cmath
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import radians
from typing import Literal

import numpy as np

from gearcad.graphics.scene.lettering import CAP_HEIGHT, DESCENT, width_of
from gearcad.numerics.curves import Points

BLACK = "#000000"
Anchor = Literal["start", "middle", "end"]
_SHARE_BEFORE = {"start": 0.0, "middle": 0.5, "end": 1.0}


@dataclass(frozen=True)
class Pen:
    layer: str
    width: float
    dashes: tuple[float, ...] = ()
    """Lengths of dash and gap in turn."""
    colour: str = BLACK


@dataclass(frozen=True, eq=False)
class Stroke:
    points: Points
    pen: Pen
    closed: bool = False

    def moved(self, by: complex) -> "Stroke":
        return Stroke(self.points + by, self.pen, self.closed)


@dataclass(frozen=True)
class Circle:
    center: complex
    radius: float
    pen: Pen

    @property
    def points(self) -> Points:
        return np.asarray(self.center + self.radius * np.exp(1j * np.linspace(0, 2 * np.pi, 145)))

    def moved(self, by: complex) -> "Circle":
        return replace(self, center=self.center + by)


@dataclass(frozen=True, eq=False)
class Fill:
    """A solid area. DXF takes convex ones only."""

    points: Points
    colour: str = BLACK
    holes: tuple[Points, ...] = ()
    opacity: float = 1.0

    def moved(self, by: complex) -> "Fill":
        return replace(self, points=self.points + by, holes=tuple(hole + by for hole in self.holes))


@dataclass(frozen=True)
class Text:
    """One line, placed by a point on its baseline."""

    text: str
    at: complex
    size: float
    anchor: Anchor = "start"
    angle: float = 0.0
    """In degrees, anticlockwise."""
    bold: bool = False
    colour: str = BLACK

    @property
    def width(self) -> float:
        return width_of(self.text, self.size, self.bold)

    @property
    def heading(self) -> complex:
        return cmath.rect(1.0, radians(self.angle))

    @property
    def start(self) -> complex:
        return self.at - self.heading * self.width * _SHARE_BEFORE[self.anchor]

    @property
    def points(self) -> Points:
        """The corners of its box."""
        low, high, width = -1j * DESCENT * self.size, 1j * (CAP_HEIGHT + 0.03) * self.size, self.width
        return np.asarray(self.start + self.heading * np.array([low, low + width, high + width, high]))

    def moved(self, by: complex) -> "Text":
        return replace(self, at=self.at + by)


Item = Stroke | Circle | Fill | Text


@dataclass(frozen=True)
class Page:
    title: str
    size: complex
    items: Sequence[Item]
    scale: float = 1.0
    """Of its main views: paper over part."""


def line(pen: Pen, *points: complex, closed: bool = False) -> Stroke:
    return Stroke(np.array(points, complex), pen, closed)


def corners(low: complex, high: complex) -> Points:
    return np.array([low, complex(high.real, low.imag), high, complex(low.real, high.imag)])


def rectangle(pen: Pen, low: complex, high: complex) -> Stroke:
    return Stroke(corners(low, high), pen, closed=True)


def dot(center: complex, radius: float, colour: str = BLACK) -> Fill:
    return Fill(np.asarray(center + radius * np.exp(2j * np.pi * np.arange(20) / 20), complex), colour)


def moved(items: Iterable[Item], by: complex) -> list[Item]:
    return [item.moved(by) for item in items]


def bounds(items: Iterable[Item]) -> tuple[complex, complex]:
    """Lower left and upper right corner."""
    points = np.concatenate([item.points for item in items])
    return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
