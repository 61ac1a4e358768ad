"""The inputs of identify: what was read off an unknown gear."""

from gearcad.vocabulary.quantity import Quantity

QUANTITIES: tuple[Quantity, ...] = ()
