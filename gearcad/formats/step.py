"""STEP (AP214): one named solid for each part, and an assembly for a mesh."""

import re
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
# A backslash starts an escape. The kernel's reader ends a string at any quote before `,` or `)`.
_UNSAFE = re.compile(r"[^ -~]|\\|'(?= *[,)])")


def write_step(design: Design, name: str, path: Path, options: Options) -> None:
    require_kernel()
    from OCP.IFSelect import IFSelect_ReturnStatus
    from OCP.STEPControl import STEPControl_Controller, STEPControl_StepModelType, STEPControl_Writer

    shape = _assembly(design) if isinstance(design, Mesh) else shape_of(design, SOLID_TOLERANCE)
    settings = {
        "write.step.schema": "AP214IS",
        "write.step.unit": "INCH" if options.inch else "MM",
        "write.step.assembly": "On" if isinstance(design, Mesh) else "Off",
        # Readers rebuild parameter-space curves themselves, and leaving them out halves the file.
        "write.surfacecurve.mode": "Off",
    }
    with _WRITING:
        STEPControl_Controller.Init_s()
        with _kernel_settings(settings):
            # The kernel's document writer would set the names, but it also checks its own model, which
            # takes time with the square of the teeth. So does this writer, unless told not to.
            writer, stream, with_check = STEPControl_Writer(), BytesIO(), False
            status = writer.Transfer(shape, STEPControl_StepModelType.STEPControl_AsIs, with_check)
            if status != IFSelect_ReturnStatus.IFSelect_RetDone:
                raise GearError(f"the CAD kernel could not write the {name} as STEP; other formats may work")
            _name_products(writer.Model(), design, name)
            _sign(writer.Model(), name)
            writer.WriteStream(stream)
    path.write_bytes(stream.getvalue())


def _assembly(mesh: Mesh) -> Any:
    """Each part is built once, and stands in all its places."""
    from gearcad.solids import occ

    solids = {name: shape_of(part, SOLID_TOLERANCE) for name, part in mesh.parts.items()}
    return occ.compound(
        (solids[each.name], occ.frame_transform(each.origin, each.axis, each.x_direction))
        for each in mesh.placements
    )


def _name_products(model: Any, design: Design, name: str) -> None:
    """The kernel lists an assembly before its parts, and those in the order in which they were placed."""
    from OCP.StepBasic import StepBasic_Product
    from OCP.StepRepr import StepRepr_NextAssemblyUsageOccurrence
    from OCP.TCollection import TCollection_HAsciiString as Text

    def entities(kind: Any) -> Iterator[Any]:
        found = model.Entities()
        found.SelectType(kind.get_type_descriptor_s(), True)
        found.Start()
        while found.More():
            yield found.Value()
            found.Next()

    placed = [each.name for each in design.placements] if isinstance(design, Mesh) else []
    for product, called in zip(entities(StepBasic_Product), [name, *dict.fromkeys(placed)], strict=True):
        product.SetId(Text(_step_text(called)))
        product.SetName(Text(_step_text(called)))
    for use, called in zip(
        entities(StepRepr_NextAssemblyUsageOccurrence) if placed else (), placed, strict=True
    ):
        use.SetName(Text(called))


def _step_text(text: str) -> str:
    """Text as ISO 10303-21 has it, with all but plain ASCII given by number."""

    def escaped(found: re.Match[str]) -> str:
        code = ord(found[0])
        return f"\\X2\\{code:04X}\\X0\\" if code < 0x10000 else f"\\X4\\{code:08X}\\X0\\"

    return _UNSAFE.sub(escaped, printable(text))


def _sign(model: Any, name: str) -> None:
    """Replace the placeholders that the kernel puts in the header."""
    from OCP.APIHeaderSection import APIHeaderSection_MakeHeader
    from OCP.TCollection import TCollection_HAsciiString as Text

    header = APIHeaderSection_MakeHeader(model)
    header.SetName(Text(_step_text(name)))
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
