"""The origin is on the wall at the excavation line. Surfaces pass under the tips of the piles."""

import math

from codecheck.mechanics.slope.section import Family, Tie
from codecheck.plugin import Stratum, Structure, Value, consulted, quantity, required
from codecheck.walls.soldier_pile.anchors import Anchor, top_down
from codecheck.walls.soldier_pile.loads import StripLoad
from codecheck.walls.soldier_pile.members import Piles
from codecheck.walls.soldier_pile.soils import Soils
from codecheck_plugins.aashto.overall_stability.analysis.site import REQUEST, uniform
from codecheck_plugins.aashto.overall_stability.pile.weak_layer import depth_to_pass_under

_WHY = "Overall stability depends on where each anchor holds, and how strongly."


@quantity("", "The wall in the section for overall stability", per=REQUEST)
def stability_structure(
    height: Value,
    embedment: Value,
    scour_depth: Value | None,
    soils: Soils,
    piles: Piles,
    anchors: tuple[Anchor, ...],
    strip_loads: tuple[StripLoad, ...],
    strata: tuple[Stratum, ...],
) -> Structure:
    consulted("soils.retained.undrained_strength", "soils.foundation.undrained_strength", "anchors", "strip_loads")
    consulted("scour_depth")
    top = height.value
    rows = top_down(anchors)
    ties = [_tie(f"anchor-{number}", row, top, piles.spacing.value) for number, row in enumerate(rows, start=1)]
    tip = ((0.0, -depth_to_pass_under(top, embedment.value, soils, strata)),)
    ends = (*tip, *(tie.tail for tie in ties))
    families = [Family("global", 0, max(x for x, _ in ends), ends)]
    if ties:
        families.append(Family("compound", 0, 0, tip, cuts_ties=True))
    loads = [uniform(load) for load in strip_loads]
    face, pile = ((0, 0.0 - float(scour_depth or 0)), (0, top)), ((0, -embedment.value), (0, top))
    return Structure(
        top,
        face,
        soils.retained,
        soils.foundation,
        families,
        ties=ties,
        loads=loads,
        members=(pile,),
        retains_strata=True,
    )


def _tie(name: str, anchor: Anchor, top: float, spacing: float) -> Tie:
    """The whole bond resists a surface that cuts the free length, and the part beyond it one that cuts the bond."""
    free, bonded = required(anchor.free_length, _WHY).value, required(anchor.bond_length, _WHY).value
    strength = required(anchor.tendon, _WHY).nominal_resistance.value / spacing
    bond = required(anchor.bond, _WHY).nominal_per_length.value * bonded / spacing
    level, length, angle = top - anchor.depth.value, free + bonded, anchor.inclination.value
    tail = length * math.cos(angle), level - length * math.sin(angle)
    return Tie(name, (0, level), tail, strength, ((free, bond), (length, 0)))
