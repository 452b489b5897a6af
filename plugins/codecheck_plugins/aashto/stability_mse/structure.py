"""Global surfaces pass under the reinforced zone. Compound surfaces enter behind it and cut its layers."""

from codecheck.mechanics.slope.section import Family, Tie
from codecheck.plugin import Check, Each, Manual, NotApplicable, Value, assume, check, consulted, quantity
from codecheck.walls.mse.wall import Reinforcement, Soils
from codecheck_plugins.aashto.stability.site import REQUEST
from codecheck_plugins.aashto.stability_wall.structure import Structure


@quantity("11.10.4.3", "The wall in the section for overall stability", per=REQUEST)
def stability_structure(
    height: Value,
    embedment: Value,
    scour_depth: Value | None,
    base_width: Value,
    soils: Soils,
    stability_ties: Each[list[Tie] | None],
) -> Structure:
    consulted("scour_depth")
    assume("For overall stability the face is vertical, and the facing has neither weight nor strength.")
    top, length, (ties,) = height.value, base_width.value, stability_ties
    face = [(0.0, embedment.value - float(scour_depth or 0)), (0.0, top)]
    level = face[-1][1]
    zone = ((0.0, 0.0), (0.0, level), (length, level), (length, 0.0))
    families = [Family("global", 0, length, ((0, 0), (length, 0)))]
    if ties:
        families.append(Family("compound", 0, length, cuts_ties=True))
    fills = [("reinforced", soils.reinforced, zone)]
    return Structure(top, tuple(face), soils.retained, soils.foundation, families, fills, ties=ties or ())


@check("11.10.4.3", "Compound stability", per=REQUEST)
def compound_stability(reinforcement: Reinforcement) -> Check:
    if reinforcement.layers:
        raise NotApplicable("Surfaces that cut the layers are part of the check of overall stability.")
    raise Manual("The file gives no layers, so no surface cuts the reinforced zone. Review the supplier's analysis.")
