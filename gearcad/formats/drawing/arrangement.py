"""Choosing scales, and standing the views in the room that a sheet has left."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from gearcad.errors import GearError
from gearcad.formats.drawing.views import View
from gearcad.formats.scene.items import Item, Text, bounds, moved
from gearcad.formats.scene.lettering import wrapped

_ENLARGEMENTS = [step * 10.0**power for power in range(6) for step in (1, 2, 2.5, 4, 5)]
_SCALES = sorted({*_ENLARGEMENTS, *(1 / each for each in _ENLARGEMENTS)}, reverse=True)
_TITLE_SIZE, _GAP = 3.4, 5.0
# The least room for a detail, and the most that its teeth take up, in millimetres of paper.
_LEAST_DETAIL, _LARGEST_TEETH = 78 + 50j, 125 + 55j


@dataclass(frozen=True)
class Block:
    """A finished view, with its lower left corner at the origin."""

    items: Sequence[Item]
    size: complex
    scale: float


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def arranged(views: Sequence[View], room: complex) -> list[Block]:
    """The main views as large as leaves room for the details, which go under them or beside them.

    The blocks' items are in place, within a rectangle from the origin to `room`.
    """
    main, *details = (_Drawer(view) for view in views)
    for block in main.within(room, room):
        for below in (True, False):
            turn = _flipped if below else complex
            # In turned coordinates the details always stand in a column to the right.
            spare = complex(turn(room - block.size).real - 2 * _GAP, turn(room).imag / max(len(details), 1))
            cell = turn(spare - 1j * _GAP)
            if details and not _fits(_LEAST_DETAIL, cell):
                continue
            found = [next(detail.within(cell, _LARGEST_TEETH), None) for detail in details]
            fitted = [each for each in found if each and each.scale >= block.scale]
            if len(fitted) == len(details):
                return _spread(block, fitted, room, below)
    raise GearError("the views of this part do not fit the sheet at any scale; use paper = A3", "paper")


class _Drawer:
    """Draws a view at each scale only once."""

    def __init__(self, view: View) -> None:
        self.view = view
        self.at: Callable[[float], Block] = cache(self._draw)

    def within(self, room: complex, bare_room: complex) -> Iterator[Block]:
        """The view at each scale that fits, largest first. `bare_room` is for it without dimensions."""
        fitting = [
            s for s in _SCALES if _fits(self.view.size * s, room) and _fits(self.view.size * s, bare_room)
        ]
        return (block for block in map(self.at, fitting[:10]) if _fits(block.size, room))

    def _draw(self, scale: float) -> Block:
        items = self.view.draw(scale).finished()
        low, high = bounds(items)
        if self.view.title:
            lines = wrapped(f"{self.view.title.upper()} ({scale_text(scale)})", _TITLE_SIZE, 76)
            for index, each in enumerate(reversed(lines)):
                at = complex((low + high).real / 2, high.imag + 3.5 + 1.25 * _TITLE_SIZE * index)
                items.append(Text(each, at, _TITLE_SIZE, "middle"))
            low, high = bounds(items)
        return Block(moved(items, -low), high - low, scale)


def _fits(size: complex, room: complex) -> bool:
    return size.real <= room.real and size.imag <= room.imag


def _flipped(size: complex) -> complex:
    return complex(size.imag, size.real)


def _spread(main: Block, details: Sequence[Block], room: complex, below: bool) -> list[Block]:
    """Share the spare room out evenly. Details in a row hang from one line, so that their titles agree."""
    widths, heights = [each.size.real for each in details], [each.size.imag for each in details]
    if below:
        row, above = _evenly([max(heights, default=0.0), main.size.imag], room.imag)
        places = [complex((room - main.size).real / 2, above)]
        places += [
            complex(left, row + max(heights) - height)
            for left, height in zip(_evenly(widths, room.real), heights, strict=True)
        ]
    else:
        left, column = _evenly([main.size.real, max(widths)], room.real)
        places = [complex(left, (room - main.size).imag / 2)]
        places += [
            complex(column + (max(widths) - width) / 2, room.imag - drop - height)
            for drop, width, height in zip(_evenly(heights, room.imag), widths, heights, strict=True)
        ]
    blocks = zip((main, *details), places, strict=True)
    return [Block(moved(block.items, place), block.size, block.scale) for block, place in blocks]


def _evenly(lengths: Sequence[float], room: float) -> list[float]:
    """Where each of some lengths starts, with twice the space between them as at the ends."""
    space = (room - sum(lengths)) / max(len(lengths), 1)
    return [sum(lengths[:index]) + space * (index + 0.5) for index in range(len(lengths))]
