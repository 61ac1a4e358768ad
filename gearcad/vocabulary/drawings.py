"""The inputs of drawings and pictures."""

from gearcad.vocabulary.quantity import Quantity

QUANTITIES: tuple[Quantity, ...] = ()
