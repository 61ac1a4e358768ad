"""The inputs of bevel and worm gears."""

from gearcad.vocabulary.quantity import Quantity

QUANTITIES: tuple[Quantity, ...] = ()
