"""The report keys of the meshes of cylindrical gears."""

from gearcad.meshes.contact import Contact
from gearcad.meshes.crossed import CrossedPair
from gearcad.meshes.cylindrical import CylindricalMesh, TwoGearMesh
from gearcad.meshes.pair import Pair
from gearcad.meshes.planetary import Planetary
from gearcad.meshes.rack_and_pinion import RackAndPinion
from gearcad.reports.structure import Report, attributes, describe, described_parts, described_placements


def _contact(contact: Contact) -> Report:
    return {
        **attributes(contact, "working_pressure_angle", "contact_ratio", "backlash"),
        **attributes(contact.engagement, "root_sliding", "tip_clearance", "working_depth"),
    }


def _fitting(mesh: CylindricalMesh) -> Report:
    return {**attributes(mesh, "tips", "center_distance_tolerance"), "placements": described_placements(mesh)}


def _two_gears(mesh: TwoGearMesh) -> Report:
    return {
        "gears": list(described_parts(mesh).values()),
        **attributes(mesh, "ratio", "center_distance", "shift_sum", "split", "working_diameters"),
        **_contact(mesh.contacts[0]),
        **_fitting(mesh),
    }


@describe.register
def _pair(pair: Pair) -> Report:
    return _two_gears(pair) | attributes(pair, "internal", "overall_length")


@describe.register
def _crossed(pair: CrossedPair) -> Report:
    return _two_gears(pair) | attributes(pair, "shaft_angle", "working_helix_angle", "other_helix_angle")


@describe.register
def _rack_and_pinion(mesh: RackAndPinion) -> Report:
    own = attributes(mesh, "mounting_distance", "travel_per_turn")
    return described_parts(mesh) | own | _contact(mesh.contacts[0]) | _fitting(mesh)


@describe.register
def _planetary(mesh: Planetary) -> Report:
    return {
        **described_parts(mesh),
        **attributes(
            mesh, "ratio", "ratios", "center_distance", "split", "planets", "planet_angles", "planet_gap"
        ),
        **{"_".join(contact.names): _contact(contact) for contact in mesh.contacts},
        "backlash": mesh.backlash,
        **_fitting(mesh),
    }
