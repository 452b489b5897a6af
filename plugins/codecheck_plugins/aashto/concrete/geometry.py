"""The wall's geometry, and the values that the shared footing clauses require."""

import math

from codecheck.plugin import (
    EXTREME,
    FT,
    ULTIMATE,
    Backslope,
    NotApplicable,
    Parameters,
    Soil,
    Stratum,
    ToeSlope,
    Value,
    WaterTable,
    assume,
    at_most,
    exceeds,
    greatest,
    least,
    quantity,
    step,
    tan,
)
from codecheck.walls.concrete_cantilever.analysis import Ground, Outline, WaterLevels
from codecheck.walls.concrete_cantilever.members import Footing, Stem
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import slope_angle
from codecheck_plugins.aashto.footing.sliding import require_foundation_to


def batter_offset(stem: Stem, face: str, height: Value) -> Value | None:
    """The horizontal offset of a battered face at a height above the footing, or None for a vertical face."""
    taper = stem.base_thickness - stem.top_thickness
    return taper * height / stem.height if exceeds(taper, 0) and stem.battered_face == face else None


@quantity("11.6.3.1", "Distance from the toe to the back of the stem", "x_s", FT)
def stem_back(stem: Stem, footing: Footing) -> Value:
    return footing.toe + stem.base_thickness


@quantity("11.6.3.1", "Length of the heel", "L_h", FT)
def heel_length(footing: Footing, stem_back: Value) -> Value:
    if at_most(footing.width - stem_back, 0):
        raise NotApplicable("The footing has no heel.")
    return footing.width - stem_back


@quantity("11.6.3.1", "Surface of the backfill")
def backfill_surface(stem: Stem, stem_back: Value, backslope: Backslope | None) -> Ground:
    height = step("h_f", stem.height - stem.freeboard, FT, "of backfill at the stem")
    lean = batter_offset(stem, "back", height)
    start = step("x_f", stem_back - lean, FT, "where the backfill meets the stem") if lean else stem_back
    if backslope is None or backslope.is_level:
        return Ground(start, height)
    slope = slope_angle(backslope)
    run = backslope.run or (backslope.height and step("x_S", backslope.height / tan(slope), FT))
    return Ground(start, height, slope, run)


@quantity("11.6.3.1", "Outline of the section")
def outline(stem: Stem, footing: Footing, backfill_surface: Ground, toe_slope: ToeSlope | None) -> Outline:
    toe, width, slab = footing.toe.value, footing.width.value, footing.thickness.value
    back, top = toe + stem.base_thickness.value, slab + stem.height.value
    top_front = toe + float(batter_offset(stem, "front", stem.height) or 0)
    concrete = [(0.0, 0.0)]
    if key := footing.key:
        near, far = (key.center_from_toe.value + side * key.width.value / 2 for side in (-1, 1))
        concrete += [(near, 0.0), (near, -key.depth.value), (far, -key.depth.value), (far, 0.0)]
    concrete += [(width, 0.0), (width, slab), (back, slab), (top_front + stem.top_thickness.value, top)]
    concrete += [(top_front, top), (toe, slab), (0.0, slab)]

    grade = slab + footing.toe_cover.value
    front, front_angle = [(toe + float(batter_offset(stem, "front", footing.toe_cover) or 0), grade)], 0.0
    if toe_slope:
        brow = min(front[0][0] - float(toe_slope.bench or 0), 0.0)
        front, front_angle = [*front, (brow, grade)], -toe_slope.slope.value
        if drop := toe_slope.height:
            front, front_angle = [*front, (brow + drop.value / math.tan(front_angle), grade - drop.value)], 0.0

    ground = backfill_surface
    behind, behind_angle = [(ground.start.value, slab + ground.height.value)], float(ground.slope or 0)
    if ground.run:
        crest = ground.start + ground.run
        behind, behind_angle = [*behind, (crest.value, slab + ground.height_at(crest).value)], 0.0
    corners, front = list(dict.fromkeys(concrete)), list(dict.fromkeys(front))
    return Outline(tuple(corners), tuple(front), front_angle, tuple(behind), behind_angle)


@quantity("11.6.3.1", "Width of the base", "B", FT)
def base_width(footing: Footing) -> Value:
    return footing.width


@quantity("11.6.3.1", "Depth of the base below the ground in front", "D", FT)
def base_depth(footing: Footing) -> Value:
    return footing.toe_cover + footing.thickness


@quantity("11.6.3.5", "Depth of ground in front that may be removed")
def lost_depth(footing: Footing) -> Value:
    if footing.disregarded_depth is None:
        raise NotApplicable("No ground in front is disregarded.")
    return footing.disregarded_depth


@quantity("11.6.3.1", "Depth of the base below the top of the stem", "H_w", FT)
def base_level(stem: Stem, footing: Footing) -> Value:
    return stem.height + footing.thickness


@quantity("10.6.3.4", "Coefficient of friction on the base", "μ")
def base_friction(footing: Footing, soils: Soils, strata: tuple[Stratum, ...], base_level: Value) -> Value:
    """Concrete cast against soil develops the friction angle of that soil, and no more."""
    require_foundation_to(base_level + footing.key.depth if footing.key else base_level, strata)
    given, own = footing.base_friction_angle, soils.foundation.friction_angle
    return tan(least(given, own) if given else own)


@quantity("11.6.3.1", "Soil under the base")
def foundation_soil(soils: Soils) -> Soil:
    return soils.foundation


@quantity("11.6.3.2", "Resistance factor for bearing", "φ_b", limit_states=ULTIMATE)
def bearing_resistance_factor(resistance_factor: Parameters, limit_state: str) -> Value:
    return resistance_factor.concrete_extreme_bearing if limit_state in EXTREME else resistance_factor.concrete_bearing


@quantity("3.11.3", "Water levels above the base")
def water_levels(
    water_table: WaterTable | None, base_level: Value, base_depth: Value, lost_depth: Value | None
) -> WaterLevels:
    if water_table is None:
        raise NotApplicable("The site is dry.")
    behind = step("h_w", base_level - water_table.depth, FT, "behind")
    if water_table.front_depth:
        return WaterLevels(behind, step("h_wf", base_level - water_table.front_depth, FT, "in front"))
    grade = greatest(base_depth - lost_depth, 0) if lost_depth and lost_depth > 0 else base_depth
    if behind > grade:
        assume("Water in front of the wall stands no higher than the ground there.")
    return WaterLevels(behind, step("h_wf", least(behind, grade), FT, "in front"))
