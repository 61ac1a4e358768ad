"""A cylindrical worm and its throated wheel.

Both run from z = 0 to `face_width`. The worm has a thread centred on +X at z = 0, and the wheel a tooth
centred on +X in its middle plane.
"""

from collections.abc import Mapping
from math import atan, cos, degrees, pi, radians, sin, sqrt
from typing import Any, ClassVar

import numpy as np

from gearcad.errors import GearError, refuse
from gearcad.geometry.segments import Reals
from gearcad.geometry.solve import last_true
from gearcad.geometry.thread import Rounding, Thread
from gearcad.geometry.throated import ThroatedTooth
from gearcad.parts.member import LEAST_LAND, Member, fillet_factor, round_step, rounded_down
from gearcad.parts.mounting import LEAST_WALL

MOST_TURNS = 20
_USUAL_FILLET = 0.3
_WANTED_TIP = 0.2  # modules


class WormPart(Member):
    def _read_thread(self, inputs: Mapping[str, Any], starts: int, sign: int) -> Thread:
        """The worm as cut, or with `sign` -1 the hob, which is thicker by what the wheel is thinner."""
        self.hand: str = inputs["hand"]
        self.flank_form: str = inputs["flank_form"]
        radius, alpha_n = inputs["worm_diameter"] / 2, radians(self.pressure_angle)
        self._read_allowances(inputs, alpha_n)
        gamma = atan(self.module * starts / 2 / radius)
        self.lead_angle: float = degrees(gamma)
        return Thread(
            module=self.module,
            starts=starts,
            radius=radius,
            alpha_n=alpha_n,
            is_involute=self.flank_form == "ZI",
            thickness=pi * self.module / 2 + sign * self.mean_allowance / cos(gamma),
        )

    def _rounding(self, inputs: Mapping[str, Any], thread: Thread, at_tip: bool) -> Rounding:
        """The corner that shapes this part's root. It stays within the clearance, clear of the mate's tip."""
        m, outward = self.module, 1 if at_tip else -1

        def rounding(size: float, depth: float = self.dedendum_factor) -> Rounding:
            return Rounding(thread, thread.radius + outward * depth * m, size * m, at_tip)

        def has_land(size: float, depth: float = self.dedendum_factor) -> bool:
            return rounding(size, depth).land >= LEAST_LAND * m

        if not has_land(0.0):
            deepest = rounded_down(last_true(lambda depth: has_land(0.0, depth), 0.0, self.dedendum_factor))
            raise GearError(
                f"pressure_angle = {self.pressure_angle:g} with dedendum_factor = {self.dedendum_factor:.4g}: "
                f"the flanks meet above the root; lower dedendum_factor to {deepest:g} or less (and the mate's "
                "addendum_factor with it), or lower the pressure angle",
                "pressure_angle" if "pressure_angle" in inputs else "dedendum_factor",
            )
        mate_tip = rounding(0.0).cylinder - outward * inputs["clearance_factor"] * m
        largest = inputs["clearance_factor"] / (1 - sin(thread.angle(mate_tip)))
        if not has_land(largest):
            largest = last_true(has_land, 0.0, largest, 20)
        self.root_fillet_factor: float = fillet_factor(inputs, _USUAL_FILLET, largest)
        return rounding(self.root_fillet_factor)

    @property
    def hand_sign(self) -> int:
        return 1 if self.hand == "right" else -1


class Worm(WormPart):
    """The worm of a `WormPair`. Its `teeth` are its starts, and its `face_width` is its length."""

    kind: ClassVar[str] = "worm_screw"

    def __init__(self, **inputs: Any) -> None:
        self._read_common(inputs)
        m = self.module
        self.reference_diameter = inputs["worm_diameter"]
        self.tip_diameter: float = self.reference_diameter + 2 * m * self.addendum_factor
        self.root_diameter: float = self.reference_diameter - 2 * m * self.dedendum_factor
        self.face_width = inputs["worm_length"]
        self.ball_diameter: float | None = inputs.get("ball_diameter")
        self.lead: float = pi * m * self.teeth
        if self.face_width > MOST_TURNS * self.lead:
            cause = f"the thread would wind round over {MOST_TURNS} times; at most "
            raise refuse(
                "worm_length", self.face_width, f"{cause}{rounded_down(MOST_TURNS * self.lead):g} mm works"
            )
        self.thread = self._read_thread(inputs, self.teeth, 1)
        self.fillet = self._rounding(inputs, self.thread, at_tip=False)
        tip = self.tip_diameter / 2
        self.tip_width = 2 * float(self.thread.half_width(tip)) * cos(atan(self.thread.advance / tip))
        if self.tip_width < LEAST_LAND * m or tip < self.fillet.flank_radius + 0.01 * m:
            cause = "leaves the thread no tip or no flank; bring it nearer to 1, or lower pressure_angle or backlash"
            raise refuse("addendum_factor", self.addendum_factor, cause)
        self._read_body(inputs, self.root_diameter / 2)
        if self.root_diameter / 2 - LEAST_WALL < (self.hub_diameter or 0) / 2 < tip + LEAST_WALL:
            cause = f"keep it under {self.root_diameter:.3f} or over {self.tip_diameter:.3f} mm"
            raise refuse("hub_diameter", self.hub_diameter, f"ends among the threads; {cause}")
        self._freeze(inputs)

    def flank(self, t: Reals) -> tuple[Reals, Reals, Reals]:
        """Radius, half width and pressure angle in the axial section, from the fillet at t = 0 to the tip."""
        radius = self.fillet.flank_radius + (self.tip_diameter / 2 - self.fillet.flank_radius) * t
        return radius, np.asarray(self.thread.half_width(radius)), np.asarray(self.thread.angle(radius))

    @property
    def has_fillet(self) -> bool:
        return self.root_fillet_factor > 0

    @property
    def axial_pitch(self) -> float:
        return self.thread.pitch

    @property
    def normal_module(self) -> float:
        return self.module * cos(self.thread.gamma)

    @property
    def axial_pressure_angle(self) -> float:
        return degrees(atan(self.thread.tan_alpha_x))

    @property
    def base_diameter(self) -> float | None:
        return 2 * self.thread.base_radius if self.thread.is_involute else None

    @property
    def tooth_depth(self) -> float:
        return (self.tip_diameter - self.root_diameter) / 2


class WormWheel(WormPart):
    """The wheel of a `WormPair`, as cut by a hob that is its worm with longer teeth."""

    kind: ClassVar[str] = "worm_wheel"

    def __init__(self, **inputs: Any) -> None:
        self._read_common(inputs)
        m = self.module
        self.shift: float = inputs["shift"]
        self.reference_diameter = m * self.teeth
        datum = self.reference_diameter + 2 * m * self.shift
        self.throat_diameter: float = datum + 2 * m * self.addendum_factor
        self.root_diameter: float = datum - 2 * m * self.dedendum_factor
        if self.root_diameter < 0.1 * m:
            raise self._impossible("the hob reaches the axis and leaves no hub")
        hob = self._read_thread(inputs, inputs["starts"], -1)
        plain = ThroatedTooth(
            hob=hob,
            corner=self._rounding(inputs, hob, at_tip=True),
            teeth=self.teeth,
            center_distance=datum / 2 + hob.radius,
            throat=self.throat_diameter / 2,
            outside=self.throat_diameter / 2,
        )
        self.tooth, self.face_width = self._blank(plain, inputs)
        self.outside_diameter: float = 2 * float(self.tooth.tip_at(np.array(self.face_width / 2)))
        if self.outside_diameter < inputs.get("outside_diameter", 0) - 1e-3:
            cause = (
                f"the throat reaches only {rounded_down(self.outside_diameter):g} mm within this face_width"
            )
            raise refuse("outside_diameter", inputs["outside_diameter"], f"{cause}; give that or less")
        self.tip_width = float(self.tooth.widths(self.face_width / 2)[1].min()) * cos(hob.gamma)
        self._read_body(inputs, self.root_diameter / 2)
        if (self.hub_diameter or 0) > self.root_diameter - 2 * LEAST_WALL:
            cause = (
                f"would stand in the hob's way; keep it under the root diameter, {self.root_diameter:.3f} mm"
            )
            raise refuse("hub_diameter", self.hub_diameter, cause)
        self._freeze(inputs)

    def _impossible(self, cause: str) -> GearError:
        given = f"teeth = {self.teeth} with shift = {self.shift:.6g}"
        return GearError(f"{given}: {cause}; use more teeth or bring shift nearer to 0", "teeth")

    def _blank(self, plain: ThroatedTooth, inputs: Mapping[str, Any]) -> tuple[ThroatedTooth, float]:
        """Outside diameter and face width: the usual ones, or less where the hob would spoil the teeth's ends."""
        m, given = self.module, inputs.get("face_width")
        step = round_step(m)
        width = given or round(2 * m * sqrt(2 * plain.hob.radius / m + 1) / step) * step
        outsides = [plain.throat + min(rise * m, plain.gorge / 2) for rise in (0.5, 0.25, 0.0)]
        if "outside_diameter" in inputs:
            outsides = [inputs["outside_diameter"] / 2]
            if not plain.throat - 1e-9 <= outsides[0] < plain.throat + 0.9 * plain.gorge:
                span = f"{self.throat_diameter:.3f}, and {2 * plain.throat + 1.8 * plain.gorge:.3f} mm"
                raise refuse(
                    "outside_diameter", 2 * outsides[0], f"must lie between the throat diameter, {span}"
                )
        trials = []
        for outside in outsides:
            tooth = plain.with_outside(max(outside, plain.throat))
            heights, tips, is_whole = tooth.widths(width / 2)
            is_whole &= tips > 5 * LEAST_LAND * m
            if is_whole.all() and tips.min() * cos(plain.hob.gamma) >= _WANTED_TIP * m:
                return tooth, round(width, 9)
            trials.append(
                (width if is_whole.all() else 2 * heights[max(int(is_whole.argmin()) - 1, 0)], tooth)
            )
        widest, tooth = max(trials, key=lambda trial: (trial[0], -trial[1].outside * (trial[0] == width)))
        if widest == width:
            return tooth, round(width, 9)
        if widest < 0.5 * m and not (given and given > 10 * m):
            raise self._impossible("the hob leaves pointed teeth, or teeth without flanks")
        if given is None:
            return tooth, round(max(0.9 * widest // step * step, 0.5 * m), 9)
        if given > 2 * plain.corner.cylinder:  # so far out that the search was coarse
            self._blank(plain, {**inputs, "face_width": 2 * plain.corner.cylinder, "asked": given})
        cause = f"this worm leaves whole teeth across {rounded_down(0.99 * widest, 2):g} mm at most"
        raise refuse(
            "face_width", inputs.get("asked", given), f"{cause}; give that or less, and a hub for length"
        )

    @property
    def throat_radius(self) -> float:
        return self.tooth.gorge

    @property
    def hob_diameter(self) -> float:
        return 2 * self.tooth.corner.cylinder

    @property
    def tooth_depth(self) -> float:
        return (self.throat_diameter - self.root_diameter) / 2

    @property
    def min_shift(self) -> float | None:
        """The least shift that is free of undercut in the middle plane; None where there can be none."""
        return self.tooth.min_shift
