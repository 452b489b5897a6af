"""Global surfaces pass under the reinforced zone. Compound surfaces cut its layers and the soil outside it."""

import math
from collections.abc import Sequence

from codecheck.mechanics.slope.section import Family, Tie
from codecheck.mechanics.slope.surface_loads import SurfaceLoad
from codecheck.plugin import Check, Each, Manual, NotApplicable, Structure, Value, assume, check, consulted, quantity
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.overall_stability.analysis.site import REQUEST


@quantity("", "The wall in the section for overall stability", per=REQUEST)
def stability_structure(
    height: Value,
    embedment: Value,
    scour_depth: Value | None,
    base_width: Value,
    soils: Soils,
    abutment: Abutment | None,
    stability_ties: Each[list[Tie] | None],
    stability_loads: Sequence[SurfaceLoad],
) -> Structure:
    consulted("abutment", "scour_depth")
    assume("For overall stability the face is vertical, and the facing has neither weight nor strength.")
    top, length, (ties,) = height.value, base_width.value, stability_ties
    face = [(0.0, embedment.value - float(scour_depth or 0)), (0.0, top)]
    if abutment:
        back = abutment.offset.value + abutment.width.value
        face += [(back, top), (back, top + abutment.fill_height.value)]
    level = face[-1][1]
    zone = ((0.0, 0.0), (0.0, level), (length, level), (length, 0.0))
    families = [Family("global", 0, length, ((0, 0), (length, 0)))]
    if ties:
        families += _under_front_of_zone(top, length, soils.reinforced.friction_angle.value)
        families.append(Family("compound", 0, length, cuts_ties=True))
    fills = [("reinforced", soils.reinforced, zone)]
    return Structure(
        top, tuple(face), soils.retained, soils.foundation, families, fills, ties=ties or (), loads=stability_loads
    )


def _under_front_of_zone(height: float, length: float, friction_angle: float) -> list[Family]:
    """Surfaces that enter within a wide reinforced zone and pass through the foundation under its front part.

    They stay below the base for half the wall's height, since anything steeper is the internal stability wedge. In a
    zone too narrow for an active wedge behind that point, the other compound surfaces include them.
    """
    front = min(height, length) / 2
    if length <= front + height * math.tan(math.pi / 4 - friction_angle / 2):
        return []
    return [Family("foundation compound", 0, front, ((0, 0), (front, 0)), cuts_ties=True)]


@check("11.10.4.3", "Compound stability", per=REQUEST)
def compound_stability(reinforcement: Reinforcement) -> Check:
    if reinforcement.layers:
        raise NotApplicable("Surfaces that cut the layers are part of the check of overall stability.")
    raise Manual("The file gives no layers, so no surface cuts the reinforced zone. Review the supplier's analysis.")
