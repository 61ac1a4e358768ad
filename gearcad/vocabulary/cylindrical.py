"""The inputs of spur, helical and herringbone gears, racks and their meshes."""

from gearcad.vocabulary.quantity import LONGEST, Quantity, amount, length, switch

_FIT_SERIES = ("a", "ab", "b", "bc", "c", "cd", "d", "e", "f", "g", "h")

TEETH = (
    Quantity("module", "tooth size, in the normal section", "mm", least=0.01, most=200, short="-m"),
    Quantity("teeth", "number of teeth", type="whole", least=1, most=2000, short="-z"),
    Quantity("shift", "profile shift in modules; positive thickens the tooth (default 0)",
             least=-50, most=50, short="-x"),
    length("face_width", "width of the teeth along the axis (default 10 modules)", short="-b"),
    Quantity("pressure_angle", "in the normal section (default 20)", "deg", least=5, most=45),
    Quantity("helix_angle", "positive is right-handed; in a mesh, that of the first gear (default 0)",
             "deg", above=-85, below=85),
    switch("herringbone", "two opposite helices, with the given hand in the lower half"),
    switch("internal", "a ring gear; in a pair, the second gear"),
    Quantity("diametral_pitch", "teeth per inch of reference diameter (normal), in place of module",
             least=0.127, most=2540, group="Tooth form"),
    Quantity("transverse_module", "module in the plane of rotation, in place of module", "mm",
             least=0.01, most=2300, group="Tooth form"),
    Quantity("profile", "basic rack of ISO 53 (default A)", type="word", words=("A", "B", "C", "D"),
             group="Tooth form"),
    Quantity("addendum_factor", "tooth height above the datum line, in modules (default 1)",
             least=0, most=5, group="Tooth form"),
    Quantity("dedendum_factor", "depth the cutter reaches below the datum line, in modules",
             above=0, most=5, group="Tooth form"),
    Quantity("root_fillet_factor", "radius on the cutter's tip, in modules",
             least=0, most=5, group="Tooth form"),
    Quantity("cutter_teeth", "teeth of the pinion cutter that shapes a ring", type="whole",
             least=3, most=1999, group="Tooth form"),
    length("tip_diameter", "diameter over the tips, in place of the usual one", "Tooth form"),
)  # fmt: skip

RACKS = (
    length("length", "of the rack, cut down to whole pitches (default: one turn of the pinion)"),
    length("pitch_height", "from the rack's back to its datum line (default 5 modules)"),
    length("height", "from the rack's back to its tips, in place of the usual one", "Tooth form"),
    length("mounting_distance", "from the pinion's axis to the rack's back; the shift is fitted to it"),
)

MESHES = (
    length("center_distance", "distance between the axes; shifts left open are fitted to it", short="-a"),
    Quantity("split", "how the shift sum is shared out (default: equal specific sliding)", type="word",
             words=("sliding", "baumgartner", "equal"), group="Mesh"),
    Quantity("tips", "shorten tips to keep the clearance (default), leave them full, or cut them back "
             "clear of the mate's fillet (a ring's default)", type="word",
             words=("clearance", "full", "involute"), group="Mesh"),
    Quantity("shaft_angle", "angle between the axes (default 90)", "deg", above=0, below=180),
    Quantity("working_helix_angle", "helix angle of the first gear on its working cylinder", "deg",
             above=-85, below=85, group="Mesh"),
    Quantity("planets", "number of planets (default 3)", type="whole", least=1, most=24),
)  # fmt: skip

TOLERANCES = (
    Quantity("backlash", "normal backlash of the mesh: one value, or least and greatest; each gear "
             "takes half", "mm", least=0, most=LONGEST, values=2, group="Tolerances"),
    Quantity("upper_allowance", "on normal tooth thickness; negative is thinner", "mm",
             least=-LONGEST, most=LONGEST, group="Tolerances"),
    Quantity("lower_allowance", "on normal tooth thickness (default: the upper one)", "mm",
             least=-LONGEST, most=LONGEST, group="Tolerances"),
    Quantity("fit", "thickness allowances of DIN 3967, such as cd25", type="word", group="Tolerances",
             words=tuple(f"{series}{grade}" for series in _FIT_SERIES for grade in range(21, 31))),
    Quantity("center_distance_tolerance", "plus or minus, or js5 to js11 of ISO 286", "mm",
             least=0, most=LONGEST, words=tuple(f"js{grade}" for grade in range(5, 12)), group="Tolerances"),
    Quantity("accuracy_class", "flank tolerance class of ISO 1328-1", type="whole", least=1, most=11,
             group="Tolerances"),
)  # fmt: skip

INSPECTION = (
    Quantity("span_teeth", "teeth (on a ring, gaps) that the span is taken over", type="whole",
             least=1, most=1999, group="Inspection"),
    length("ball_diameter", "of the measuring balls or pins (default: a standard size)", "Inspection"),
    length("measured_span", "span read on the part, over span_teeth", "Inspection"),
    length("measured_over_balls", "size read over (on a ring, between) balls of ball_diameter", "Inspection"),
    switch("hardened", "teeth are case-hardened, so tips must be 0.4 module wide", "Making"),
    length("tool_diameter", "end mill, wire or beam that is to cut the outline", "Making"),
    length("min_feature", "smallest width the printer can make", "Making"),
)  # fmt: skip

MODIFICATIONS = (
    amount("tip_chamfer", "radial height of a 45° chamfer along the tips", "Modifications"),
    amount("tip_relief", "taken off each flank at its tip, fading out as a parabola", "Modifications"),
    length("tip_relief_height", "radial height of the relief (default 0.5 module)", "Modifications"),
    amount("crowning", "taken off each flank at both ends of the face, as a parabola", "Modifications"),
    amount("end_chamfer", "45° chamfer that follows the teeth round both faces", "Modifications"),
)

BODY = (
    amount("bore", "diameter of a round bore", "Body"),
    switch("keyway", "a keyway sized from the bore to DIN 6885-1", "Body"),
    length("keyway_width", "in place of the standard's", "Body"),
    length("keyway_depth", "from the bore to the keyway's floor, in place of the standard's", "Body"),
    length("bore_flat", "makes a D-shaped bore: the size from the flat to the far side", "Body"),
    length("hex_bore", "size across the flats of a hexagonal bore", "Body"),
    length("hub_diameter", "of a hub on the +Z face", "Body"),
    length("hub_length", "how far the hub stands out from the face", "Body"),
    Quantity("holes", "number of bolt or lightening holes", type="whole", least=0, most=360, group="Body"),
    length("hole_diameter", "of each hole", "Body"),
    length("hole_circle", "diameter through the holes' centres (default: the middle of the web)", "Body"),
    length("rim_diameter", "outside diameter of a ring (default: a wall of 3.5 modules)", "Body"),
)

QUANTITIES = TEETH + RACKS + MESHES + TOLERANCES + INSPECTION + MODIFICATIONS + BODY
