"""Article 11.10.2: the minimum dimensions of the wall, and the layout of its reinforcement."""

from collections.abc import Sequence
from itertools import pairwise

from codecheck.plugin import (
    FT,
    Check,
    Each,
    Manual,
    NotApplicable,
    NotCovered,
    Parameters,
    ToeSlope,
    Value,
    at_least,
    called,
    check,
    degrees,
    exceeds,
    greatest,
    least,
    path_of,
    quantity,
    required,
    set_aside,
    step,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.facing import Facing, ModularBlock, PrecastPanel
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.names import INTERNAL


def lengths_of(reinforcement: Reinforcement) -> list[Value]:
    return [reinforcement.length, *(layer.length for layer in reinforcement.layers or () if layer.length)]


@quantity("11.10.2.1", "Width of the reinforced zone: its shortest layer", "L", FT)
def base_width(reinforcement: Reinforcement) -> Value:
    return least(*lengths_of(reinforcement))


@quantity("11.10.2.1", "Height that sets the minimum length, an abutment's fill included")
def design_height(height: Value, abutment: Abutment | None) -> Value:
    return step("H_L", height + abutment.fill_height, FT) if abutment else height


@check("11.10.2.1", "Minimum reinforcement length", resistance=False)
def minimum_length(design_height: Value, base_width: Value, mse_length: Parameters) -> Check:
    return Check(demand=step("L_min", mse_length.height_ratio * design_height, FT), capacity=base_width)


def uniform_length_check(longest: Value, base_width: Value) -> Check:
    if exceeds(longest, base_width):
        raise Manual(
            "The layers differ in length, and the shortest is used as the base. Review the evidence for this layout."
        )
    return Check(demand=longest, capacity=base_width)


@check("11.10.2.1", "Uniform length of reinforcement", resistance=False)
def uniform_length(reinforcement: Reinforcement, base_width: Value) -> Check:
    return uniform_length_check(step("L_max", greatest(*lengths_of(reinforcement)), FT), base_width)


@quantity("11.10.2.2", "The slope in front of the wall")
def front_slope(toe_slope: ToeSlope | None) -> ToeSlope:
    if toe_slope is None:
        raise NotApplicable("The ground in front is level.")
    return toe_slope


@quantity("11.10.2.2", "The slope in front is too far away to affect the embedment", standing="project")
def distant_front_slope(front_slope: ToeSlope, slope_near_base: ToeSlope | None) -> bool:
    """The embedment guide protects the bearing resistance, which such a slope does not reduce."""
    if slope_near_base:
        raise NotApplicable("The slope is within the reach of a bearing failure.")
    set_aside(path_of(front_slope, "slope"), "the slope begins beyond the reach of a bearing failure.")
    return True


@check("11.10.2.2", "Minimum embedment at the face", resistance=False)
def embedment(
    embedment: Value,
    height: Value,
    toe_slope: ToeSlope | None,
    frost_depth: Value | None,
    scour_depth: Value | None,
    abutment: Abutment | None,
    mse_embedment: Parameters,
    distant_front_slope: bool | None = None,
) -> Check:
    slope = toe_slope.slope if toe_slope and not distant_front_slope else degrees(0)
    # The guide lists four slopes; one between them takes the steeper.
    row = mse_embedment.table("height_ratio").row_from(slope)
    if row is None:
        raise NotCovered("The slope in front is steeper than any in the embedment table.")
    exposed = scour_depth is not None or at_least(slope, mse_embedment.sloping_from)
    limits = [row[1] * height, mse_embedment.exposed if exposed else mse_embedment.level]
    if abutment:
        limits.append(mse_embedment.abutment_ratio * height)
    if frost_depth:
        limits.append(frost_depth)
    if scour_depth:
        limits.append(scour_depth + mse_embedment.below_scour)
    return Check(demand=step("d_min", greatest(*limits), FT), capacity=embedment)


@check("11.10.2.2", "Bench in front of a wall on a slope", resistance=False)
def bench(toe_slope: ToeSlope | None, mse_embedment: Parameters) -> Check:
    if toe_slope is None:
        raise NotApplicable("The ground in front is level.")
    set_aside(path_of(toe_slope, "height"), "the slope in front is taken as endless.")
    return Check(demand=mse_embedment.bench, capacity=required(toe_slope.bench))


@check("11.10.2.2", "Lowest layer below the ground in front", resistance=False, parts=INTERNAL)
def lowest_layer(layer: Each[PlacedLayer], height: Value, base_depth: Value) -> Check:
    return Check(demand=step("y", greatest(height - layer[-1].depth, 0), FT, "above the base"), capacity=base_depth)


def spacing_limit(facing: Facing | None, mse_spacing: Parameters) -> Value:
    if isinstance(facing, ModularBlock):
        return step("S_u", least(mse_spacing.greatest, mse_spacing.block * required(facing.thickness)), FT)
    return mse_spacing.greatest


@quantity("11.10.6.2.1", "Maximum vertical spacing allowed")
def allowed_spacing(facing: Facing | None, mse_spacing: Parameters) -> Value:
    return spacing_limit(facing, mse_spacing)


def widest_gap(layers: Sequence[PlacedLayer]) -> Value:
    gaps = [called("z_below", lower.depth) - upper.depth for upper, lower in pairwise(layers)] or [layers[0].height]
    return step("S_v", max(gaps, key=float), FT, "the widest gap")


@check("11.10.6.2.1", "Maximum vertical spacing", resistance=False, parts=INTERNAL)
def vertical_spacing(layer: Each[PlacedLayer], allowed_spacing: Value) -> Check:
    return Check(demand=widest_gap(layer), capacity=allowed_spacing)


@check("11.10.6.2.1", "Unreinforced height at the top and the base", resistance=False, parts=INTERNAL)
def end_spacing(layer: Each[PlacedLayer], height: Value, mse_spacing: Parameters) -> Check:
    """A panel can span further, and is checked for it in flexure and shear. Blocks and flexible facings cannot."""
    gap = step("S_end", greatest(called("z_first", layer[0].depth), height - called("z_last", layer[-1].depth)), FT)
    if exceeds(gap, mse_spacing.greatest) and isinstance(layer[0].facing, PrecastPanel | None):
        raise Manual(
            "The facing extends more than the maximum spacing beyond an end layer. Review its design.",
            gap,
        )
    return Check(demand=gap, capacity=mse_spacing.greatest)
