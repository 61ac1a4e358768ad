"""What it takes for a sheet to be clean, judged from its items alone."""

import numpy as np
import shapely

from gearcad.graphics.drawing import table
from gearcad.graphics.drawing.frame import MARGIN, TITLE_BLOCK
from gearcad.graphics.scene.items import Fill, Stroke, Text


def ink(item):
    points = np.column_stack([item.points.real, item.points.imag])
    if isinstance(item, Text | Fill):
        return shapely.polygons(points)
    return shapely.linearrings(points) if getattr(item, "closed", False) else shapely.linestrings(points)


def assert_text_is_clear(page, of=object):
    items = [item for item in page.items if isinstance(item, of)]
    tree = shapely.STRtree(inks := [ink(item) for item in items])
    paper = shapely.box(0, 0, page.size.real, page.size.imag)
    for index, text in enumerate(items):
        if isinstance(text, Text):
            assert paper.contains(inks[index]), text
            assert set(tree.query(inks[index], "intersects")) == {index}, text
            assert text.size >= 1.8, text


def on_layers(items, *layers):
    return [item for item in items if getattr(getattr(item, "pen", None), "layer", "") in layers]


def assert_dimensions_are_clear(items):
    """Dimension lines and leaders neither cross nor lie on each other, and no line enters a symbol."""
    pointing = [ink(item) for item in on_layers(items, "DIMENSION", "LEADER")]
    for first, second in shapely.STRtree(pointing).query(pointing, "crosses").T if pointing else ():
        raise AssertionError(f"{pointing[first]} crosses {pointing[second]}")
    lines = shapely.STRtree(
        [
            ink(item)
            for item in on_layers(items, "DIMENSION", "LEADER", "EXTENSION", "OUTLINE", "CENTER", "HATCH")
        ]
    )
    symbols = [ink(item).convex_hull.buffer(-0.05) for item in on_layers(items, "SYMBOL") if item.closed]
    for index, symbol in enumerate(symbols):
        assert not len(lines.query(symbol, "intersects")), symbol
        assert not any(symbol.intersects(other) for other in symbols[:index]), symbol


def words_on(pages):
    return " ".join(item.text for page in pages for item in page.items if isinstance(item, Text))


def assert_clean(page):
    assert_text_is_clear(page)
    assert_dimensions_are_clear(page.items)
    right, top = page.size.real - MARGIN, page.size.imag - MARGIN
    rules = [ink(each) for each in page.items if isinstance(each, Stroke) and each.pen.layer == "TABLE"]
    foot = shapely.total_bounds(rules)[1] if rules else top - 0.1
    reserved = shapely.box(right - table.WIDTH, foot, right, top)
    title_block = shapely.box(right - TITLE_BLOCK.real, MARGIN, right, MARGIN + TITLE_BLOCK.imag)
    assert foot >= MARGIN + TITLE_BLOCK.imag - 1e-9
    border = shapely.box(MARGIN, MARGIN, right, top)
    inks = [ink(item) for item in page.items]
    for box in (reserved, title_block, border):
        # Each line keeps to one side of the edges of the table, the title block and the border.
        strays = shapely.intersects(box.buffer(-0.01), inks) & ~shapely.contains(box.buffer(0.01), inks)
        assert not strays.any(), page.items[strays.argmax()]
