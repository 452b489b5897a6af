"""Articles 11.9.1 and 11.9.4.2: the ground over each bond zone, and the distance between bond zones."""

import math
from itertools import pairwise

from codecheck.plugin import (
    FT,
    Backslope,
    Check,
    Credit,
    Manual,
    NotApplicable,
    Parameters,
    Value,
    check,
    consulted,
    cos,
    falls_short,
    least,
    path_of,
    quantity,
    sin,
    solved,
    step,
    take_credit,
    tan,
)
from codecheck.walls.soldier_pile.anchors import Anchor, top_down
from codecheck.walls.soldier_pile.members import Piles
from codecheck_plugins.aashto.earth_pressure.backslope import crest_height, slope_angle
from codecheck_plugins.aashto.pile.anchors.resistance import ROW
from codecheck_plugins.aashto.pile.ground.profile import SoilProfile

ROCK_BOND = Credit("anchor_bond_in_rock", "Anchor bonded in rock that the file does not show", without="a bond in soil")
STAGGERED = Credit("staggered_anchors", "Staggered bond zones", without="bond zones at the pile spacing")


@check("11.9.1", "Minimum overburden on the bond zone", per=ROW, resistance=False, standing="unverified")
def anchor_overburden(anchor: Anchor, backslope: Backslope | None, pile_anchor: Parameters) -> Check:
    """Measured at the center of the bond length. A length that is not given is assumed to be the minimum."""
    if anchor.bond and anchor.bond.ground == "rock":
        raise NotApplicable("The anchor is bonded in rock.")
    consulted("backslope")
    unbonded = anchor.free_length or pile_anchor.least_free_length
    center = step("L_c", unbonded + (anchor.bond_length or pile_anchor.least_soil_bond) / 2, FT)
    depth = anchor.depth + center * sin(anchor.inclination)
    if backslope and not backslope.is_level:
        angle = slope_angle(backslope)
        rise, crest = center * cos(anchor.inclination) * tan(angle), crest_height(backslope, angle)
        depth += step("h_s", least(rise, crest) if crest else rise, FT)
    needed = step("z_min", pile_anchor.minimum_overburden, FT)
    if depth < needed and not (anchor.free_length and anchor.bond_length):
        raise Manual("Confirm that the anchor is long enough to put the center of its bond zone this deep.", needed)
    return Check(demand=needed, capacity=step("z_c", depth, FT))


def _bond_zone(anchor: Anchor, pile_anchor: Parameters) -> list[tuple[float, float]]:
    """The two ends of the bond zone, each as a distance behind the wall and a depth."""
    start = (anchor.free_length or pile_anchor.least_free_length).value
    end, angle = start + (anchor.bond_length or pile_anchor.least_soil_bond).value, anchor.inclination.value
    return [(length * math.cos(angle), anchor.depth.value + length * math.sin(angle)) for length in (start, end)]


@quantity("11.9.4.2", "Credit for a bond in rock", per=ROW, standing="project")
def rock_bond_credit(anchor: Anchor, soil_profile: SoilProfile, height: Value, pile_anchor: Parameters) -> None:
    """Rock needs no overburden and a shorter bond. It is a credit where the file shows cohesionless retained soil."""
    if anchor.bond is None or anchor.bond.ground != "rock":
        return
    deepest = _bond_zone(anchor, pile_anchor)[1][1]
    soil = [zone.soil for zone in soil_profile.retained if zone.depth <= deepest][-1]
    if deepest < height.value and soil.cohesion.value == 0 and soil.undrained_strength is None:
        path = path_of(anchor.bond, "ground")
        reason = f"{path} is rock, but the bond zone ends at the level of {path_of(soil)}, which is cohesionless."
        take_credit(ROCK_BOND, reason, instead={path: "granular"})


def _distance_between(first: list[tuple[float, float]], second: list[tuple[float, float]]) -> float:
    """The shortest distance between two line segments, which is zero where they cross."""

    def offsets(points: list[tuple[float, float]], segment: list[tuple[float, float]]) -> list[complex]:
        """Each point in the frame of the segment: its distance past the nearer end, and its distance to one side."""
        start, end = (complex(*each) for each in segment)
        length = abs(end - start)
        local = ((complex(*point) - start) * length / (end - start) for point in points)
        return [each - min(max(each.real, 0), length) for each in local]

    pairs = offsets(first, second), offsets(second, first)
    if all(one.imag * other.imag < 0 for one, other in pairs):
        return 0.0
    return min(abs(each) for pair in pairs for each in pair)


@check("11.9.4.2", "Minimum spacing of bond zones", resistance=False, standing="unverified")
def anchor_spacing(
    anchors: tuple[Anchor, ...], staggered_anchors: bool, piles: Piles, pile_anchor: Parameters
) -> Check:
    """Bond zones that are closer than this interact, and do not each develop their full resistance."""
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    needed, along_wall, message = step("s_min", pile_anchor.minimum_spacing, FT), piles.spacing, ""
    if falls_short(along_wall, needed):
        reason = "The piles are closer than the minimum anchor spacing, and the file states that anchors are staggered."
        if staggered_anchors and take_credit(STAGGERED, reason):
            along_wall = 2 * along_wall  # Every other anchor is still in line.
        else:
            message = "If adjacent anchors differ in inclination or length, give staggered_anchors."
    spacing, zones = along_wall, [_bond_zone(row, pile_anchor) for row in top_down(anchors)]
    if zones[1:]:
        nearest = min(_distance_between(*pair) for pair in pairwise(zones))
        spacing = least(spacing, solved("s_v", nearest, FT, "the shortest distance between two rows' bond zones"))
    if spacing < needed <= along_wall and not all(row.free_length and row.bond_length for row in anchors):
        raise Manual("Confirm that the anchor lengths keep the bond zones of adjacent rows this far apart.", needed)
    return Check(demand=needed, capacity=step("s_a", spacing, FT), message=message)
