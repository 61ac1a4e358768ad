"""A helical rack and pinion that travel exactly 160 mm a turn."""

from gearcad import RackAndPinion, export

drive = RackAndPinion.design(
    module=2.5,
    teeth=20,
    helix_angle="10°57'49\"",
    face_width=20,
    length=200,
    pitch_height=27.5,
    bore=16,
    keyway=True,
)
print(f"{drive.travel_per_turn:.3f} mm a turn, axis {drive.mounting_distance:.3f} mm from the rack's back")
export(drive, "out/rack_and_pinion.step")
