"""The shop drawing: a sheet for each part, with its views, gear data, findings and a title block."""

from pathlib import Path

from gearcad.design import Design
from gearcad.formats.drawing import gear, rack
from gearcad.formats.drawing.sheets import sheets_of
from gearcad.formats.options import Options

# The modules of views register themselves on import.
__all__ = ["gear", "rack", "sheets_of", "write_dxf", "write_pdf", "write_svg"]


def write_pdf(design: Design, name: str, path: Path, options: Options) -> None:
    from gearcad.formats.scene import pdf

    pdf.save(sheets_of(design, name, options), path)


def write_svg(design: Design, name: str, path: Path, options: Options) -> None:
    from gearcad.formats.scene import svg

    svg.save(sheets_of(design, name, options), path)


def write_dxf(design: Design, name: str, path: Path, options: Options) -> None:
    from gearcad.formats.scene import dxf

    dxf.save(sheets_of(design, name, options), path, options)
