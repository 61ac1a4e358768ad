"""STEP (AP214): one named solid for each part, and an assembly for a mesh."""

from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from threading import Lock
from typing import Any

from gearcad.design import Design
from gearcad.errors import GearError
from gearcad.formats.names import printable
from gearcad.formats.options import Options
from gearcad.meshes.mesh import Mesh
from gearcad.solids.brep import SOLID_TOLERANCE, shape_of
from gearcad.solids.kernel import require_kernel

# The kernel's writer takes its settings from global state.
_WRITING = Lock()


def write_step(design: Design, name: str, path: Path, options: Options) -> None:
    require_kernel()
    from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
    from OCP.STEPControl import STEPControl_StepModelType

    document = _document(design, name)
    with _WRITING:
        STEPCAFControl_Controller.Init_s()
        # Readers rebuild parameter-space curves themselves, and leaving them out halves the file.
        settings = {"write.step.unit": "INCH" if options.inch else "MM", "write.surfacecurve.mode": "Off"}
        with _kernel_settings(settings | {"write.step.schema": "AP214IS"}):
            writer, stream = STEPCAFControl_Writer(), BytesIO()
            for switch in (
                writer.SetColorMode,
                writer.SetLayerMode,
                writer.SetPropsMode,
                writer.SetDimTolMode,
            ):
                switch(False)
            if not writer.Transfer(document, STEPControl_StepModelType.STEPControl_AsIs):
                raise GearError(f"the CAD kernel could not write the {name} as STEP; other formats may work")
            _sign(writer, name)
            writer.WriteStream(stream)
    path.write_bytes(stream.getvalue())


def _document(design: Design, name: str) -> Any:
    from OCP.TCollection import TCollection_ExtendedString
    from OCP.TDataStd import TDataStd_Name
    from OCP.TDocStd import TDocStd_Document
    from OCP.TopLoc import TopLoc_Location
    from OCP.XCAFDoc import XCAFDoc_DocumentTool

    from gearcad.solids.occ import frame_transform

    def named(label: Any, text: str) -> Any:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(printable(text), True))
        return label

    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    if not isinstance(design, Mesh):
        named(shapes.AddShape(shape_of(design, SOLID_TOLERANCE), False), name)
        return document
    assembly = named(shapes.NewShape(), name)
    labels = {
        key: named(shapes.AddShape(shape_of(part, SOLID_TOLERANCE), False), key)
        for key, part in design.parts.items()
    }
    for each in design.placements:
        location = TopLoc_Location(frame_transform(each.origin, each.axis, each.x_direction))
        named(shapes.AddComponent(assembly, labels[each.name], location), each.name)
    shapes.UpdateAssemblies()
    return document


def _sign(writer: Any, name: str) -> None:
    """Replace the placeholders that the kernel puts in the header."""
    from OCP.APIHeaderSection import APIHeaderSection_MakeHeader
    from OCP.TCollection import TCollection_HAsciiString as Text

    header = APIHeaderSection_MakeHeader(writer.ChangeWriter().Model())
    header.SetName(Text(printable(name)))
    header.SetOriginatingSystem(Text("gearcad"))
    for blank in (header.SetAuthorValue, header.SetOrganizationValue, header.SetDescriptionValue):
        blank(1, Text(""))


@contextmanager
def _kernel_settings(settings: dict[str, str]) -> Iterator[None]:
    """Apply writer settings and silence the kernel, then put both back for whoever else uses it."""
    from OCP.Interface import Interface_Static
    from OCP.Message import Message, Message_Gravity

    printers = [(printer, printer.GetTraceLevel()) for printer in Message.DefaultMessenger_s().Printers()]
    before = {key: Interface_Static.CVal_s(key) for key in settings}
    try:
        for key, value in settings.items():
            Interface_Static.SetCVal_s(key, value)
        for printer, _ in printers:
            printer.SetTraceLevel(Message_Gravity.Message_Fail)
        yield
    finally:
        for key, value in before.items():
            Interface_Static.SetCVal_s(key, value)
        for printer, level in printers:
            printer.SetTraceLevel(level)
