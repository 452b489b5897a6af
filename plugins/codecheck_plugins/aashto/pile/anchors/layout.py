"""Articles 11.9.1 and 11.9.4.2: the ground over each bond zone, and the distance between bond zones."""

import math
from itertools import pairwise

from codecheck.plugin import (
    FT,
    Backslope,
    Check,
    Manual,
    NotApplicable,
    Parameters,
    check,
    consulted,
    cos,
    least,
    sin,
    solved,
    step,
    tan,
)
from codecheck.walls.soldier_pile.anchors import Anchor, top_down
from codecheck.walls.soldier_pile.members import Piles
from codecheck_plugins.aashto.earth_pressure.backslope import crest_height, slope_angle
from codecheck_plugins.aashto.pile.anchors.resistance import ROW


@check("11.9.1", "Minimum overburden on the bond zone", per=ROW, resistance=False, standing="unverified")
def anchor_overburden(anchor: Anchor, backslope: Backslope | None, pile_anchor: Parameters) -> Check:
    """Measured at the center of the bond length. A length that is not given is taken at its minimum."""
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
    """Its two ends, as distance behind the wall and depth."""
    start = (anchor.free_length or pile_anchor.least_free_length).value
    end, angle = start + (anchor.bond_length or pile_anchor.least_soil_bond).value, anchor.inclination.value
    return [(length * math.cos(angle), anchor.depth.value + length * math.sin(angle)) for length in (start, end)]


def _distance_between(first: list[tuple[float, float]], second: list[tuple[float, float]]) -> float:
    """Between two line segments, and zero where they cross."""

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
def anchor_spacing(anchors: tuple[Anchor, ...], piles: Piles, pile_anchor: Parameters) -> Check:
    """Bond zones that are closer than this share their ground, and do not each develop their full resistance."""
    if not anchors:
        raise NotApplicable("The wall has no anchors.")
    spacing, zones = piles.spacing, [_bond_zone(row, pile_anchor) for row in top_down(anchors)]
    if zones[1:]:
        nearest = min(_distance_between(*pair) for pair in pairwise(zones))
        spacing = least(spacing, solved("s_v", nearest, FT, "the shortest distance between two rows' bond zones"))
    needed = step("s_min", pile_anchor.minimum_spacing, FT)
    if spacing < needed <= piles.spacing and not all(row.free_length and row.bond_length for row in anchors):
        raise Manual("Confirm that the anchor lengths keep the bond zones of adjacent rows this far apart.", needed)
    return Check(demand=needed, capacity=step("s_a", spacing, FT))
