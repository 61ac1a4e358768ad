"""STL and 3MF."""

import zipfile
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np

from gearcad.design import Design
from gearcad.formats.names import printable
from gearcad.formats.options import Options
from gearcad.meshes.mesh import Placement, placements_of
from gearcad.solids.triangles import Triangles, default_tolerance, triangles_of

_STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_CONTENT_TYPES = (
    f'{_XML}<Types xmlns="{_PACKAGE}/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>'
    "</Types>"
)
_RELATIONSHIPS = (
    f'{_XML}<Relationships xmlns="{_PACKAGE}/relationships"><Relationship Target="/3D/3dmodel.model" '
    'Id="rel0" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>'
)


def placed_triangles(design: Design, name: str, tolerance: float | None) -> list[tuple[Placement, Triangles]]:
    """Every solid of a design, where it stands."""
    placements = placements_of(design, name)
    parts = {each.name: each.part for each in placements}
    own = {key: triangles_of(part, tolerance or default_tolerance(part)) for key, part in parts.items()}
    return [(each, own[each.name].placed(each)) for each in placements]


def write_stl(design: Design, name: str, path: Path, options: Options) -> None:
    solids = placed_triangles(design, name, options.get("tolerance"))
    corners = np.concatenate([mesh.vertices[mesh.faces] for _, mesh in solids]) * options.scale
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(corners), _STL_FACET)
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    facets["corners"] = corners
    header = f"gearcad, units: {options.get('units', 'mm')}".encode().ljust(80)
    path.write_bytes(header + len(facets).to_bytes(4, "little") + facets.tobytes())


def write_3mf(design: Design, name: str, path: Path, options: Options) -> None:
    solids = placed_triangles(design, name, options.get("tolerance"))
    model = [
        f'{_XML}<model unit="{"inch" if options.inch else "millimeter"}" '
        'xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"><resources>'
    ]
    for number, (placement, mesh) in enumerate(solids, 1):
        model.append(
            f'<object id="{number}" name={quoteattr(printable(placement.name))} type="model"><mesh><vertices>'
        )
        model += (
            f'<vertex x="{x:.8f}" y="{y:.8f}" z="{z:.8f}"/>'
            for x, y, z in (mesh.vertices * options.scale).tolist()
        )
        model.append("</vertices><triangles>")
        model += (f'<triangle v1="{a}" v2="{b}" v3="{c}"/>' for a, b, c in mesh.faces.tolist())
        model.append("</triangles></mesh></object>")
    items = "".join(f'<item objectid="{number + 1}"/>' for number in range(len(solids)))
    model.append(f"</resources><build>{items}</build></model>")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("[Content_Types].xml", _CONTENT_TYPES)
        package.writestr("_rels/.rels", _RELATIONSHIPS)
        package.writestr("3D/3dmodel.model", "\n".join(model))
