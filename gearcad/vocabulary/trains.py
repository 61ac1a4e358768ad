"""The inputs of drive trains."""

from gearcad.vocabulary.quantity import Quantity

QUANTITIES: tuple[Quantity, ...] = ()
