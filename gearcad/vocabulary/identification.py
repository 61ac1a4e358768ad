"""The inputs of `identify`: what was read off an unknown gear."""

from gearcad.vocabulary.quantity import Quantity, length

QUANTITIES = (
    length("caliper_diameter", "reading across the tips; with odd teeth, less than the tip diameter"),
    length("root_diameter", "diameter across the bottoms of the gaps"),
    length("reference_diameter", "reference (pitch) diameter, from a drawing"),
    Quantity("span", "a span W read over K teeth; repeatable", values=2),
    Quantity("sector", "on a broken rim, a count of pitches and the angle they take up", values=2),
    Quantity("mate_teeth", "teeth of the gear it ran with", type="whole", least=3, most=2000),
    Quantity("resolution", "of the readings (default 0.01 mm)", "mm", least=0.0001, most=5),
)  # fmt: skip
